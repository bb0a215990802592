package org.thermohedge.uncertainty;

import java.util.Arrays;

/**
 * Observed values of the uncertain vector.
 *
 * @param points a row for each sample
 * @param weights their probabilities, which sum to 1
 */
public record Samples(double[][] points, double[] weights) {
  /** These points, all with the same weight. */
  public static Samples equallyLikely(double[][] points) {
    double[] weights = new double[points.length];
    Arrays.fill(weights, 1.0 / points.length);
    return new Samples(points, weights);
  }
}
