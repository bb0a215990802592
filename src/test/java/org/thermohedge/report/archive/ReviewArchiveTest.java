package org.thermohedge.report.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.cli.Cli;
import org.thermohedge.input.AtomicFile;
import org.thermohedge.input.Sha256;
import org.thermohedge.input.ShellWords;
import org.thermohedge.report.Tables;

class ReviewArchiveTest {
  @TempDir private Path folder;

  @Test
  void aRunWithSeedsGivesTheSameTableFromItsBundleAlone() throws Exception {
    Path scenario = house();
    Cli.run(
            "run",
            scenario,
            "--controller",
            "nominal",
            "--set",
            "period.days=1",
            "--seeds",
            2,
            "--out",
            folder.resolve("mine/out"))
        .succeeded();
    List<Map<String, String>> summary = withoutTimings(folder.resolve("mine/out/summary.csv"));

    assertThat(pack().succeeded().out())
        .contains("yours to share", "data/heavy-house.yaml", "data/synthetic-prices.csv");
    Path results = reproduced();

    assertThat(withoutTimings(results.resolve("summary.csv")))
        .isEqualTo(summary)
        .isEqualTo(withoutTimings(results.resolveSibling("expected-summary.csv")));
    assertThat(Tables.read(results.resolve("seeds.csv"))).hasSize(2);
  }

  @Test
  void aGridOfFilesWithOneNameIsPackedToo() throws Exception {
    Path scenario = house();
    Path model = scenario.resolveSibling("heavy-house.yaml");
    Path other = folder.resolve("mine/it is/heavy-house.yaml");
    AtomicFile.write(
        other, (Files.readString(model) + "# another\n").getBytes(StandardCharsets.UTF_8));
    Cli.run(
            "tune",
            scenario,
            "--controller",
            "nominal",
            "--set",
            "period.days=2",
            "--split",
            0.6,
            "--grid",
            "horizon=3",
            "--grid",
            "building=" + model + "," + other,
            "--out",
            folder.resolve("mine/out"))
        .succeeded();
    assertThat(folder.resolve("mine/out/report.html"))
        .content()
        .contains("--split 0.6", Sha256.of(other));

    pack().succeeded();
    Path results = reproduced();

    assertThat(withoutTimings(results.resolve("results.csv")))
        .isEqualTo(withoutTimings(results.resolveSibling("expected-results.csv")))
        .map(row -> row.get("building"))
        .containsExactly("data/heavy-house.yaml", "data/2/heavy-house.yaml");
  }

  @Test
  void changedDataAndAFileThatIsNoBundleAreRefused() throws IOException {
    Cli.run(
            "run",
            house(),
            "--controller",
            "nominal",
            "--set",
            "period.days=1",
            "--out",
            folder.resolve("mine/out"))
        .succeeded();
    Path zip = Files.writeString(folder.resolve("b.zip"), "a thesis");
    pack().refused("is no bundle");
    assertThat(zip).hasContent("a thesis");

    Files.delete(zip);
    pack().succeeded();
    pack().succeeded();
    Files.writeString(
        folder.resolve("mine/data/synthetic-prices.csv"), "\n", StandardOpenOption.APPEND);
    pack().refused("synthetic-prices.csv has changed");
  }

  private Path house() throws IOException {
    for (String name :
        List.of(
            "scenarios/house.yaml",
            "scenarios/heavy-house.yaml",
            "data/synthetic-weather.csv",
            "data/synthetic-prices.csv")) {
      AtomicFile.write(folder.resolve("mine").resolve(name), Files.readAllBytes(Path.of(name)));
    }
    return folder.resolve("mine/scenarios/house.yaml");
  }

  private Cli pack() {
    return Cli.run("report", folder.resolve("mine/out"), "--bundle", folder.resolve("b.zip"));
  }

  /** Unpacks the bundle, takes the originals away, and runs its script from another folder. */
  private Path reproduced() throws Exception {
    Path theirs = folder.resolve("their copy");
    try (ZipFile zip = new ZipFile(folder.resolve("b.zip").toFile())) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        AtomicFile.write(theirs.resolve(entry.getName()), zip.getInputStream(entry).readAllBytes());
        assertThat(theirs.resolve(entry.getName())).content().doesNotContain(folder.toString());
      }
    }
    assertThat(theirs.resolve("reproduce.sh")).content().doesNotContain("--allow-commands");
    Files.move(folder.resolve("mine"), folder.resolve("gone"));
    List<String> java =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            "org.thermohedge.cli.Main");
    Path launcher =
        Files.writeString(
            folder.resolve("thermohedge"),
            "#!/bin/sh\nexec " + ShellWords.joined(java) + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    ProcessBuilder script =
        new ProcessBuilder("sh", theirs.resolve("reproduce.sh").toString())
            .redirectErrorStream(true);
    script
        .environment()
        .merge("PATH", folder.toString(), (path, first) -> first + File.pathSeparator + path);
    Process process = script.start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    assertThat(said).doesNotContain("were made with");
    return theirs.resolve("results");
  }

  private static List<Map<String, String>> withoutTimings(Path table) throws IOException {
    List<Map<String, String>> rows = Tables.read(table);
    rows.forEach(row -> row.keySet().removeIf(column -> column.contains("solve_ms")));
    return rows;
  }
}
