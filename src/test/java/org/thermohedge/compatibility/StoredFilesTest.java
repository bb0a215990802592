package org.thermohedge.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thermohedge.report.Tables.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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

/** Files that were stored with the first release open, whole, and scenarios keep their results. */
class StoredFilesTest {
  @TempDir private Path folder;

  static Stream<String> scenarios() throws IOException {
    return Tables.read(Release.file("runs.csv")).stream()
        .map(row -> row.get("scenario"))
        .distinct();
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void aScenarioKeepsItsResults(String name) throws IOException {
    List<Map<String, String>> rows =
        Tables.read(Release.file("runs.csv")).stream()
            .filter(row -> row.get("scenario").equals(name))
            .toList();
    Scenario scenario =
        ScenarioFile.open(Release.file(name)).set("period.days=" + rows.get(0).get("days")).load();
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
    Step.Solve first = run.steps().get(0).solve();
    double objective = number(then, "first_objective");
    softly
        .assertThat(first == null ? 0 : first.bounds().upper())
        .as("%s: the first objective", run.name())
        .isCloseTo(objective, within(Release.gapOf(objective)));
  }

  @Test
  void aResultFolderIsRedrawnWithItsNumbersAndWithoutTouchingThem() throws IOException {
    copyResults();

    Cli.run("report", folder).succeeded();

    for (String name : List.of("summary.csv", "robust.csv", "thermostat.csv")) {
      assertThat(folder.resolve(name)).hasSameBinaryContentAs(Release.file("results/" + name));
    }
    for (Map<String, String> row : Tables.read(Release.file("results/summary.csv"))) {
      assertThat(folder.resolve("report.html"))
          .content()
          .contains(
              ">" + Digits.fixed(number(row, "cost"), 2) + "<",
              ">" + Digits.fixed(number(row, "discomfort_kh"), 2) + "<");
    }
  }

  @Test
  void aRunReplacesAResultFolderAndWritesEveryColumnThatItHad() throws IOException {
    copyResults();

    Cli.run(
            "run",
            Release.file("scenarios/summer-office.yaml"),
            "--controller=thermostat",
            "--controller=robust",
            "--set=period.days=0.5",
            "--threads=1",
            "--out=" + folder)
        .succeeded();

    assertThat(Tables.read(folder.resolve("robust.csv")).get(0))
        .containsKeys(stored("robust.csv").get(0).keySet().toArray(String[]::new));
    assertSameCells(
        Tables.read(folder.resolve("summary.csv")).get(0), stored("summary.csv").get(0));
    List<Map<String, String>> steps = Tables.read(folder.resolve("thermostat.csv"));
    assertThat(steps).hasSameSizeAs(stored("thermostat.csv"));
    for (int step = 0; step < steps.size(); step++) {
      assertSameCells(steps.get(step), stored("thermostat.csv").get(step));
    }
  }

  private static void assertSameCells(Map<String, String> now, Map<String, String> then) {
    assertThat(now.keySet()).containsAll(then.keySet());
    then.forEach(
        (column, cell) -> {
          if (!Digits.isNumber(cell)) {
            assertThat(now).containsEntry(column, cell);
          } else if (!column.startsWith("solve_ms")) {
            assertThat(number(now, column))
                .as(column)
                .isCloseTo(number(then, column), within(Release.ROUNDING));
          }
        });
  }

  private static List<Map<String, String>> stored(String name) throws IOException {
    return Tables.read(Release.file("results/" + name));
  }

  private void copyResults() throws IOException {
    try (Stream<Path> files = Files.list(Release.file("results"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }
}
