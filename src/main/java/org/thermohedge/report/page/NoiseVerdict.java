package org.thermohedge.report.page;

import java.util.Optional;
import org.thermohedge.input.Digits;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Seeds;

/**
 * Whether chance could explain a difference. Every command words that here, in sentences and in
 * tables, so that none is surer than another.
 *
 * @param withheld why the data cannot settle it, whatever the interval is; empty if they can
 */
public record NoiseVerdict(Interval difference, Seeds seeds, String withheld) {
  public static final String WITHIN_NOISE = "within the noise";

  public static NoiseVerdict of(Interval difference, Seeds seeds) {
    return new NoiseVerdict(difference, seeds, "");
  }

  /** No verdict, for a reason that can follow "because". An empty reason changes nothing. */
  public NoiseVerdict withheldBecause(String reason) {
    return reason.isEmpty() ? this : new NoiseVerdict(difference, seeds, reason);
  }

  /** Whether the data can tell a difference from noise at all. */
  public boolean isGiven() {
    return withheld.isEmpty() && !isTooShort();
  }

  private boolean isTooShort() {
    return !difference.isKnown() || difference.rough();
  }

  /** Whether the difference is beyond the noise, in either direction. */
  public boolean isClear() {
    return isGiven() && !difference.withinNoise();
  }

  /** For a table: one of the two words if the difference is clear. */
  public String word(String ifPositive, String ifNegative) {
    if (!isGiven()) {
      return "no verdict";
    }
    if (!isClear()) {
      return WITHIN_NOISE;
    }
    return difference.value() > 0 ? ifPositive : ifNegative;
  }

  /** To follow a sentence that gave the difference alone. */
  public String sentence() {
    if (!difference.isKnown() || isConstant()) {
      return sentenceAfterInterval();
    }
    String ends = Digits.fixed(difference.low(), 2) + " to " + Digits.fixed(difference.high(), 2);
    return judgement()
        + (difference.rough() ? " (rough interval " : " (95 % interval ")
        + ends
        + ", from "
        + seeds.basis()
        + ").";
  }

  /** To follow a sentence that gave the difference with its interval. */
  public String sentenceAfterInterval() {
    return judgement() + ".";
  }

  private String judgement() {
    if (isTooShort()) {
      return "The run is too short to tell that from noise"
          + (withheld.isEmpty() ? "" : ", and " + withheld);
    }
    if (!withheld.isEmpty()) {
      return "There is no verdict on that, because " + withheld;
    }
    if (isConstant()) {
      return "Nothing in it varies over " + seeds.basis() + ", so it has no interval";
    }
    return "That is " + (isClear() ? "beyond" : "within") + " the noise";
  }

  /** What would give a verdict where the run is too short, to be said once; else nothing. */
  public Optional<String> advice() {
    return withheld.isEmpty() && isTooShort()
        ? Optional.of(
            "A verdict needs four weeks to compare on" + (seeds.archive() ? "." : ", or --seeds."))
        : Optional.empty();
  }

  private boolean isConstant() {
    return seeds.giveIntervals()
        && difference.low() == difference.high()
        && difference.value() != 0;
  }
}
