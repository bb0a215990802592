package org.thermohedge.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thermohedge.input.BadInputException;

/** Whatever the bytes, the outcome is a result or a refusal. -Dfuzz.rounds=N looks further. */
class DocumentFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);
  private static final Pattern VALUE =
      Pattern.compile("\\[[^\\[\\]]*]|\\{[^{}]*}|\"[^\"]*\"|[\\w.:/-]*\\w");
  private static final List<String> NASTY =
      List.of(
          "",
          "null",
          "0",
          "-1",
          "1",
          "0.5",
          "1e30",
          "-1e30",
          "1e-300",
          "2147483648",
          ".inf",
          "NaN",
          "[]",
          "{}",
          "[[]]",
          "[null]",
          "[1]",
          "{a: 1}",
          "\"\"",
          "\"\\0\"",
          "*x",
          "&x",
          "!!binary x",
          "? [",
          "24:00",
          "0000-01-01",
          "+999999999-12-31",
          "..",
          "/",
          "é",
          "-",
          "true");

  @ParameterizedTest
  @EnumSource
  void aDamagedFileGivesAResultOrAMessage(FileKind kind, @TempDir Path folder) throws IOException {
    FileKind.copyEveryKeyTo(folder);
    Random random = new Random(kind.ordinal());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Path example = kind.examples.get(round % kind.examples.size());
      byte[] damaged = damage(Files.readString(example), random);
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

  private static byte[] damage(String text, Random random) {
    if (random.nextInt(5) == 0) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      return random.nextBoolean() ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length));
    }
    // Searching from a random place finds both whole lists and the values inside them.
    List<MatchResult> values =
        VALUE
            .matcher(text)
            .region(random.nextInt(text.length()), text.length())
            .results()
            .limit(2)
            .toList();
    if (values.isEmpty()) {
      return new byte[0];
    }
    MatchResult value = values.get(values.size() - 1);
    String nasty = NASTY.get(random.nextInt(NASTY.size()));
    return (text.substring(0, value.start()) + nasty + text.substring(value.end()))
        .getBytes(StandardCharsets.UTF_8);
  }
}
