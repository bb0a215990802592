package org.thermohedge.tuning.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thermohedge.tuning.Tunes.tune;
import static org.thermohedge.tuning.Tunes.withoutTimings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.Fixtures;
import org.thermohedge.Fuzz;
import org.thermohedge.cli.Cli;
import org.thermohedge.input.BadInputException;
import org.thermohedge.report.Tables;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Runs;
import org.thermohedge.time.TimeGrid;
import org.thermohedge.tuning.Tunes;

class TuneTest {
  @TempDir private Path folder;

  @Test
  void theChosenPointEqualsARunOfBestYamlAndHasTheShorterHorizon() throws IOException {
    Cli tuned = tune(folder.resolve("t")).succeeded();
    Cli.run("run", folder.resolve("t/best.yaml"), "--out", folder.resolve("r")).succeeded();

    Map<String, String> run = Tables.read(folder.resolve("r/summary.csv")).get(0);
    run.keySet().removeIf(column -> column.matches("solve_ms.*|controller"));
    assertThat(withoutTimings(folder.resolve("t")).get(1))
        .containsEntry("chosen", "1")
        .containsAllEntriesOf(run);
    assertThat(tuned.out())
        .contains(": horizon 3, margin 0.3.", "margin 0.3 lies on the grid's edge");
    Cli.run(
            "tune",
            folder.resolve("t/best.yaml"),
            "--controller",
            "nominal",
            "--out",
            folder.resolve("t"))
        .refused("best.yaml is an input");
    Cli.run("report", folder.resolve("t"), "--format", "pdf").succeeded();
    assertThat(folder.resolve("t/pareto.pdf")).exists();
  }

  @Test
  void newDataInTheReportingPartIsRunAgainAndCannotChangeTheChoice() throws IOException {
    List<String> weather = Files.readAllLines(Fixtures.reference("closed-loop/weather.csv"));
    Path file = Files.write(folder.resolve("w.csv"), weather);
    tune(folder.resolve("t"), "--set", "weather.file=" + file).succeeded();
    List<Map<String, String>> before = withoutTimings(folder.resolve("t"));

    Files.write(
        file,
        weather.stream()
            .map(row -> row.matches("2025-01-(1[6-9]|2).*") ? row.replaceFirst(",.*", ",-15") : row)
            .toList());
    tune(folder.resolve("t"), "--set", "weather.file=" + file).succeeded();

    List<Map<String, String>> after = withoutTimings(folder.resolve("t"));
    assertThat(after.get(0).get("report_cost")).isNotEqualTo(before.get(0).get("report_cost"));
    Stream.concat(before.stream(), after.stream())
        .forEach(row -> row.keySet().removeIf(column -> !column.startsWith("cho")));
    assertThat(after).isEqualTo(before);
  }

  @Test
  void aBadPointIsRecordedAndAnUnmetLimitIsSaid() throws IOException {
    Cli tuned = tune(folder, "--grid", "committed=5", "--max-discomfort", "0").succeeded();

    assertThat(tuned.err()).contains("Points that cannot run: 2", "from 1 to 3");
    assertThat(tuned.out()).contains("No point meets the limit");

    assertThat(withoutTimings(folder).get(0).get("failure")).contains("from 1 to 3");
    assertThat(withoutTimings(folder).get(2).get("failure")).isEmpty();
  }

  @Test
  void aGridThatCannotWorkIsRefusedBeforeAnyRun() {
    tune(folder, "--grid", "epsilom=1").refused("Did you mean \"epsilon\"?");
    tune(folder, "--grid", "controllers.nominal.horizon=12")
        .refused("--grid horizon has no effect");
    tune(folder, "--grid", "controllers[0].margin=1,2").refused("--grid margin has no effect");
    tune(folder, "--grid", "controllers.kl.rho=1").refused("another controller than nominal");
    tune(folder, "--grid", "gap=0.01,-1").refused("--grid gap", "\"-1\"");
    tune(folder, "--grid", "period.days=6,4000").refused("period.days 4000", "cannot run");
    tune(folder, "--controller", "kl", "--grid", "rho=0,abc").refused("--grid rho", "\"abc\"");
    tune(folder, "--controller", "kl", "--grid", "controllers[0].gap=1").refused("names none of");
    tune(folder, "--max-array-size", "2").refused("need --slurm");
    tune(folder, "--grid", "rho=lin:0:1:9000").refused("past the limit");
    tune(folder, "--grid", "rho=log:0:1:3").refused("stays above 0");

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void severalControllersEachSweepTheirOwnSettingAndBestYamlHasAllChoices() throws IOException {
    Cli tuned =
        Tunes.command(
                "tune scenarios/office.yaml --set period.days=3 --seeds 2 --controller thermostat"
                    + " --controller nominal --controller kl --grid margin=0,0.4 --grid rho=0,1 --grid horizon=3",
                folder.resolve("t"))
            .succeeded();
    Cli.run("run", folder.resolve("t/best.yaml"), "--out", folder.resolve("r")).succeeded();

    List<Map<String, String>> points = Tables.read(folder.resolve("t/results.csv"));
    assertThat(points)
        .map(
            row ->
                String.join(
                    "|",
                    row.get("controller"),
                    row.get("margin"),
                    row.get("rho"),
                    row.get("horizon")))
        .containsExactly(
            "thermostat|0||",
            "thermostat|0.4||",
            "nominal|0||3",
            "nominal|0.4||3",
            "kl||0|3",
            "kl||1|3");
    List<Map<String, String>> seeds = Tables.read(folder.resolve("t/seeds.csv"));
    assertThat(seeds).hasSize(12);
    assertThat(Tables.read(folder.resolve("r/summary.csv")))
        .map(row -> row.get("cost"))
        .containsExactlyElementsOf(
            IntStream.range(0, points.size())
                .filter(i -> "1".equals(points.get(i).get("chosen")))
                .mapToObj(i -> seeds.get(2 * i).get("cost"))
                .toList());
    assertThat(Tables.read(folder.resolve("t/savings.csv")))
        .map(row -> row.get("controller") + " against " + row.get("against"))
        .containsExactly(
            "nominal against thermostat", "kl against thermostat", "kl against nominal");
    assertThat(tuned.out()).contains("intervals from 2 seeds", "against thermostat");
    assertThat(folder.resolve("t/cost-discomfort.png")).exists();
  }

  @Test
  void aTailIsKeptOutOfTheReportingPartWhereThePeriodHasRoom() {
    Duration horizon = Duration.ofHours(6);
    Duration tail = Duration.ofDays(2);
    Duration hour = Duration.ofHours(1);

    assertThat(
            Split.of(new TimeGrid(Instant.EPOCH, hour, 8 * 24), 0.5, horizon, tail).chooseUntil())
        .isEqualTo(Instant.EPOCH.plus(tail));
    assertThat(Split.of(new TimeGrid(Instant.EPOCH, hour, 48), 0.5, horizon, tail).covers(tail))
        .isFalse();
  }

  @Test
  void rangesAndListsAreExpanded() {
    assertThat(GridKey.parse("a=0,log:0.01:1:3,lin:2:3:3,[1, 2]").values())
        .containsExactly("0", "0.01", "0.1", "1", "2", "2.5", "3", "[1, 2]");
    assertThat(GridKey.parse("horizon=log:2:12:3").values()).containsExactly("2", "5", "12");
  }

  @Test
  void idleAndUnfairKeysAreSaidAndTimesAreOnTheScenariosClock() {
    Cli tuned =
        Cli.run(
                "tune",
                Runs.OFFICE,
                "--controller",
                "nominal",
                "--set",
                "period.days=1",
                "--set",
                "timezone=Europe/Berlin",
                "--set",
                "period.start=2025-01-14",
                "--grid",
                "price=0.1,0.2",
                "--grid",
                "forecast.error=low,high",
                "--grid",
                "epsilon=0,1",
                "--grid",
                "horizon=2,3",
                "--out",
                folder)
            .succeeded();

    assertThat(tuned.err()).contains("epsilon has no effect on a controller of type nominal");
    assertThat(tuned.out())
        .contains(
            "price changes the task",
            "forecast.error changes the task",
            "up to 2025-01-14T09:00+01:00",
            "From 2025-01-14T12:00+01:00");
  }

  @Test
  void atShortStepsTheChoosingPartEndsBeforeAnyReadingThatItIsInterpolatedTowards() {
    assertThat(Split.lookAhead(Duration.ofHours(1), 6)).hasHours(6);
    assertThat(Split.lookAhead(Duration.ofMinutes(15), 8)).hasMinutes(7 * 15 + 60);
  }

  @Test
  void aDamagedGridIsAGridOrARefusal() {
    Random random = new Random(1);
    ScenarioFile office = Runs.open(Runs.OFFICE);
    int refused = 0;
    for (int round = 0; round < 500; round++) {
      String text =
          new String(
              Fuzz.damage("controllers.kl.rho=0,log:0.01:1:3,lin:2:3:3,[1, 2]", random),
              StandardCharsets.UTF_8);
      try {
        assertThat(Grids.of(office, List.of("kl"), List.of(GridKey.parse(text)), 1).get(0).points())
            .isNotEmpty();
      } catch (BadInputException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 499);
  }

  @Test
  void aControllerWithATargetSweepsTheTarget() throws IOException {
    Cli.run(
            "tune",
            "scenarios/office.yaml",
            "--set",
            "period.days=4",
            "--set",
            "controllers=[{name: c, type: thermostat, discomfort_target: 2}]",
            "--controller",
            "c",
            "--out",
            folder)
        .succeeded();

    assertThat(withoutTimings(folder))
        .extracting(row -> row.get("discomfort_target"))
        .containsExactly("0.5", "1", "2", "5", "10");
  }
}
