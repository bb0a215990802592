package org.thermohedge.chart;

import java.util.BitSet;

/** Picks the points of a long series that a figure has room for, without losing an extreme. */
final class Thinning {
  private Thinning() {}

  /** The ends, and each bucket's lowest and highest point, and a gap if it has one. */
  static int[] extremes(double[] values, int buckets) {
    BitSet kept = kept(values, -1, buckets);
    kept.or(kept(values, 1, buckets));
    return kept.stream().toArray();
  }

  /** The same, with only the highest (sign 1) or lowest (sign −1) points. */
  static int[] envelope(double[] values, int sign, int buckets) {
    return kept(values, sign, buckets).stream().toArray();
  }

  private static BitSet kept(double[] values, int sign, int buckets) {
    int size = values.length <= 2 * buckets ? 1 : (values.length + buckets - 1) / buckets;
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(values.length - 1);
    for (int first = 0; first < values.length; first += size) {
      int best = first;
      int gap = -1;
      for (int i = first; i < Math.min(first + size, values.length); i++) {
        best = sign * values[i] > sign * values[best] || Double.isNaN(values[best]) ? i : best;
        gap = Double.isNaN(values[i]) ? i : gap;
      }
      kept.set(best);
      kept.set(gap < 0 ? best : gap);
    }
    return kept;
  }
}
