package org.thermohedge;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damage to a text, for the tests of its reader. */
public final class Fuzz {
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

  private Fuzz() {}

  public static byte[] damage(String text, Random random) {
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
