package org.thermohedge.uncertainty;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * Observed values of the uncertain vector.
 *
 * @param points a row for each sample
 * @param weights their probabilities, which sum to 1
 */
@API(status = STABLE)
public record Samples(double[][] points, double[] weights) {
  /** These points, all with the same weight. */
  public static Samples equallyLikely(double[][] points) {
    double[] weights = new double[points.length];
    Arrays.fill(weights, 1.0 / points.length);
    return new Samples(points, weights);
  }
}
