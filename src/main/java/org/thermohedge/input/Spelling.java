package org.thermohedge.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/**
 * Helps a user who has mistyped one of a known set of words.
 *
 * @hidden
 */
public final class Spelling {
  private static final int LONGEST_COMPARED = 100;

  private Spelling() {}

  /** A sentence that offers the nearest known word, or all of them when none is near. */
  public static String hint(String typed, Collection<String> known) {
    return nearest(typed, known)
        .map(nearest -> "Did you mean \"" + nearest + "\"?")
        .orElseGet(() -> "Use one of: " + String.join(", ", known) + ".");
  }

  /** The known word that this is most likely a slip for, if any is near. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word =
        typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparingInt(candidate -> distance(word, candidate)))
        .filter(nearest -> distance(word, nearest) <= Math.max(2, nearest.length() / 3));
  }

  /** Levenshtein's edit distance. */
  private static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replace =
            diagonal + (from.charAt(i) == Character.toLowerCase(to.charAt(j - 1)) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
