package org.thermohedge.lp.sparse;

import java.util.Arrays;

/**
 * A symmetric matrix that stores each row from its first entry to the diagonal, and is factored in
 * that space as L D Lᵀ, without pivoting.
 */
final class Skyline {
  /**
   * What rounding may take of a pivot. One that has no more left takes its unknown out of the
   * system.
   */
  private static final double LOST = 1e-15;

  private static final double HUGE = 1e100;

  private final int[] first;

  /** Entry (i, j) is at {@code offset[i] + j}. */
  private final int[] offset;

  private final double[] entries;
  private final double[] inversePivots;

  Skyline(int[] first) {
    this.first = first;
    offset = new int[first.length];
    int size = 0;
    for (int i = 0; i < first.length; i++) {
      offset[i] = size - first[i];
      size += i - first[i] + 1;
    }
    entries = new double[size];
    inversePivots = new double[first.length];
  }

  /** The entries that rows which start at these columns need. */
  static long size(int[] first) {
    long size = 0;
    for (int i = 0; i < first.length; i++) {
      size += i - first[i] + 1;
    }
    return size;
  }

  void clear() {
    Arrays.fill(entries, 0);
  }

  /** Adds to an entry on or below the diagonal. */
  void add(int row, int column, double value) {
    entries[offset[row] + column] += value;
  }

  /** Factors a quasi-definite matrix, whose pivots have the signs of its diagonal. */
  void factor() {
    for (int i = 0; i < first.length; i++) {
      int own = offset[i];
      for (int j = first[i]; j < i; j++) {
        int other = offset[j];
        double sum = 0;
        for (int k = Math.max(first[i], first[j]); k < j; k++) {
          sum += entries[own + k] * entries[other + k];
        }
        entries[own + j] -= sum;
      }
      double diagonal = entries[own + i];
      double pivot = diagonal * (1 + LOST);
      for (int j = first[i]; j < i; j++) {
        double factor = entries[own + j] * inversePivots[j];
        pivot -= factor * entries[own + j];
        entries[own + j] = factor;
      }
      inversePivots[i] = 1 / (pivot / diagonal > LOST ? pivot : HUGE);
    }
  }

  /** Replaces a right-hand side with the solution. */
  void solve(double[] side) {
    for (int i = 0; i < first.length; i++) {
      double sum = 0;
      for (int j = first[i]; j < i; j++) {
        sum += entries[offset[i] + j] * side[j];
      }
      side[i] -= sum;
    }
    Arrays.setAll(side, i -> side[i] * inversePivots[i]);
    for (int i = first.length - 1; i >= 0; i--) {
      for (int j = first[i]; j < i; j++) {
        side[j] -= entries[offset[i] + j] * side[i];
      }
    }
  }
}
