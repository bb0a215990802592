package org.thermohedge.building.identification;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A fitted quantity. Only a steady gain can be negative.
 *
 * @param relativeError the standard error of the logarithm of its size
 */
public record Parameter(String name, String unit, double value, double relativeError) {
  private static final double NORMAL_95 = 1.96;
  private static final double WIDEST_DETERMINED_FACTOR = 2;

  /** Beyond this, an interval's ends are only the way in which it was calculated. */
  private static final double WIDEST_FACTOR = 1000;

  /** The lower end of the 95 % interval; 0 for a positive value if the log sets none. */
  public double low() {
    return value < 0 ? value * factor() : value / factor();
  }

  /** The upper end of the 95 % interval; infinite for a positive value if the log sets none. */
  public double high() {
    return value > 0 ? value * factor() : value / factor();
  }

  /** Whether the 95 % interval lies within half and twice the value. */
  public boolean determined() {
    return factor() <= WIDEST_DETERMINED_FACTOR;
  }

  /** Whether the log sets any interval. */
  boolean bounded() {
    return Double.isFinite(factor());
  }

  /** Such as "1.58 kW/K (95 %: 1.49 to 1.67)". */
  public String describe() {
    String interval =
        bounded() ? "95 %: " + rounded(low()) + " to " + rounded(high()) : "not determined";
    return rounded(value) + " " + unit + " (" + interval + ")";
  }

  private static String rounded(double number) {
    return new BigDecimal(number, new MathContext(3)).toPlainString();
  }

  private double factor() {
    double factor = Math.exp(NORMAL_95 * relativeError);
    return factor <= WIDEST_FACTOR ? factor : Double.POSITIVE_INFINITY;
  }
}
