package org.thermohedge.ccg.search;

import java.util.Arrays;
import org.thermohedge.lp.Vectors;

/**
 * The Lagrangian cost of moving a sample at the centre to v: {@code rate * |v - centre|_1 + tilt .
 * (v - centre)}. The rate is the multiplier of the Wasserstein radius; only the envelope has a
 * tilt.
 */
public record TransportCost(double[] centre, double rate, double[] tilt) {
  public static TransportCost none(int dimension) {
    return new TransportCost(new double[dimension], 0, new double[dimension]);
  }

  boolean isNone() {
    return rate == 0 && Vectors.largest(tilt) == 0;
  }

  double at(double[] v) {
    double sum = 0;
    for (int j = 0; j < v.length; j++) {
      sum += at(j, v[j]);
    }
    return sum;
  }

  double at(int entry, double value) {
    double move = value - centre[entry];
    return rate * Math.abs(move) + tilt[entry] * move;
  }

  /** The transport cost on one stage's block. */
  TransportCost block(int first, int size) {
    return new TransportCost(
        Arrays.copyOfRange(centre, first, first + size),
        rate,
        Arrays.copyOfRange(tilt, first, first + size));
  }

  TransportCost times(double factor) {
    return new TransportCost(centre, factor * rate, Vectors.scaled(tilt, factor));
  }
}
