package org.thermohedge.chart;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Picks the points of a long series that a figure has room for, without losing an extreme. */
public final class Thinning {
  private static final int BUCKETS = 750;

  private Thinning() {}

  /** The ends, and each bucket's lowest and highest point. */
  static int[] extremes(double[] values) {
    return IntStream.concat(Arrays.stream(envelope(values, -1)), Arrays.stream(envelope(values, 1)))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The ends, and each bucket's highest (sign 1) or lowest (sign −1) point. */
  public static int[] envelope(double[] values, int sign) {
    if (values.length <= 2 * BUCKETS) {
      return IntStream.range(0, values.length).toArray();
    }
    int size = (values.length + BUCKETS - 1) / BUCKETS;
    IntStream.Builder kept = IntStream.builder().add(0);
    for (int first = 0; first < values.length; first += size) {
      int best = first;
      for (int i = first; i < Math.min(first + size, values.length); i++) {
        best = sign * values[i] > sign * values[best] || Double.isNaN(values[best]) ? i : best;
      }
      kept.add(best);
    }
    return kept.add(values.length - 1).build().distinct().toArray();
  }

  public static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }
}
