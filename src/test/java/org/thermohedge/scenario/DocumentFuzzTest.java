package org.thermohedge.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thermohedge.Fuzz;
import org.thermohedge.input.BadInputException;

/** Whatever the bytes, the outcome is a result or a refusal. -Dfuzz.rounds=N looks further. */
class DocumentFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);

  @ParameterizedTest
  @EnumSource
  void aDamagedFileGivesAResultOrAMessage(FileKind kind, @TempDir Path folder) throws IOException {
    FileKind.copyEveryKeyTo(folder);
    Random random = new Random(kind.ordinal());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Path example = kind.examples.get(round % kind.examples.size());
      byte[] damaged = Fuzz.damage(Files.readString(example), random);
      Path file = Files.write(folder.resolve("damaged-" + example.getFileName()), damaged);
      try {
        kind.reader.accept(file);
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).doesNotContain("Exception").isNotBlank();
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError(new String(damaged, StandardCharsets.UTF_8), crash);
      }
    }

    assertThat(refused)
        .as("some are refused, and some get past every check")
        .isBetween(1, ROUNDS - 1);
  }
}
