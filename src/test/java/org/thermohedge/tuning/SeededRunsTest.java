package org.thermohedge.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.cli.Cli;
import org.thermohedge.report.Tables;
import org.thermohedge.simulation.Runs;

class SeededRunsTest {
  private static final String OFFICE =
      "run scenarios/office.yaml --set period.days=2 --controller thermostat --controller nominal";

  /** Student's t at 97.5 % for three values. */
  private static final double T = 4.302653;

  @TempDir private Path folder;

  @Test
  void eachSeedIsAnOrdinaryRunWithEverySeedMovedAndTheSummaryHasTheirMeans() throws IOException {
    String noisy = " --set forecast.seed=5 --set estimator.noise=0.1 --set estimator.seed=20";
    Tunes.command(OFFICE + noisy + " --seeds 2", folder).succeeded();
    Cli more = Tunes.command(OFFICE + noisy + " --seeds 3", folder).succeeded();

    String differences = Files.readString(folder.resolve("differences.csv"));
    Cli.run("report", folder).succeeded();

    assertThat(folder.resolve("differences.csv")).hasContent(differences);
    assertThat(folder.resolve("report.html")).content().contains("3 seeds");
    assertThat(more.err()).contains("6 runs, of which 2 are");
    assertThat(more.out()).contains("from 3 seeds").doesNotContain("No seed changed");
    List<Map<String, String>> seeds = Tables.read(folder.resolve("seeds.csv"));
    assertThat(seeds)
        .map(row -> row.get("controller") + row.get("seed"))
        .containsExactly(
            "thermostat5", "thermostat6", "thermostat7", "nominal5", "nominal6", "nominal7");
    double[] own = costs(seeds.subList(3, 6));
    assertThat(own[2])
        .isCloseTo(
            Runs.one(
                    Runs.OFFICE,
                    "nominal",
                    "period.days=2",
                    "forecast.seed=7",
                    "estimator={noise: 0.1, seed: 22}")
                .indicators()
                .cost(),
            within(1e-8));

    Map<String, String> summary = Tables.read(folder.resolve("summary.csv")).get(1);
    assertThat(number(summary, "cost")).isCloseTo(StatUtils.mean(own), within(1e-8));
    assertThat(number(summary, "cost_high")).isCloseTo(high(own), within(1e-5));
    assertThat(number(summary, "discomfort_kh_low"))
        .isBetween(0.0, number(summary, "discomfort_kh"));

    double[] base = costs(seeds.subList(0, 3));
    double[] saved = {base[0] - own[0], base[1] - own[1], base[2] - own[2]};
    assertThat(number(summary, "saving_high")).isCloseTo(high(saved), within(1e-5));
    assertThat(
            number(Tables.read(folder.resolve("differences.csv")).get(0), "cost_difference_high"))
        .isCloseTo(high(saved), within(1e-5));
  }

  @Test
  void withAnArchiveTheIntervalsComeFromBlocksOfDays() throws IOException {
    StringBuilder archive = new StringBuilder("issued,valid,temperature\n");
    Instant start = Instant.parse("2025-01-13T00:00:00Z");
    for (int hour = 0; hour < 72; hour++) {
      archive.append(start + "," + start.plus(Duration.ofHours(hour)) + ",0\n");
    }
    Path file = Files.writeString(folder.resolve("archive.csv"), archive);

    Cli ran =
        Tunes.command(OFFICE + " --seeds 2 --set forecast.file=" + file, folder.resolve("r"))
            .succeeded();

    assertThat(ran.err()).contains("intervals come from blocks of days");
    Map<String, String> summary = Tables.read(folder.resolve("r/summary.csv")).get(1);
    assertThat(costs(Tables.read(folder.resolve("r/seeds.csv")).subList(2, 4)))
        .containsOnly(number(summary, "cost"));
    assertThat(number(summary, "cost_high")).isGreaterThan(number(summary, "cost") + 0.1);
  }

  @Test
  void seedsThatChangeNothingAreSaidToProveNothing() {
    assertThat(
            Tunes.command(OFFICE + " --seeds 2 --set forecast.error=none", folder)
                .succeeded()
                .out())
        .contains("No seed changed any result");
  }

  @Test
  void aRunThatFailsIsNamedAndLeavesNoComparison() throws IOException {
    Path unstable =
        Files.writeString(
            folder.resolve("unstable.yaml"),
            """
        step_minutes: 60
        floor_area: 100
        states: [room]
        zones: [room]
        inputs:
          - {name: heating, min: 0, max: 9, kw_per_unit: 1, cop: 3}
        disturbances: [outdoor]
        phi: [[3]]
        gamma_u: [[0.1]]
        gamma_w: [[0.02]]
        """);

    Tunes.command(OFFICE + " --seeds 2 --set initial_state=[20] --set building=" + unstable, folder)
        .refused("thermostat failed with seed 1", "runs away");

    assertThat(folder.resolve("summary.csv")).doesNotExist();
  }

  @Test
  void badOptionsAreRefusedBeforeAnyRun() {
    Tunes.command(OFFICE + " --seeds 0", folder).refused("--seeds must be 1 or more");
    Tunes.command(OFFICE + " --seeds 6000", folder).refused("--seeds", "past the limit");
    Tunes.command(OFFICE + " --slurm --sbatch=--array=0-9", folder).refused("--max-array-size");

    assertThat(folder).isEmptyDirectory();
  }

  private static double high(double[] three) {
    return StatUtils.mean(three) + T * Math.sqrt(StatUtils.variance(three) / 3);
  }

  private static double[] costs(List<Map<String, String>> rows) {
    return rows.stream().mapToDouble(row -> number(row, "cost")).toArray();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
