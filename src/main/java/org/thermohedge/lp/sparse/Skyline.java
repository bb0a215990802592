package org.thermohedge.lp.sparse;

import java.util.Arrays;
import org.thermohedge.lp.Deadline;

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

  /** How often long work looks at its deadline. */
  static final int ROWS_PER_LOOK = 16;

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

  /** Adds a multiple of so many of the first terms to a row. */
  void add(int row, SparseRow terms, int count, double factor) {
    int own = offset[row];
    int[] index = terms.index();
    double[] value = terms.value();
    for (int k = 0; k < count; k++) {
      entries[own + index[k]] += factor * value[k];
    }
  }

  /**
   * Factors a quasi-definite matrix, whose pivots have the signs of its diagonal.
   *
   * @return false if the deadline came first
   */
  boolean factor(Deadline deadline) {
    for (int i = 0; i < first.length; i++) {
      if (i % ROWS_PER_LOOK == 0 && deadline.passed()) {
        return false;
      }
      int own = offset[i];
      for (int j = first[i]; j < i; j++) {
        int other = offset[j];
        int from = Math.max(first[i], first[j]);
        entries[own + j] -= dot(own + from, entries, other + from, j - from);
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
    return true;
  }

  /** In four sums, since each addition would otherwise wait for the one before. */
  private double dot(int start, double[] other, int otherStart, int count) {
    double[] own = entries;
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int k = 0;
    for (; k + 3 < count; k += 4) {
      a += own[start + k] * other[otherStart + k];
      b += own[start + k + 1] * other[otherStart + k + 1];
      c += own[start + k + 2] * other[otherStart + k + 2];
      d += own[start + k + 3] * other[otherStart + k + 3];
    }
    for (; k < count; k++) {
      a += own[start + k] * other[otherStart + k];
    }
    return a + b + c + d;
  }

  /** Replaces a right-hand side with the solution. */
  void solve(double[] side) {
    for (int i = 0; i < first.length; i++) {
      side[i] -= dot(offset[i] + first[i], side, first[i], i - first[i]);
    }
    Arrays.setAll(side, i -> side[i] * inversePivots[i]);
    for (int i = first.length - 1; i >= 0; i--) {
      for (int j = first[i]; j < i; j++) {
        side[j] -= entries[offset[i] + j] * side[i];
      }
    }
  }
}
