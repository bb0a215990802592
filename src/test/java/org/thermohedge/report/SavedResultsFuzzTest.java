package org.thermohedge.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.Fuzz;
import org.thermohedge.cli.Cli;

/**
 * Each round that is not refused draws every figure, so there are few. -Dfuzz.rounds=N looks
 * further.
 */
class SavedResultsFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 24);
  private static final Path STORED = Path.of("src/test/resources/results-format-1");
  private static final List<String> READ =
      List.of("run.json", "robust.csv", "run.json", ".thermohedge.json");

  @Test
  void aDamagedResultIsRedrawnOrRefused(@TempDir Path scratch) throws IOException {
    Random random = new Random(1);
    List<String> crashes = new ArrayList<>();
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Path folder = Files.createDirectory(scratch.resolve("round" + round));
      for (String name : STORED.toFile().list()) {
        Files.copy(STORED.resolve(name), folder.resolve(name));
      }
      Path victim = folder.resolve(READ.get(round % READ.size()));
      Files.write(victim, Fuzz.damage(Files.readString(victim), random));

      Cli report = Cli.run("report", folder);

      refused += report.code() == 2 ? 1 : 0;
      if (report.code() == 1) {
        crashes.add(round + ": " + report.err().lines().limit(5).toList());
      }
    }
    assertThat(crashes).isEmpty();
    assertThat(refused).isBetween(1, ROUNDS - 1);
  }
}
