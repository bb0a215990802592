package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** The optimum lies between these two, either of which may be infinite. */
@API(status = STABLE)
public record Bounds(double lower, double upper) {
  static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** {@code (upper - lower) / max(1, |upper|)}; infinite if either bound is. */
  public double gap() {
    return Double.isFinite(upper - lower)
        ? (upper - lower) / Math.max(1, Math.abs(upper))
        : Double.POSITIVE_INFINITY;
  }
}
