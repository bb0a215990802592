package org.thermohedge.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.cli.Cli;
import org.thermohedge.input.Folders;
import org.thermohedge.report.Tables;
import org.thermohedge.simulation.Runs;

class StudyTest {
  private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");

  @TempDir private Path folder;

  @Test
  void errorsThatPersistAreMostlyCorrectedAwayAndARepeatMakesOnlyTheMissingRuns()
      throws IOException {
    writeFiles(29, 29);
    study().succeeded();

    List<Map<String, String>> rows = Tables.read(folder.resolve("out/results.csv"));
    assertThat(rows).hasSize(8);
    assertThat(rows.get(2)).containsEntry("approach", Study.CORRECTED);
    // What is left of the error has a fifth of its spread: √(1 − 0.98²).
    assertThat(Tables.number(rows.get(2), "share_of_raw_regret")).isBetween(0.1, 0.4);

    Files.delete(Folders.list(folder.resolve("out/points")).get(0));
    assertThat(study().succeeded().err()).contains("of which 0 are", "of which 1 are");
    assertThat(Tables.read(folder.resolve("out/results.csv"))).isEqualTo(rows);
  }

  @Test
  void anArchiveOfSunshineAddsTheSimilarHedgesAndBoundsThePeriod() throws IOException {
    writeFiles(31, 29);
    Cli studied =
        study(
                "--solar-forecast",
                folder.resolve("sun.csv"),
                "--set",
                "building=" + Path.of("scenarios/sunny-room.yaml").toAbsolutePath(),
                "--set",
                "weather.ground=null")
            .succeeded();

    List<Map<String, String>> rows = Tables.read(folder.resolve("out/results.csv"));
    assertThat(rows)
        .map(row -> row.get("approach"))
        .contains("robust, similar", "kl, similar", "wasserstein, similar");
    assertThat(studied.out()).contains("from there to 2025-01-27");
    // Only a hedge that knows of the sunshine's error can be more comfortable for it.
    assertThat(discomfortKh(rows, "robust, similar"))
        .isLessThan(discomfortKh(rows, "robust, learned"));
  }

  private static double discomfortKh(List<Map<String, String>> rows, String approach) {
    return Tables.number(
        rows.stream().filter(row -> row.get("approach").equals(approach)).findFirst().orElseThrow(),
        "discomfort_kh");
  }

  private Cli study(Object... more) {
    List<Object> words = new ArrayList<>(List.of("study", Runs.OFFICE, "--horizon", 1));
    words.addAll(List.of("--out", folder.resolve("out"), "--forecast", folder.resolve("it's.csv")));
    words.addAll(List.of("--observed", folder.resolve("observed.csv")));
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }

  /** The temperature's error persists; that of the sunshine is new in each hour. */
  private void writeFiles(int days, int daysOfSunshineForecasts) throws IOException {
    List<String> observed = new ArrayList<>(List.of("time,temperature,ghi"));
    List<String> archive = new ArrayList<>(List.of("issued,valid,temperature"));
    List<String> sunshine = new ArrayList<>(List.of("issued,valid,ghi"));
    Random random = new Random(1);
    Random clouds = new Random(2);
    double error = 0;
    for (int hour = 0; hour < days * 24; hour++) {
      Instant time = START.plusSeconds(3600L * hour);
      error = 0.98 * error + 0.2 * random.nextGaussian();
      observed.add(
          time
              + ","
              + (float) (3 + error)
              + ","
              + (int) (2 * clouds.nextDouble() * meanSunshine(hour)));
      for (int lead = 0; lead < 3; lead++) {
        String stamps = time + "," + time.plusSeconds(3600L * lead) + ",";
        archive.add(stamps + 3);
        if (hour < daysOfSunshineForecasts * 24) {
          sunshine.add(stamps + meanSunshine(hour + lead));
        }
      }
    }
    Files.write(folder.resolve("observed.csv"), observed);
    Files.write(folder.resolve("it's.csv"), archive);
    Files.write(folder.resolve("sun.csv"), sunshine);
  }

  private static int meanSunshine(int hour) {
    return Math.max(0, 100 - 25 * Math.abs(hour % 24 - 12));
  }
}
