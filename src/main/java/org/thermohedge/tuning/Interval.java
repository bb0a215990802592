package org.thermohedge.tuning;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.input.Digits;

/** An estimate with its 95 % interval. */
public record Interval(double value, double low, double high) {
  private static final int RESAMPLES = 2000;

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
    return new Interval(-value, -high, -low);
  }

  /** Whether the interval of a difference covers 0, so that chance may explain it. */
  public boolean withinNoise() {
    return low <= 0 && high >= 0;
  }

  /**
   * A circular block bootstrap of a statistic of some indices. It is seeded, so two statistics of
   * the same length see the same resamples.
   */
  static Interval bootstrap(int count, int block, ToDoubleFunction<int[]> statistic) {
    Random random = new Random(1);
    double[] values = new double[RESAMPLES];
    for (int round = 0; round < RESAMPLES; round++) {
      int[] indices = new int[count];
      for (int i = 0; i < count; i++) {
        indices[i] = i % block == 0 ? random.nextInt(count) : (indices[i - 1] + 1) % count;
      }
      values[round] = statistic.applyAsDouble(indices);
    }
    Arrays.sort(values);
    return new Interval(
        statistic.applyAsDouble(IntStream.range(0, count).toArray()),
        values[RESAMPLES / 40],
        values[RESAMPLES - 1 - RESAMPLES / 40]);
  }

  static double sum(double[] values, int[] indices) {
    double sum = 0;
    for (int index : indices) {
      sum += values[index];
    }
    return sum;
  }
}
