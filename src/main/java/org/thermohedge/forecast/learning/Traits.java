package org.thermohedge.forecast.learning;

import java.util.Arrays;

/**
 * Some aspects of an outlook, each a point to take distances from. They lie end to end, because
 * every step compares thousands of them.
 *
 * @param ends where each trait ends in the values
 */
record Traits(double[] values, int[] ends) {
  static Traits of(double[]... traits) {
    int[] ends = new int[traits.length];
    double[] values = new double[0];
    for (int trait = 0; trait < ends.length; trait++) {
      int start = values.length;
      ends[trait] = start + traits[trait].length;
      values = Arrays.copyOf(values, ends[trait]);
      System.arraycopy(traits[trait], 0, values, start, traits[trait].length);
    }
    return new Traits(values, ends);
  }

  int count() {
    return ends.length;
  }

  /**
   * Writes each trait's distance from another's, in the 1-norm, into one column of a table by
   * trait.
   */
  void distances(Traits other, double[][] table, int column) {
    for (int trait = 0, j = 0; trait < ends.length; trait++) {
      double sum = 0;
      for (; j < ends[trait]; j++) {
        sum += Math.abs(values[j] - other.values[j]);
      }
      table[trait][column] = sum;
    }
  }
}
