package org.thermohedge.time;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A value for each step, such as a price.
 *
 * @param values from step {@code -stepsBefore} on; NaN where the past is not known
 * @param scheduled whether it is known any distance ahead. Otherwise it is known over the horizon
 */
public record Signal(double[] values, int stepsBefore, boolean scheduled, int stepsPerDay) {
  public static Signal scheduled(double[] values) {
    return new Signal(values, 0, true, 0);
  }

  /** What a file says of the day before the first step, and from that step on. */
  public static Signal recorded(double[] dayBefore, double[] values) {
    return new Signal(
        DoubleStream.concat(Arrays.stream(dayBefore), Arrays.stream(values)).toArray(),
        dayBefore.length,
        false,
        dayBefore.length);
  }

  public double at(int step) {
    return values[step + stepsBefore];
  }

  /** For someone who knows the steps before {@code knownUntil}: later, their last day repeats. */
  public double expectedAt(int step, int knownUntil) {
    if (scheduled || step < knownUntil) {
      return at(step);
    }
    double repeated = at(knownUntil - stepsPerDay + (step - knownUntil) % stepsPerDay);
    return Double.isNaN(repeated) ? at(knownUntil - 1) : repeated;
  }

  public boolean isZero() {
    return Arrays.stream(values).allMatch(value -> value == 0);
  }
}
