package org.thermohedge.forecast;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.thermohedge.uncertainty.Polytope;

/**
 * One subset of forecast errors, in K. An interval has one entry and is picked anew at every step;
 * a tube has an entry per step ahead and is picked once for the whole horizon.
 *
 * @param probability NaN where none is known
 */
@API(status = STABLE)
public record ErrorSubset(double[] min, double[] max, boolean tube, double probability) {
  /** The same limits at every step. */
  public static ErrorSubset interval(double min, double max, double probability) {
    return new ErrorSubset(new double[] {min}, new double[] {max}, false, probability);
  }

  /** The least error so many steps ahead. */
  public double minAt(int ahead) {
    return min[tube ? ahead : 0];
  }

  /** The largest error so many steps ahead. */
  public double maxAt(int ahead) {
    return max[tube ? ahead : 0];
  }

  /** The same limits with another probability. */
  @API(status = INTERNAL)
  public ErrorSubset withProbability(double share) {
    return new ErrorSubset(min, max, tube, share);
  }

  Polytope box(int horizon) {
    int size = tube ? horizon : 1;
    return Polytope.box(Arrays.copyOf(min, size), Arrays.copyOf(max, size));
  }
}
