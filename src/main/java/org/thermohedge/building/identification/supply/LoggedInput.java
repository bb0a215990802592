package org.thermohedge.building.identification.supply;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A heater or a cooler in a log.
 *
 * @param zones those that it serves
 * @param values in its own unit and never negative, from each row until the next
 * @param flow the flow temperature in each row, if there is one
 * @param hotWater the rows in which it also made hot water, so that its values are estimates
 */
public record LoggedInput(
    String name,
    List<String> zones,
    boolean cools,
    double min,
    double max,
    double[] values,
    double @Nullable [] flow,
    IntPredicate hotWater) {
  /** Under this share of its largest value, an input's sensor shows only its own offset. */
  private static final double IDLE_SHARE = 1e-3;

  private static final double SMALLEST_LEAST_SHARE = 0.1;

  /** With so many values just above a gap, or a few right at its edge, the gap is no accident. */
  private static final int ENOUGH_VALUES = 10;

  private static final int ENOUGH_EQUAL_VALUES = 4;

  /** Whether it runs in a row. */
  boolean isOn(int row) {
    return values[row] > IDLE_SHARE * max;
  }

  /**
   * The level under which it is off, or 0 if the log shows none. In a log of means, the first and
   * the last row of a run may be only partly on, so the rows between them are tried alone too.
   */
  double leastLoad() {
    long off = Arrays.stream(values).filter(value -> value <= IDLE_SHARE * max).count();
    if (min > 0 || off < ENOUGH_VALUES) {
      return 0;
    }
    double ofAll = leastOf(IntStream.range(0, values.length).filter(this::isOn));
    return ofAll > 0
        ? ofAll
        : leastOf(
            IntStream.range(1, values.length - 1)
                .filter(k -> isOn(k - 1) && isOn(k) && isOn(k + 1)));
  }

  private double leastOf(IntStream rows) {
    double[] levels = rows.mapToDouble(k -> values[k]).sorted().toArray();
    // A defrost or a gap now and then must not hide it.
    int first = levels.length / 100;
    if (levels.length < first + ENOUGH_VALUES) {
      return 0;
    }
    double least = levels[first];
    boolean shown =
        levels[first + ENOUGH_VALUES - 1] <= 1.25 * least
            || levels[first + ENOUGH_EQUAL_VALUES - 1] <= 1.005 * least;
    return shown && least >= SMALLEST_LEAST_SHARE * max ? Math.min(least, max) : 0;
  }
}
