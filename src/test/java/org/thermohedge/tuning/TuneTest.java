package org.thermohedge.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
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

class TuneTest {
  @TempDir private Path folder;

  static String[] arguments(Path out, String... more) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "tune",
                Runs.OFFICE.toString(),
                "--controller",
                "nominal",
                "--grid",
                "horizon=3,6",
                "--grid",
                "margin=0,0.3",
                "--set",
                "period.days=6",
                "--out",
                out.toString()));
    words.addAll(List.of(more));
    return words.toArray(String[]::new);
  }

  static Cli tune(Path out, String... more) {
    return Cli.run((Object[]) arguments(out, more));
  }

  static List<Map<String, String>> withoutTimings(Path out) throws IOException {
    List<Map<String, String>> rows = Tables.read(out.resolve("results.csv"));
    rows.forEach(row -> row.keySet().removeIf(column -> column.contains("solve_ms")));
    return rows;
  }

  /** The command in a process of its own, to be killed. */
  static ProcessBuilder process(Path out, String... more) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "org.thermohedge.cli.Main"));
    command.addAll(List.of(arguments(out, more)));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD);
  }

  @Test
  void theChosenPointEqualsARunOfBestYamlAndHasTheShorterHorizon() throws IOException {
    Cli tuned = tune(folder.resolve("t")).succeeded();
    Cli.run("run", folder.resolve("t/best.yaml"), "--out", folder.resolve("r")).succeeded();

    Map<String, String> run = Tables.read(folder.resolve("r/summary.csv")).get(0);
    run.keySet().removeIf(column -> column.contains("solve_ms") || column.equals("controller"));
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
    Cli.run("report", folder.resolve("t")).refused("only those of run");
  }

  @Test
  void aKilledSweepResumesOnTwoThreadsToTheResultOfOne() throws Exception {
    Path killed = folder.resolve("killed");
    Process process = process(killed, "--seeds", "5", "--threads", "1").start();
    while (process.isAlive() && saved(killed) == 0) {
      Thread.sleep(2);
    }
    process.destroyForcibly().waitFor();
    long saved = saved(killed);

    assertThat(saved).isPositive();
    assertThat(tune(killed, "--seeds", "5", "--threads", "2").succeeded().err())
        .contains("20 runs, of which " + (20 - saved) + " are still");
    tune(folder.resolve("whole"), "--seeds", "5", "--threads", "1").succeeded();
    assertThat(withoutTimings(killed)).isEqualTo(withoutTimings(folder.resolve("whole")));
  }

  private static long saved(Path out) {
    String[] names = out.resolve("points").toFile().list();
    return names == null ? 0 : Stream.of(names).filter(name -> name.endsWith(".json.gz")).count();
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
    tune(folder, "--grid", "rho=lin:0:1:9000").refused("past the limit");
    tune(folder, "--grid", "rho=log:0:1:3").refused("stays above 0");

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void rangesAndListsAreExpanded() {
    assertThat(Axis.parse("a=0,log:0.01:1:3,lin:2:3:3,[1, 2]").values())
        .containsExactly("0", "0.01", "0.1", "1", "2", "2.5", "3", "[1, 2]");
    assertThat(Axis.parse("horizon=log:2:12:3").values()).containsExactly("2", "5", "12");
  }

  @Test
  void savedRunsServeMovedFilesAWiderGridAndAnotherSplitButNotAChangedModel() throws IOException {
    Cli.run("init", folder.resolve("here")).succeeded();
    assertThat(tuneHouse("here", "horizon=3,6").err()).contains("2 runs, of which 2 are");

    Files.move(folder.resolve("here"), folder.resolve("there"));
    assertThat(tuneHouse("there", "horizon=3,6,12", "--split", "0.6").err())
        .contains("3 runs, of which 1 are");
    assertThat(folder.resolve("t/best.yaml")).content().contains("there").doesNotContain("/here/");

    Path model = folder.resolve("there/scenarios/heavy-house.yaml");
    Files.writeString(model, Files.readString(model).replaceFirst("floor_area: ", "floor_area: 1"));
    assertThat(tuneHouse("there", "horizon=3,6").err()).contains("2 runs, of which 2 are");
  }

  private Cli tuneHouse(String place, String grid, String... more) {
    return Cli.run(
            Stream.concat(
                    Stream.of(
                        "tune",
                        folder.resolve(place).resolve("scenarios/house.yaml"),
                        "--controller",
                        "nominal",
                        "--set",
                        "period.days=2",
                        "--out",
                        folder.resolve("t"),
                        "--grid",
                        grid),
                    Stream.of(more))
                .toArray())
        .succeeded();
  }

  @Test
  void aDamagedOrFailedRunIsMadeAgain() throws IOException {
    tune(folder).succeeded();
    List<Map<String, String>> before = withoutTimings(folder);
    String[] names = folder.resolve("points").toFile().list();
    Path cut = folder.resolve("points").resolve(names[0]);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 200));
    new PointStore(folder.resolve("points"))
        .save(names[1].replace(".json.gz", ""), PointResult.failed("Java ran out of memory."));

    assertThat(tune(folder).succeeded().err())
        .contains("4 runs, of which 2 are", " 50 %, ", "100 %, 0:00 left");
    assertThat(withoutTimings(folder)).isEqualTo(before);
  }

  @Test
  void anyFaultInARunIsItsOutcomeButAnInterruptIsNot() {
    assertThat(
            PointResult.of(
                    () -> {
                      throw new ArithmeticException("overflow");
                    })
                .failure())
        .contains("A fault in ThermoHedge", "overflow");
    assertThat(
            PointResult.of(
                    () -> {
                      throw new OutOfMemoryError();
                    })
                .failure())
        .contains("out of memory");
    assertThatThrownBy(
            () ->
                PointResult.of(
                    () -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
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
  void aShorterHorizonThatScoresFarWorseIsNotChosenForWantOfData() {
    Cli tuned =
        Cli.run(
                "tune",
                "scenarios/house.yaml",
                "--controller",
                "nominal",
                "--grid",
                "horizon=6,24",
                "--out",
                folder)
            .succeeded();

    assertThat(tuned.out()).contains(": horizon 24.", "Horizon 6 scores over 2 % worse");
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
        assertThat(Grid.of(office, "kl", List.of(Axis.parse(text)), 1).points()).isNotEmpty();
      } catch (BadInputException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 499);
  }
}
