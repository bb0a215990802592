package org.thermohedge.ccg.search;

import org.thermohedge.ccg.LinearRecourse;
import org.thermohedge.ccg.Stop;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Solvers;
import org.thermohedge.lp.Vectors;

/**
 * Finds a local worst case by alternating between the best duals for v and the best v for the
 * duals. Every value that a general search reports comes from here, at an exact point of the
 * region, so a mixed-integer solver's tolerances never reach the master.
 */
final class Ascent implements AutoCloseable {
  /** A total violation up to this, against the size of the rows, is the master's own tolerance. */
  private static final double SERVED = 1e-8;

  private static final double RISE = 1e-11;

  /** Q at a point, and a subgradient in v; if Q is infinite, of the violation instead. */
  private record Subgradient(double cost, double[] slope) {}

  private final Dual prices;
  private final Dual violation;
  private final Deadline deadline;

  Ascent(LinearRecourse recourse, Solvers solvers, Deadline deadline) {
    prices = new Dual(recourse, Dual.Pricing.COST, solvers);
    violation = new Dual(recourse, Dual.Pricing.VIOLATION, solvers);
    this.deadline = deadline;
  }

  static boolean beats(WorstCase challenger, WorstCase holder) {
    return challenger.value() > holder.value() + RISE * Math.max(1, Math.abs(holder.value()));
  }

  /** The end of the climb from a point of the region. Its bound says nothing. */
  WorstCase from(double[] start, double[] x, Region region, TransportCost transport) {
    double[] v = start;
    while (true) {
      Subgradient subgradient = subgradient(x, v);
      if (Double.isInfinite(subgradient.cost())) {
        return new WorstCase(
            region.best(subgradient.slope(), TransportCost.none(v.length)), subgradient.cost());
      }
      WorstCase here = new WorstCase(v, subgradient.cost() - transport.at(v));
      double[] next = region.best(subgradient.slope(), transport);
      double rise = Vectors.dot(subgradient.slope(), next) - Vectors.dot(subgradient.slope(), v);
      if (!beats(new WorstCase(next, subgradient.cost() + rise - transport.at(next)), here)) {
        return here;
      }
      v = next;
    }
  }

  private Subgradient subgradient(double[] x, double[] v) {
    LpResult outcome = prices.solveAt(x, v, 0, deadline);
    if (!outcome.isOptimal()) {
      LpResult ray =
          Stop.unlessOptimal(violation.solveAt(x, v, 0, deadline), "the recourse's feasibility");
      double size = 1;
      for (int i = 0; i < prices.recourse.h().length; i++) {
        size = Math.max(size, ray.values()[i] * Math.abs(prices.recourse.h()[i]));
      }
      if (-ray.bound() > SERVED * size) {
        return new Subgradient(Double.POSITIVE_INFINITY, violation.slope(ray.values(), v.length));
      }
      outcome = Stop.unlessOptimal(prices.solveAt(x, v, -ray.bound(), deadline), "the recourse");
    }
    return new Subgradient(-outcome.bound(), prices.slope(outcome.values(), v.length));
  }

  @Override
  public void close() {
    prices.close();
    violation.close();
  }
}
