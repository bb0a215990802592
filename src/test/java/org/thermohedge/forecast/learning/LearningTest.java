package org.thermohedge.forecast.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.Fixtures;
import org.thermohedge.cli.Cli;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;

class LearningTest {
  private static final Path REFERENCE = Fixtures.reference("closed-loop/office.yaml");

  @TempDir private Path folder;

  @Test
  void aKnownMixtureIsRecoveredWithItsNumberOfParts() {
    Random random = new Random(3);
    List<double[]> paths =
        Stream.generate(random::nextDouble)
            .limit(2000)
            .map(dice -> dice < 0.2 ? -3.0 : dice < 0.7 ? 0.0 : 4.0)
            .map(centre -> random.doubles(3, centre - 0.5, centre + 0.5).toArray())
            .toList();

    for (boolean tubes : new boolean[] {true, false}) {
      Uncertainty found =
          new Learning(Set.of(ErrorSource.OUTDOOR), false, 0, 20, tubes, 1, 0.9).from(paths);

      assertThat(found.probabilities()).containsExactly(new double[] {0.2, 0.5, 0.3}, within(0.03));
      assertThat(found.subsets().stream().mapToDouble(subset -> subset.maxAt(2)).toArray())
          .containsExactly(new double[] {-2.5, 0.5, 4.5}, within(0.02));
      assertThat(Arrays.stream(found.samples().weights()).sum()).isCloseTo(1, within(1e-12));
      assertThat(found.samples().points()[0][0]).isLessThan(-3.45);
    }
  }

  @Test
  void rhoIsTheChiSquareQuantileOverTwiceTheIndependentPaths() {
    // With two degrees of freedom the 90 % quantile is −2 ln 0.1.
    assertThat(
            new Learning(Set.of(ErrorSource.OUTDOOR), false, 3, 20, true, 0.95, 0.9)
                .rho(3, 720, 24))
        .isCloseTo(-2 * Math.log(0.1) / 60, within(1e-6));
  }

  @Test
  void noDecisionDependsOnLaterWeather() throws IOException {
    List<String> warmed =
        Files.readAllLines(Fixtures.reference("closed-loop/weather.csv")).stream()
            .map(
                row ->
                    row.startsWith("2025") && row.compareTo("2025-01-19T00") > 0
                        ? row.replaceFirst(",.*", ",9")
                        : row)
            .toList();
    String[] settings = {
      "forecast.correct=regression",
      "uncertainty.learn={subsets: 2, samples: 5}",
      "period.start=2025-01-18",
      "period.days=1.5",
      "timezone=UTC"
    };
    List<ControllerRun> before = Runs.all(Runs.open(REFERENCE, settings), 2);
    List<ControllerRun> after =
        Runs.all(
            Runs.open(REFERENCE, settings)
                .set("weather.file=" + Files.write(folder.resolve("w.csv"), warmed)),
            2);

    for (int i = 1; i < before.size(); i++) {
      assertThat(Arrays.mismatch(Runs.moves(before.get(i)), Runs.moves(after.get(i))))
          .as(before.get(i).name())
          .isEqualTo(25);
    }
  }

  @Test
  void aStepAloneEqualsThatStepOfARunWithALongerHorizonBesideIt() {
    ScenarioFile file =
        Runs.open(
            Path.of("scenarios/house.yaml"),
            "step_minutes=15",
            "period.days=0.2",
            "forecast.correct=regression",
            "uncertainty.learn={window_days: 5, samples: 4}",
            "controllers.wasserstein.horizon=8");
    Scenario run = file.load();
    Scenario alone = file.only(List.of("wasserstein")).loadStepAt(run.setup().period().at(7));

    assertThat(alone.setup().outlookAt(0, alone.contenders().get(0)))
        .usingRecursiveComparison()
        .ignoringFields("terms")
        .isEqualTo(
            run.setup()
                .outlookAt(7, run.contenders().get(file.controllerNames().indexOf("wasserstein"))));
  }

  @Test
  void theMissingIssuesOfARealArchiveAreSurvived() {
    ControllerRun run =
        Runs.one(
            REFERENCE,
            "robust",
            "weather.file=" + Fixtures.realData("forecasts/nyc_2023-24_analysis.csv"),
            "forecast.file=" + Fixtures.realData("forecasts/nyc_2023-24_forecast.csv"),
            "forecast.correct=last-error",
            "uncertainty.learn={subsets: 1, window_days: 7}",
            "period={start: 2023-10-22, days: 172}",
            "controllers.robust.horizon=2");

    assertThat(run.steps())
        .hasSize(172 * 24)
        .allMatch(step -> Double.isFinite(step.forecast()) && !step.unsolved());
  }

  @Test
  void tooLittleHistorySaysHowManyDaysAreNeeded() {
    Cli.run("learn", REFERENCE, "--out", folder).refused("needs 4 days");
  }

  @Test
  void whatLearnWritesGoesIntoAScenario() throws IOException {
    Cli.run("learn", Runs.OFFICE, "--set", "period.days=1", "--out", folder).succeeded();
    String scenario = Runs.open(Runs.OFFICE, "uncertainty=null", "period.days=0.2").yaml();
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            scenario + Files.readString(folder.resolve("uncertainty.yaml")));

    assertThat(Runs.moves(Runs.one(file, "robust")))
        .containsExactly(
            Runs.moves(Runs.one(Runs.OFFICE, "robust", "uncertainty.learn={}", "period.days=0.2")),
            within(0.01));
  }

  @Test
  void theGapsOfARealArchiveAreSurvived() {
    ControllerRun run =
        Runs.one(
            REFERENCE,
            "kl",
            "weather.file=" + Fixtures.realData("forecasts/dmi_2010-11_observed.csv"),
            "weather.max_gap_hours=15",
            "forecast.file=" + Fixtures.realData("forecasts/dmi_2010-11_forecast.csv"),
            "forecast.correct=regression",
            "uncertainty.learn={subsets: 3}",
            "period={start: 2011-01-17, days: 5}");

    assertThat(run.indicators().unsolvedSteps()).isZero();
    assertThat(run.indicators().discomfortKh()).isLessThan(5);
  }
}
