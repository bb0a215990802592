package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * Q(x, v) is the least {@code b . y} with {@code T x + W y + M v <= h}.
 *
 * @param lower the least value of each entry of y, or negative infinity
 * @param upper the largest value of each entry of y, or positive infinity
 */
@API(status = STABLE)
public record LinearRecourse(
    double[] b,
    double[][] t,
    double[][] w,
    double[][] m,
    double[] h,
    double[] lower,
    double[] upper)
    implements Recourse {
  @Override
  public LinearRecourse linear() {
    return this;
  }
}
