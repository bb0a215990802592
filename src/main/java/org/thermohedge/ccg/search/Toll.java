package org.thermohedge.ccg.search;

import java.util.Arrays;
import org.thermohedge.lp.Vectors;

/** What the adversary pays to pick v: {@code rate * |v - centre|_1 + tilt . (v - centre)}. */
public record Toll(double[] centre, double rate, double[] tilt) {
  public static Toll none(int dimension) {
    return new Toll(new double[dimension], 0, new double[dimension]);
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

  /** The toll on one stage's block. */
  Toll block(int first, int size) {
    return new Toll(
        Arrays.copyOfRange(centre, first, first + size),
        rate,
        Arrays.copyOfRange(tilt, first, first + size));
  }

  Toll times(double factor) {
    return new Toll(centre, factor * rate, Vectors.scaled(tilt, factor));
  }
}
