package org.thermohedge.ccg.master;

import org.hipparchus.analysis.solvers.BrentSolver;

/** The distributions p with {@code sum p ln(p / nominal) <= rho}. */
record KlBall(double[] nominal, double rho) {
  /** A tilt at which costs that differ by more than rounding have lost all their weight. */
  private static final double STEEPEST = 1e15;

  private static final int MOST_EVALUATIONS = 10_000;

  /** The p that maximises {@code p . costs}: the nominal one, tilted by {@code exp(t * costs)}. */
  double[] worst(double[] costs) {
    double most = Double.NEGATIVE_INFINITY;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < costs.length; k++) {
      if (nominal[k] > 0) {
        most = Math.max(most, costs[k]);
        least = Math.min(least, costs[k]);
      }
    }
    if (rho == 0 || most == least) {
      return nominal;
    }
    double[] scaled = new double[costs.length];
    for (int k = 0; k < costs.length; k++) {
      scaled[k] = nominal[k] > 0 ? (costs[k] - most) / (most - least) : 0;
    }
    return tilted(scaled, tiltAtTheEdge(scaled));
  }

  private double tiltAtTheEdge(double[] scaled) {
    double inside = 0;
    double outside = 1;
    while (divergence(scaled, outside) < rho) {
      if (outside > STEEPEST) {
        return outside;
      }
      inside = outside;
      outside *= 8;
    }
    return new BrentSolver(1e-14, 1e-15, 0)
        .solve(MOST_EVALUATIONS, t -> t == 0 ? -rho : divergence(scaled, t) - rho, inside, outside);
  }

  private double[] tilted(double[] scaled, double t) {
    double[] p = new double[scaled.length];
    double total = 0;
    for (int k = 0; k < p.length; k++) {
      p[k] = nominal[k] * Math.exp(t * scaled[k]);
      total += p[k];
    }
    for (int k = 0; k < p.length; k++) {
      p[k] /= total;
    }
    return p;
  }

  private double divergence(double[] scaled, double t) {
    double[] p = tilted(scaled, t);
    double sum = 0;
    for (int k = 0; k < p.length; k++) {
      sum += p[k] > 0 ? p[k] * Math.log(p[k] / nominal[k]) : 0;
    }
    return sum;
  }
}
