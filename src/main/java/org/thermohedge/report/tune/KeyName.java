package org.thermohedge.report.tune;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.thermohedge.input.Digits;
import org.thermohedge.tuning.sweep.GridKey;

/**
 * What figures call a key of a grid.
 *
 * @param brief a symbol, or a word or two
 * @param title for an axis, with the unit
 */
record KeyName(String brief, String title) {
  /** By the key's end. */
  private static final Map<String, KeyName> KNOWN =
      Map.of(
          "epsilon", new KeyName("ε", "ε (K per step)"),
          "rho", new KeyName("ρ", "ρ"),
          "margin", new KeyName("margin", "Margin (K)"),
          "horizon", new KeyName("horizon", "Horizon (steps)"),
          "discomfort_target", new KeyName("target", "Target (K·h per week)"),
          "preheat_hours", new KeyName("preheat", "Preheat (h)"),
          "samples", new KeyName("samples", "Samples"),
          "samples.count", new KeyName("samples", "Samples"),
          "window_days", new KeyName("window", "Window (days)"),
          "step_minutes", new KeyName("step", "Step (min)"));

  /** Ends that say nothing without the word before them. */
  private static final Pattern VAGUE = Pattern.compile("file|error|value|min|max|from|to|seed");

  /** An unknown key is called by as many of its last words as tell it from the grid's others. */
  static KeyName of(GridKey key, List<GridKey> grid) {
    List<String> words = List.of(key.key().split("\\.", -1));
    for (int first = words.size() - 1; first >= 0; first--) {
      String end = String.join(".", words.subList(first, words.size()));
      boolean shared = grid.stream().filter(other -> other.is(end)).count() > 1;
      if (!shared && KNOWN.containsKey(end)) {
        return KNOWN.get(end);
      }
      if (!shared && !VAGUE.matcher(end).matches() && !end.equals("count")) {
        return plain(end);
      }
    }
    return plain(key.key());
  }

  private static KeyName plain(String key) {
    String words = key.replaceAll("[._]", " ");
    return new KeyName(words, words);
  }

  /** A number to three digits, and a file without its folders. */
  static String value(String yaml) {
    return Digits.isNumber(yaml)
        ? Digits.significant(
            Double.parseDouble(yaml), Math.abs(Double.parseDouble(yaml)) < 100 ? 3 : 9)
        : yaml.replaceAll("[^\\s{\\['\"]*/", "");
  }

  /** Such as "ε 0.05". */
  String with(String yaml) {
    return brief + " " + value(yaml);
  }
}
