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
import org.thermohedge.report.Tables;
import org.thermohedge.simulation.Runs;

class StudyTest {
  @Test
  void errorsThatPersistAreMostlyCorrectedAway(@TempDir Path folder) throws IOException {
    List<String> observed = new ArrayList<>(List.of("time,temperature"));
    List<String> archive = new ArrayList<>(List.of("issued,valid,temperature"));
    Random random = new Random(1);
    double error = 0;
    for (int hour = 0; hour < 29 * 24; hour++) {
      Instant time = Instant.parse("2025-01-01T00:00:00Z").plusSeconds(3600L * hour);
      error = 0.98 * error + 0.2 * random.nextGaussian();
      observed.add(time + "," + (float) (3 + error));
      for (int lead = 0; lead < 3; lead++) {
        archive.add(time + "," + time.plusSeconds(3600L * lead) + ",3");
      }
    }

    Cli.run(
            "study",
            Runs.OFFICE,
            "--horizon",
            1,
            "--out",
            folder.resolve("out"),
            "--forecast",
            Files.write(folder.resolve("it's.csv"), archive),
            "--observed",
            Files.write(folder.resolve("o.csv"), observed))
        .succeeded();

    List<Map<String, String>> rows = Tables.read(folder.resolve("out/results.csv"));
    assertThat(rows).hasSize(8);
    assertThat(rows.get(2)).containsEntry("approach", Study.CORRECTED);
    // What is left of the error has a fifth of its spread: √(1 − 0.98²).
    assertThat(Tables.number(rows.get(2), "share_of_raw_regret")).isBetween(0.1, 0.4);
  }
}
