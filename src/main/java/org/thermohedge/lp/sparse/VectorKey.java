package org.thermohedge.lp.sparse;

import java.util.Arrays;

/**
 * A vector as a key that goes by its entries. A DoubleBuffer would hash only their whole parts.
 *
 * @hidden
 */
public record VectorKey(double[] entries) {
  @Override
  public boolean equals(Object other) {
    return other instanceof VectorKey key && Arrays.equals(entries, key.entries);
  }

  /**
   * The corners of a box often differ only in their signs, which {@link Arrays#hashCode(double[])}
   * hardly tells apart.
   */
  @Override
  public int hashCode() {
    long hash = 0;
    for (double value : entries) {
      hash = Long.rotateLeft(hash ^ Double.doubleToLongBits(value), 27) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }
}
