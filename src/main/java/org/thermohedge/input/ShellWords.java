package org.thermohedge.input;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Words as a POSIX shell reads them back.
 *
 * @hidden
 */
public final class ShellWords {
  private static final Pattern PLAIN = Pattern.compile("[\\w.,:/=+@%-]+");

  private ShellWords() {}

  /** One line, with quotes where a word needs them. */
  public static String joined(List<String> words) {
    return words.stream()
        .map(word -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
