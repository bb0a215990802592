package org.thermohedge.forecast.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.building.Estimate;
import org.thermohedge.cli.Cli;
import org.thermohedge.columns.Detail;
import org.thermohedge.forecast.Belief;
import org.thermohedge.forecast.ErrorChannel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.ErrorSubset;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.forecast.Weather;
import org.thermohedge.memory.Memory;
import org.thermohedge.report.Tables;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/** Sunshine, people and the model as sources of error, through scenarios as a user writes them. */
class SourcesOfErrorTest {
  private static final Instant FIRST = Instant.parse("2025-03-01T00:00:00Z");
  private static final int HOURS = 13 * 24;
  private static final int START = 10 * 24;

  @TempDir private Path folder;

  /**
   * A room with two days to run. Each hour's sun is its forecast times 0.3 to 1.3.
   *
   * @param changedFrom the hour from which the weather and the gains, and all later issues, differ
   */
  private ScenarioFile scenario(int changedFrom) throws IOException {
    Path files = Files.createDirectories(folder.resolve("from-" + changedFrom));
    List<String> observed = new ArrayList<>(List.of("time,temperature,solar,gains"));
    List<String> archive = new ArrayList<>(List.of("issued,valid,temperature,solar"));
    Random random = new Random(1);
    for (int hour = 0; hour < HOURS; hour++) {
      double change = hour >= changedFrom ? 3 : 0;
      observed.add(
          at(hour)
              + ("," + (float) (change + 0.3 * random.nextGaussian()))
              + ("," + (float) (sun(hour) * (0.3 + random.nextDouble()) + 20 * change))
              + ("," + (float) (change + (hour % 24 >= 18 ? 10 : 2))));
      for (int lead = 0; lead < 4; lead++) {
        int revised = hour > changedFrom ? 2 : 1;
        archive.add(
            at(hour)
                + ","
                + at(hour + lead)
                + ","
                + revised
                + ","
                + (float) (revised * sun(hour + lead)));
      }
    }
    Files.write(files.resolve("observed.csv"), observed);
    Files.write(files.resolve("archive.csv"), archive);
    Files.writeString(
        files.resolve("room.yaml"),
        """
        {step_minutes: 60, floor_area: 50, states: [room], zones: [room], disturbances: [outdoor, solar, gains],
         inputs: [{name: heat, min: 0, max: 20, kw_per_unit: 1, cop: 1}],
         phi: [[0.8]], gamma_u: [[0.5]], gamma_w: [[0.2, 0.004, 0.025]]}
        """);
    return ScenarioFile.open(
        Files.writeString(
            files.resolve("s.yaml"),
            """
            building: room.yaml
            period: {start: 2025-03-11T00:00, days: 2}
            initial_state: [20]
            weather: {file: observed.csv}
            solar: {forecast: {column: solar}}
            gains: {otherwise: 2, actual: {file: observed.csv, column: gains}}
            forecast: {file: archive.csv, correct: regression}
            price: 0.3
            comfort: {otherwise: {min: 20, max: 23}, penalty: 2}
            uncertainty: {learn: {sources: [outdoor, solar, model], similar: true, samples: 6, window_days: 7}}
            controllers:
              - {type: robust, horizon: 3}
              - {type: kl, horizon: 3, rho: 0.01}
              - {type: wasserstein, horizon: 3, epsilon: 0.01}
            """));
  }

  private static Instant at(int hour) {
    return FIRST.plusSeconds(3600L * hour);
  }

  private static double sun(int hour) {
    return Math.max(0, -500 * (0.1 + Math.cos(Math.PI * hour / 12)));
  }

  private static Uncertainty beliefAt(ScenarioFile file, int step) {
    Scenario scenario = file.load();
    return Simulation.decisionAt(scenario.setup(), scenario.contenders().get(0), step)
        .outlook()
        .uncertainty();
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void changingAnythingAfterNowChangesNoPlan(boolean similar) throws IOException {
    int now = 35;
    String learn = "uncertainty.learn.similar=" + similar;
    List<ControllerRun> before = Runs.all(scenario(HOURS).set(learn), 1);
    List<ControllerRun> after = Runs.all(scenario(START + now).set(learn), 1);

    for (int i = 0; i < before.size(); i++) {
      assertThat(Arrays.mismatch(Runs.moves(before.get(i)), Runs.moves(after.get(i))))
          .as(before.get(i).name())
          .isEqualTo(now + 1);
    }
  }

  @Test
  void theSunsSubsetsAreEmptyAtNightAndSideBySideAtNoon() throws IOException {
    ScenarioFile file = scenario(HOURS).set("forecast.correct=none");
    Uncertainty noon = beliefAt(file, 12);

    assertThat(beliefAt(file, 1).part(ErrorChannel.SOLAR).subsets())
        .allMatch(subset -> subset.minAt(0) == 0 && subset.maxAt(2) == 0);
    assertThat(noon.joint().regimes().get(ErrorSource.SOLAR))
        .containsExactly(
            "much less sun",
            "less sun",
            "slightly less sun",
            "as expected",
            "slightly more sun",
            "more sun",
            "much more sun");
    List<ErrorSubset> subsets = noon.part(ErrorChannel.SOLAR).subsets();
    // The error at noon is uniform from −315 to 135 W/m².
    assertThat(subsets.get(0).maxAt(0)).isBetween(-315.0, -150.0);
    assertThat(subsets.get(6).minAt(0)).isBetween(0.0, 135.0);
  }

  @Test
  void theModelsErrorStartsEmptyAndThenIsWhatTheUnknownGainsDid() throws IOException {
    ScenarioFile file =
        scenario(HOURS)
            .set("uncertainty.learn={sources: [model], similar: true, samples: 1, subsets: 1}");
    ErrorChannel room = new ErrorChannel(ErrorSource.MODEL, 0);

    assertThat(beliefAt(file, 2).part(room).samples().points()[0]).containsOnly(0);
    // From 18:00 there are 8 W/m² more than scheduled, which is 0.2 K a step, of which 0.8 stays.
    assertThat(beliefAt(file, 24 + 19).part(room).samples().points()[0])
        .containsExactly(new double[] {0.2, 0.36, 0.488}, within(1e-9));
    assertThat(beliefAt(file, 24 + 9).part(room).samples().points()[0])
        .containsExactly(new double[3], within(1e-9));
  }

  @Test
  void theModelsErrorsOutliveALivePlan() throws IOException {
    ScenarioFile file = scenario(HOURS).set("uncertainty.learn.sources=[model]");
    Weather weather = file.load().setup().surroundings().weather();
    Belief run = weather.belief(3);
    Random random = new Random(2);
    for (int step = 0; step < 30; step++) {
      Estimate before = new Estimate(new double[] {20 + random.nextDouble()}, new double[] {0.1});
      double measured = step == 9 ? Double.NaN : 20 + random.nextDouble();
      run.observe(step, before, new double[] {8}, weather.observed(step), new double[] {measured});
    }
    Memory memory = Memory.empty();
    run.save(memory);
    Belief live = file.loadStepAt(at(START + 30)).setup().surroundings().weather().belief(3);
    live.restore(memory);

    assertThat(live.at(0)).usingRecursiveComparison().isEqualTo(run.at(30));
    assertThat(live.at(0).parts().values().iterator().next().samples().points()[0][0])
        .isFinite()
        .isNotZero();
  }

  @Test
  void randomPeopleGiveTheScheduledGainsOnAverageAndOnlyThePlantMeetsThem() {
    ScenarioFile file =
        Runs.open(
            Path.of("scenarios/summer-office.yaml"),
            "period.days=120",
            "gains.actual={people: 4, stay_hours: 2}");
    Weather weather = file.load().setup().surroundings().weather();
    int[] occupied =
        IntStream.range(0, 120 * 24).filter(step -> weather.gains().at(step) == 22).toArray();
    DoubleSummaryStatistics met =
        Arrays.stream(occupied)
            .mapToDouble(step -> weather.actual().get(step).gains())
            .summaryStatistics();

    assertThat(met.getAverage()).isCloseTo(22, within(1.0));
    assertThat(met.getMin()).isEqualTo(4);
    assertThat(met.getMax()).isCloseTo(4 + 18 / 0.6, within(1e-9));
    assertThat(Arrays.stream(occupied).limit(30))
        .allMatch(
            step ->
                weather.forecast(step, 1, false).get(0).gains() == 22
                    && weather.observed(step).gains() == 22);
  }

  @Test
  void inSeveralZonesBehindAFilterTheMinimumCutStillApplies() {
    ControllerRun run =
        Runs.one(
            Path.of("scenarios/summer-office.yaml"),
            "wasserstein",
            "period.days=0.6",
            "estimator={type: kalman, noise: 0.05}",
            "gains.actual={people: 4}",
            "solar.forecast={error: high}",
            "uncertainty={learn: {sources: [outdoor, solar, model], similar: true, samples: 4, window_days: 5}}",
            "controllers.wasserstein.horizon=3",
            "controllers.wasserstein.search=mincut");

    assertThat(run.indicators().unsolvedSteps()).isZero();
    for (Step step : run.steps()) {
      double explained =
          Stream.of("outdoor", "solar", "model")
              .mapToDouble(source -> step.details().get(Detail.EFFECT.of(source)))
              .sum();
      assertThat(IntStream.range(0, 3))
          .anyMatch(
              zone -> Math.abs(step.zones()[zone] - step.expectedZones()[zone] - explained) < 1e-8);
    }
  }

  @Test
  void learnShowsEachSourceAndWhatItWritesGoesIntoAScenario() throws IOException {
    Path scenario = Files.writeString(folder.resolve("all.yaml"), scenario(HOURS).yaml());
    Path out = folder.resolve("out");

    assertThat(Cli.run("learn", scenario, "--out", out).succeeded().out())
        .contains("For outdoor", "For solar", "The model's errors");

    assertThat(Tables.read(out.resolve("coverage.csv")).get(0))
        .containsOnlyKeys(
            "steps_ahead", "fixed", "daily", "solar_fixed", "solar_daily", "model_daily");
    Path fixed =
        Files.writeString(
            out.resolve("s.yaml"),
            scenario(HOURS).set("uncertainty=null").set("period.days=0.5").yaml()
                + Files.readString(out.resolve("uncertainty.yaml")));
    assertThat(Runs.one(fixed, "wasserstein").steps().get(11).details().columns())
        .contains(Detail.IN_SUBSETS.of("solar"));
  }

  @Test
  void thePageBlamesTheSunThatDidNotCome() throws IOException {
    ScenarioFile file =
        scenario(HOURS)
            .set("forecast.correct=none")
            .set("period.days=0.7")
            .set("controllers=[{type: nominal, horizon: 3}]");
    Path out = folder.resolve("out");

    Cli.run("run", Files.writeString(folder.resolve("one.yaml"), file.yaml()), "--out", out)
        .succeeded();

    assertThat(Files.readString(out.resolve("report.html")))
        .contains("solar forecast error (less sun), not hedged");
  }

  @Test
  void explainGivesEachSourcesWorstCaseInItsOwnUnit() throws IOException {
    Path scenario = Files.writeString(folder.resolve("all.yaml"), scenario(HOURS).yaml());
    Path out = folder.resolve("out");

    Cli.run("explain", scenario, "--controller", "robust", "--at", "2025-03-11T12:00", "--out", out)
        .succeeded();

    Map<String, String> first = Tables.read(out.resolve("plan.csv")).get(0);
    double effect =
        0.2 * Tables.number(first, "error:0")
            + 0.004 * Tables.number(first, "error:solar:0")
            + Tables.number(first, "error:model:0");
    assertThat(Math.abs(Tables.number(first, "error:solar:0"))).isGreaterThan(20);
    assertThat(Tables.number(first, effect < 0 ? "room:coldest" : "room:warmest"))
        .isCloseTo(Tables.number(first, "room") + effect, within(1e-6));
  }

  @Test
  void whatCannotBeLearnedIsRefusedWithTheWayOut() {
    Cli.run("learn", Runs.OFFICE, "--set", "uncertainty.learn.sources=[solar]", "--out", folder)
        .refused("no sunshine enters");
    Cli.run(
            "learn",
            Runs.OFFICE,
            "--set",
            "uncertainty.learn={similar: true, shape: intervals}",
            "--out",
            folder)
        .refused("Use tubes");
  }
}
