package org.thermohedge.tuning;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import org.thermohedge.input.Digits;

/**
 * An estimate with its 95 % interval.
 *
 * @param rough whether it rests on too few days to hold the true value that often
 */
public record Interval(
    double value, double low, double high, @JsonSetter(nulls = Nulls.AS_EMPTY) boolean rough) {
  public Interval(double value, double low, double high) {
    this(value, low, high, false);
  }

  /** Whether there was data enough for an interval. */
  public boolean isKnown() {
    return !Double.isNaN(low);
  }

  /** The value times a scale, with the interval in brackets if it has one; empty for no value. */
  public String text(double scale, int decimals) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return Digits.fixed(scale * value, decimals)
        + (isKnown()
            ? " ("
                + Digits.fixed(scale * low, decimals)
                + " to "
                + Digits.fixed(scale * high, decimals)
                + ")"
            : "");
  }

  /** The same difference, seen from the other side. */
  public Interval negated() {
    return new Interval(-value, -high, -low, rough);
  }

  /** Whether the interval of a difference covers 0, so that chance may explain it. */
  public boolean withinNoise() {
    return low <= 0 && high >= 0;
  }
}
