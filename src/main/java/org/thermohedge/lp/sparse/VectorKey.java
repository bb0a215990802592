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

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }
}
