package org.thermohedge.lp;

import org.thermohedge.lp.sparse.Basis;

/**
 * The basic variables' values, bounds and steepest-edge weights, by their slot in the {@link
 * Basis}. Every pivot passes over all of them, so they lie side by side and the passes are plain.
 */
final class BasicValues {
  static final double FEASIBLE = 1e-10;
  private static final double LEAST_WEIGHT = 1e-4;

  double[] value = new double[0];

  /** The squared length of the slot's row of {@code B^-1}. */
  double[] weight = new double[0];

  private double[] lower = new double[0];
  private double[] upper = new double[0];

  /** Makes room for so many slots, and may forget the old ones. */
  void reserve(int slots) {
    if (slots > value.length) {
      value = new double[slots];
      weight = new double[slots];
      lower = new double[slots];
      upper = new double[slots];
    }
  }

  void set(int slot, double to, double least, double most) {
    value[slot] = to;
    lower[slot] = least;
    upper[slot] = most;
  }

  /** Keeps a slot from leaving the basis until it is set again. */
  void ignore(int slot) {
    set(slot, value[slot], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** How far the value lies above its upper bound, or, negative, below its lower one. */
  double excess(int slot) {
    return value[slot] - (value[slot] > upper[slot] ? upper[slot] : lower[slot]);
  }

  /** The slot that breaks its bounds most for its weight; -1 if none does. */
  int worst(int slots) {
    int found = -1;
    double most = 0;
    for (int slot = 0; slot < slots; slot++) {
      if (lower[slot] - value[slot] > FEASIBLE || value[slot] - upper[slot] > FEASIBLE) {
        double excess = excess(slot);
        weight[slot] = weight[slot] > LEAST_WEIGHT ? weight[slot] : LEAST_WEIGHT;
        if (excess * excess > most * weight[slot]) {
          most = excess * excess / weight[slot];
          found = slot;
        }
      }
    }
    return found;
  }

  void move(double[] direction, double step, int slots) {
    double[] values = value;
    for (int slot = 0; slot < slots; slot++) {
      values[slot] += step * direction[slot];
    }
  }

  /**
   * The update of Forrest and Goldfarb.
   *
   * @param overlap the product of each row of {@code B^-1} with the leaving one
   */
  void reweigh(double[] column, double inversePivot, double[] overlap, double leaving, int slots) {
    double[] weights = weight;
    for (int slot = 0; slot < slots; slot++) {
      double share = column[slot] * inversePivot;
      weights[slot] += share * (share * leaving - 2 * overlap[slot]);
    }
  }
}
