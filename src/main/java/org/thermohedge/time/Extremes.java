package org.thermohedge.time;

import java.util.stream.DoubleStream;

/** Thins evenly spaced values so that they stay evenly spaced, and lose no peak. */
public final class Extremes {
  private Extremes() {}

  /** The least stretch that leaves about so many of a count of values; 1 if all may stay. */
  public static int stretch(long count, int most) {
    return count <= most ? 1 : (int) (2 * count / most + 1);
  }

  /** Each stretch's lowest and highest value, in their order; all values for a stretch of 1. */
  public static double[] of(double[] values, int stretch) {
    if (stretch == 1) {
      return values;
    }
    DoubleStream.Builder kept = DoubleStream.builder();
    for (int first = 0; first < values.length; first += stretch) {
      int low = first;
      int high = first;
      for (int i = first; i < Math.min(values.length, first + stretch); i++) {
        low = values[i] < values[low] ? i : low;
        high = values[i] > values[high] ? i : high;
      }
      kept.add(values[Math.min(low, high)]).add(values[Math.max(low, high)]);
    }
    return kept.build().toArray();
  }
}
