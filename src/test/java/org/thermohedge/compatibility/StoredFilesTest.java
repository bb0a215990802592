package org.thermohedge.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thermohedge.report.Tables.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.thermohedge.cli.Cli;
import org.thermohedge.input.Digits;
import org.thermohedge.report.Tables;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/** Files that were stored with a release open, whole, and scenarios keep their results. */
class StoredFilesTest {
  @TempDir private Path folder;

  static List<Arguments> scenarios() throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (Release release : Release.values()) {
      Tables.read(release.file("runs.csv")).stream()
          .map(row -> row.get("scenario"))
          .distinct()
          .forEach(name -> all.add(Arguments.of(release, name)));
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void aScenarioKeepsItsResults(Release release, String name) throws IOException {
    List<Map<String, String>> rows =
        Tables.read(release.file("runs.csv")).stream()
            .filter(row -> row.get("scenario").equals(name))
            .toList();
    Scenario scenario =
        ScenarioFile.open(release.file(name)).set("period.days=" + rows.get(0).get("days")).load();
    List<ControllerRun> runs =
        Simulation.run(scenario.setup(), scenario.contenders(), 1, Simulation.Observer.NONE);

    assertThat(runs)
        .map(ControllerRun::name)
        .isEqualTo(rows.stream().map(row -> row.get("controller")).toList());
    double penalty = scenario.setup().surroundings().penaltyPerKelvinHour();
    SoftAssertions.assertSoftly(
        softly -> {
          for (int i = 0; i < runs.size(); i++) {
            compare(softly, runs.get(i), rows.get(i), penalty);
            // A tail's share of the peak charge is a corrected result, and it is part of the
            // objective.
            if (!runs.get(i).contender().settings().tail()
                || !scenario.setup().surroundings().tariff().peak().isCharged()) {
              compareFirstObjective(softly, runs.get(i), rows.get(i));
            }
          }
        });
  }

  private static void compare(
      SoftAssertions softly, ControllerRun run, Map<String, String> then, double penalty) {
    Indicators now = run.indicators();
    int zones = now.zoneDiscomfortKh().length;
    softly.assertThat(now.unsolvedSteps()).as(run.name()).isZero();
    softly
        .assertThat(now.cost() + penalty * zones * now.discomfortKh())
        .as("%s: cost and penalty", run.name())
        .isCloseTo(
            number(then, "cost") + penalty * zones * number(then, "discomfort_kh"),
            within(Release.ROUNDING + Release.GAP * number(then, "objective_sum")));
  }

  private static void compareFirstObjective(
      SoftAssertions softly, ControllerRun run, Map<String, String> then) {
    Step.Solve first = run.steps().get(0).solve();
    double objective = number(then, "first_objective");
    softly
        .assertThat(first == null ? 0 : first.bounds().upper())
        .as("%s: the first objective", run.name())
        .isCloseTo(objective, within(Release.gapOf(objective)));
  }

  @ParameterizedTest
  @CsvSource({
    "FIRST, results, summary.csv",
    "SECOND, results, summary.csv",
    "SECOND, seeds, summary.csv",
    "SECOND, tune, results.csv"
  })
  void aFolderIsRedrawnWithItsNumbersAndWithoutTouchingThem(
      Release release, String stored, String summary) throws IOException {
    release.copy(stored, folder);

    Cli.run("report", folder).succeeded();

    try (Stream<Path> files = Files.list(release.file(stored))) {
      assertThat(files.filter(file -> file.toString().endsWith(".csv")))
          .isNotEmpty()
          .allSatisfy(
              file -> assertThat(folder.resolve(file.getFileName())).hasSameBinaryContentAs(file));
    }
    String part = stored.equals("tune") ? "report_" : "";
    for (Map<String, String> row : Tables.read(folder.resolve(summary))) {
      assertThat(folder.resolve("report.html"))
          .content()
          .contains(
              ">" + Digits.fixed(number(row, part.isEmpty() ? "cost" : "report_total"), 2),
              ">" + Digits.fixed(number(row, part + "discomfort_kh"), 2));
    }
  }

  @ParameterizedTest
  @CsvSource({"FIRST, scenarios/summer-office.yaml", "SECOND, home/family.yaml"})
  void aRunReplacesAResultFolderAndWritesEveryColumnThatItHad(Release release, String scenario)
      throws IOException {
    release.copy("results", folder);
    List<String> controllers =
        stored(release, "summary.csv").stream().map(row -> row.get("controller")).toList();

    List<Object> words =
        new ArrayList<>(
            List.of(
                "run",
                release.file(scenario),
                "--set=period.days=0.5",
                "--threads=1",
                "--out=" + folder));
    controllers.forEach(name -> words.add("--controller=" + name));

    Cli.run(words.toArray()).succeeded();

    for (String name : controllers) {
      assertThat(Tables.read(folder.resolve(name + ".csv")).get(0).keySet())
          .containsAll(stored(release, name + ".csv").get(0).keySet());
    }
    assertSameCells(
        Tables.read(folder.resolve("summary.csv")).get(0), stored(release, "summary.csv").get(0));
    List<Map<String, String>> steps = Tables.read(folder.resolve("thermostat.csv"));
    List<Map<String, String>> then = stored(release, "thermostat.csv");
    assertThat(steps).hasSameSizeAs(then);
    for (int step = 0; step < steps.size(); step++) {
      assertSameCells(steps.get(step), then.get(step));
    }
  }

  /** Times vary, and the regret rests on the optimum, which is solved only to its gap. */
  private static void assertSameCells(Map<String, String> now, Map<String, String> then) {
    assertThat(now.keySet()).containsAll(then.keySet());
    then.forEach(
        (column, cell) -> {
          if (!Digits.isNumber(cell)) {
            assertThat(now).containsEntry(column, cell);
          } else if (!column.matches("solve_ms.*|regret")) {
            assertThat(number(now, column))
                .as(column)
                .isCloseTo(number(then, column), within(Release.ROUNDING));
          }
        });
  }

  private static List<Map<String, String>> stored(Release release, String name) throws IOException {
    return Tables.read(release.file("results/" + name));
  }
}
