package org.thermohedge.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.Fixtures;
import org.thermohedge.cli.Cli;
import org.thermohedge.input.Digits;
import org.thermohedge.report.run.RunFigures;

class RunResultsTest {
  private static final Path OFFICE = Fixtures.reference("closed-loop/office.yaml");

  @TempDir private Path folder;

  @Test
  void aRunWritesTheOraclesFiguresAndARerunLeavesNothingStale() throws Exception {
    Files.writeString(folder.resolve("notes.txt"), "mine");

    Cli run = Cli.run("run", OFFICE, "--out", folder).succeeded();

    assertThat(run.out()).contains("nominal", "98.51");
    Map<String, String> nominal = Tables.read(folder.resolve("summary.csv")).get(1);
    assertThat(Tables.number(nominal, "cost")).isCloseTo(98.50895577, within(1e-6));
    assertThat(Tables.number(nominal, "discomfort_kh")).isCloseTo(3.636624, within(1e-6));
    assertThat(Files.readAllLines(folder.resolve("robust.csv")).get(0))
        .startsWith(
            "time,until,outdoor,forecast,price,heating,room,room_min,room_max,objective,gap,status,iterations,solve_ms");
    assertThat(Tables.read(folder.resolve("robust.csv")).get(6))
        .containsEntry("until", "2025-01-13T07:00:00Z")
        .containsEntry("room_min", "21")
        .containsEntry("status", "optimal");
    for (String stem : RunFigures.STEMS) {
      assertThat(ImageIO.read(folder.resolve(stem + ".png").toFile()).getWidth()).isEqualTo(1350);
    }
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("cannot tell whether hedging is worth it: kl", "forecast error, not hedged");

    Cli.run("run", OFFICE, "--out", folder, "--controller", "perfect", "--set", "period.days=0.05")
        .succeeded();

    assertThat(folder.resolve("robust.csv")).doesNotExist();
    assertThat(Tables.read(folder.resolve("summary.csv"))).hasSize(1);
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void usersTextStaysTextAndInsideTheFolder() throws Exception {
    Path out = folder.resolve("out");
    String controllers =
        "controllers=[{name: '../up', type: nominal}, {name: Summary, type: thermostat}, {name: '=1+1', type: thermostat},"
            + " {name: '</script><b>&', type: thermostat}]";

    Cli.run("run", OFFICE, "--out", out, "--set", controllers, "--set", "period.days=0.25")
        .succeeded();

    try (Stream<Path> beside = Files.list(folder)) {
      assertThat(beside).containsExactly(out);
    }
    assertThat(Tables.read(out.resolve("summary.csv")).stream().map(row -> row.get("controller")))
        .containsExactly("../up", "Summary", "'=1+1", "</script><b>&");
    assertThat(Tables.read(out.resolve("Summary-2.csv"))).hasSize(6);
    assertThat(out.resolve("report.html"))
        .content()
        .doesNotContain("<b>")
        .contains("&lt;/script&gt;&lt;b&gt;&amp;");
    DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
    xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertThat(
            xml.newDocumentBuilder()
                .parse(out.resolve("cost-discomfort.svg").toFile())
                .getElementsByTagName("b")
                .getLength())
        .isZero();
  }

  @Test
  void aResultOfFormatOneIsRedrawnWithoutTouchingItsData() throws IOException {
    Path stored = Path.of("src/test/resources/results-format-1");
    try (Stream<Path> files = Files.list(stored)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }

    Cli.run("report", folder).succeeded();

    assertThat(folder.resolve("robust.csv")).hasSameBinaryContentAs(stored.resolve("robust.csv"));
    assertThat(folder.resolve("temperature.png")).isNotEmptyFile();
    double cost = Tables.number(Tables.read(stored.resolve("summary.csv")).get(1), "cost");
    assertThat(folder.resolve("report.html")).content().contains(">" + Digits.fixed(cost, 2) + "<");

    Files.writeString(folder.resolve("robust.csv"), "time\nnoon\n");
    Cli.run("report", folder).refused("robust.csv is not as ThermoHedge wrote it");
    Files.writeString(folder.resolve("run.json"), "{\"format\": 99}");
    Cli.run("report", folder).refused("format 99");
  }

  @Test
  void badInputLeavesNoFolder() {
    Cli.run("run", OFFICE, "--out", folder.resolve("out"), "--set", "period.days=30")
        .refused("weather.csv");

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aHeaterThatIsTooSmallAndUnsolvedStepsAreNamed() throws IOException {
    Cli run =
        Cli.run(
                "run",
                OFFICE,
                "--out",
                folder,
                "--controller",
                "perfect",
                "--controller",
                "wasserstein",
                "--set",
                "period.days=0.1",
                "--set",
                "comfort.otherwise.min=28",
                "--set",
                "controllers.wasserstein.iteration_limit=1")
            .succeeded();

    assertThat(run.err()).contains("wasserstein left 2 steps unsolved with iteration_limit");
    assertThat(folder.resolve("report.html")).content().contains("heater at its limit");
  }

  @Test
  void explainShowsAWorstCaseThatJustReachesTheLimit() throws IOException {
    Cli.run(
            "explain",
            OFFICE,
            "--controller",
            "robust",
            "--at",
            "2025-01-13T06:00",
            "--out",
            folder)
        .succeeded();

    List<Map<String, String>> plan = Tables.read(folder.resolve("plan.csv"));
    // The oracle's seventh move, and Γv's first entry times the error.
    assertThat(Tables.number(plan.get(0), "heating")).isCloseTo(118.20535, within(1e-4));
    assertThat(Tables.number(plan.get(0), "room")).isCloseTo(21 + 2 * 0.2536, within(1e-6));
    assertThat(Tables.number(plan.get(0), "room:coldest")).isCloseTo(21, within(1e-6));
    Cli.run("explain", OFFICE, "--controller", "robust", "--at", "2025-01-13T06:30")
        .refused("not the start of a step");
  }
}
