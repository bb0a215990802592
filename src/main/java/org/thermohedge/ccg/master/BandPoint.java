package org.thermohedge.ccg.master;

import org.thermohedge.ccg.SparseProblem.SparseBand;

/** One value of v, as the range of each entry r of H x within which the band costs nothing. */
final class BandPoint {
  /** The breakpoints of each row's two hinges; infinite for a hinge that costs nothing. */
  final double[] low;

  final double[] high;

  /** The penalty at the response that it was last evaluated at. */
  double cost;

  BandPoint(SparseBand band, double[] v) {
    low = new double[band.free().length];
    high = new double[low.length];
    for (int i = 0; i < low.length; i++) {
      double level = band.free()[i] + band.g()[i].dot(v);
      boolean priced = band.penalty()[i] > 0;
      low[i] = priced ? band.min()[i] - level : Double.NEGATIVE_INFINITY;
      high[i] = priced ? band.max()[i] - level : Double.POSITIVE_INFINITY;
    }
  }

  /** Sets the cost, given the only rows in which the response can be out of range. */
  void evaluate(double[] response, int[] rows, double[] penalty) {
    double sum = 0;
    for (int i : rows) {
      if (response[i] < low[i]) {
        sum += penalty[i] * (low[i] - response[i]);
      } else if (response[i] > high[i]) {
        sum += penalty[i] * (response[i] - high[i]);
      }
    }
    cost = sum;
  }
}
