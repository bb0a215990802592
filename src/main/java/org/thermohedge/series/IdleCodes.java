package org.thermohedge.series;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The values that a sensor reports in place of a reading, such as −63.5, −127 or 85 °C. */
final class IdleCodes {
  /** Weather passes through the temperatures on its way; a code stands this far from them all. */
  private static final double APART_K = 20;

  private static final double COLD_CELSIUS = -40;
  private static final double BEYOND_COLD_CELSIUS = -45;
  private static final double BEYOND_HOT_CELSIUS = 60;
  private static final int MOST_CODES = 3;

  /** What common digital thermometers give when they are cut off or have just started. */
  private static final Set<Double> THERMOMETER_CODES = Set.of(-127.0, 85.0);

  private IdleCodes() {}

  /** The codes among some values, which are in the quantity's own unit. */
  static Set<Double> among(double[] values, Quantity quantity) {
    Set<Double> codes = new HashSet<>();
    if (quantity != Quantity.TEMPERATURE && quantity != Quantity.IRRADIANCE) {
      return codes;
    }
    boolean anyOdd = false;
    for (double value : values) {
      anyOdd |= !Double.isNaN(value) && !isOrdinary(value, quantity);
    }
    if (!anyOdd) {
      return codes;
    }
    double[] levels =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).distinct().sorted().toArray();
    double[] ordinary = Arrays.stream(levels).filter(v -> isOrdinary(v, quantity)).toArray();
    if (ordinary.length == 0 || levels.length - ordinary.length > MOST_CODES) {
      return codes;
    }
    for (double level : levels) {
      double apart = Math.max(ordinary[0] - level, level - ordinary[ordinary.length - 1]);
      // A lone impossible value may be a slip of the pen, and a step to −40 °C a made-up test.
      boolean telling =
          quantity.canBe(level)
              ? level < BEYOND_COLD_CELSIUS || ordinary.length > 2
              : THERMOMETER_CODES.contains(level) || count(values, level) > 1;
      if (apart > APART_K && telling) {
        codes.add(level);
      }
    }
    return codes;
  }

  private static boolean isOrdinary(double value, Quantity quantity) {
    return quantity == Quantity.TEMPERATURE
        ? COLD_CELSIUS < value && value < BEYOND_HOT_CELSIUS
        : quantity.canBe(value);
  }

  private static long count(double[] values, double level) {
    return Arrays.stream(values).filter(value -> value == level).count();
  }
}
