package org.thermohedge.input;

import java.util.List;

/**
 * What must be said in the same breath as a result.
 *
 * @param text a clause that can follow "but" or "because", with no full stop
 * @hidden
 */
public record Caveat(Weight weight, String text) {
  /**
   * What it does to a claim. Each includes those before it.
   *
   * @hidden
   */
  public enum Weight {
    /** The claim stands, with the caveat beside it. */
    NOTE,
    /** No difference is called clear, or beyond the noise. */
    NO_VERDICT,
    /** No saving is quoted. */
    NO_SAVING
  }

  /** Points to warnings that are given in full elsewhere. */
  public static Caveat ofWarnings(String subject, long count) {
    return new Caveat(
        Weight.NOTE,
        subject
            + " has "
            + (count == 1 ? "a warning" : count + " warnings")
            + ", to be read before relying on this");
  }

  /** The text of the first that weighs at least so much; empty if none does. */
  public static String firstOf(List<Caveat> caveats, Weight least) {
    return caveats.stream()
        .filter(caveat -> caveat.weight.compareTo(least) >= 0)
        .map(Caveat::text)
        .findFirst()
        .orElse("");
  }
}
