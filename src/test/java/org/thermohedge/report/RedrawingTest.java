package org.thermohedge.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.cli.Cli;
import org.thermohedge.report.run.RunFigures;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Fallbacks;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Simulation;

class RedrawingTest {
  @TempDir private Path folder;

  @Test
  void chosenControllersAndDaysFitAColumn() throws IOException {
    Cli.run(
            "run",
            Runs.OFFICE,
            "--out",
            folder,
            "--set",
            "currency=CHF",
            "--set",
            "controllers=[{type: thermostat, discomfort_target: 5}, {type: nominal}, {type: perfect}]")
        .succeeded();
    String page = Files.readString(folder.resolve("report.html"));
    assertThat(folder.toFile().listFiles(file -> file.getName().endsWith(".svg")))
        .hasSize(RunFigures.STEMS.size() + 1)
        .allMatch(file -> file.length() < 100_000);
    assertThat(folder.resolve("margins.svg"))
        .content()
        .contains("room, lower limit")
        .doesNotContain("nominal");

    Cli.run(
            "report",
            folder,
            "--format",
            "pdf",
            "--width",
            "3.5in",
            "--font-size",
            "7",
            "--controller",
            "nominal",
            "--from",
            "2025-01-15",
            "--days",
            "2")
        .succeeded();

    try (PDDocument pdf = Loader.loadPDF(folder.resolve("overview.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(252f, within(0.01f));
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("nominal", "16 Jan")
          .doesNotContain("thermostat", "14 Jan");
    }
    assertThat(folder.resolve("overview.svg")).content().contains("(kW)", "(°C)");
    assertThat(tables(Files.readString(folder.resolve("report.html")))).isEqualTo(tables(page));
  }

  @Test
  void aRunWithSeedsKeepsItsMeansAndFiles() throws IOException {
    Cli.run(
            "run",
            Runs.OFFICE,
            "--out",
            folder,
            "--seeds",
            3,
            "--set",
            "period.days=0.5",
            "--set",
            "controllers=[{type: thermostat}, {type: nominal, horizon: 2}]")
        .succeeded();
    String page = Files.readString(folder.resolve("report.html"));
    String rows = Files.readString(folder.resolve("seeds.csv"));

    Cli.run("report", folder, "--font-size", "9pt").succeeded();

    assertThat(folder.resolve("seeds.csv")).hasContent(rows);
    assertThat(tables(Files.readString(folder.resolve("report.html"))))
        .isEqualTo(tables(page))
        .contains("from 3 seeds");
  }

  /** The headline and the tables of indicators and savings. */
  private static String tables(String page) {
    return page.substring(0, page.indexOf("<figure>"));
  }

  @ParameterizedTest
  @CsvSource({
    "--width, 3.5, from 30 to 600 mm",
    "--width, wide, '85mm, 8.5cm'",
    "--font-size, 0, from 4 to 40",
    "--font-size, 40, leaves no room",
    "--format, eps, PDF",
    "--controller, robus, 'It has thermostat, robust'",
    "--from, 2025-02-01, from 2025-01-13 to 2025-01-13",
    "--from, monday, is not a day",
    "--days, 0, 1 or more"
  })
  void aBadOptionIsRefusedAndChangesNothing(String option, String value, String advice)
      throws IOException {
    Path stored = Path.of("src/test/resources/results-format-1");
    for (String name : stored.toFile().list()) {
      Files.copy(stored.resolve(name), folder.resolve(name));
    }

    Cli.run("report", folder, option, value).refused(advice);

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(stored.toFile().list());
  }

  @Test
  void aPlantThatFailsCostsOnlyItsOwnControllersFigures() throws IOException {
    Scenario scenario =
        Runs.open(
                Runs.OFFICE,
                "period.days=0.5",
                "controllers=[{name: none, type: thermostat}, {name: some, type: thermostat, margin: 1}, {name: all, type: thermostat}]")
            .load();
    List<ControllerRun> whole =
        Simulation.run(scenario.setup(), scenario.contenders(), 1, Simulation.Observer.NONE);
    ControllerRun none = ended(whole.get(0), 0, "no library");
    RunResults results = RunResults.into(folder, scenario);

    List<String> told =
        results.write(
            List.of(none, ended(whole.get(1), 3, "it hung"), ended(whole.get(2), 12, null)));
    Cli.run("report", folder).succeeded();

    assertThat(told).contains("warning: none failed: no library", "warning: some failed: it hung");
    List<Map<String, String>> summary = Tables.read(folder.resolve("summary.csv"));
    assertThat(summary.get(1))
        .containsEntry("steps", "3")
        .containsEntry("cost", "")
        .containsEntry("failure", "it hung");
    assertThat(summary.get(2)).containsEntry("steps", "12").containsEntry("plant:tdis_tot", "1.5");
    assertThat(Tables.read(folder.resolve("some.csv"))).hasSize(3);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("some failed after 3 steps, and is not ranked", "all costs", "tdis_tot");

    results.write(List.of(none));
    Cli.run("report", folder).succeeded();
    assertThat(folder.resolve("report.html")).content().contains("none failed: no library");
  }

  private static ControllerRun ended(ControllerRun run, int steps, String failure) {
    return new ControllerRun(
        run.contender(),
        run.steps().subList(0, steps),
        0,
        List.of(),
        List.of(),
        failure,
        Map.of("tdis_tot", 1.5),
        Fallbacks.NONE);
  }
}
