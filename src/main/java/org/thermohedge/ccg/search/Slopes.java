package org.thermohedge.ccg.search;

import org.thermohedge.ccg.LinearRecourse;
import org.thermohedge.ccg.Stop;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Solvers;
import org.thermohedge.lp.Vectors;

/**
 * The range of each entry of {@code M' pi} over all feasible duals, found by linear programs. These
 * are the only big-Ms that a search uses; an entry may be infinite.
 */
record Slopes(double[] least, double[] most) {
  /** Covers the tolerance of the programs that find the range. */
  private static final double MARGIN = 1 + 1e-7;

  /** A slope this small, against the column of M, is rounding. */
  private static final double FLAT = 1e-13;

  /** The ranges, widened to include 0. */
  static Slopes of(
      LinearRecourse recourse,
      int dimension,
      Dual.Pricing pricing,
      Solvers solvers,
      Deadline deadline) {
    Slopes slopes = new Slopes(new double[dimension], new double[dimension]);
    try (Dual dual = new Dual(recourse, pricing, solvers)) {
      dual.program.scaleCosts(0);
      for (int j = 0; j < dimension; j++) {
        double[] column = Vectors.column(recourse.m(), j);
        slopes.most[j] = reach(dual, column, deadline);
        slopes.least[j] = -reach(dual, Vectors.scaled(column, -1), deadline);
      }
    }
    return slopes;
  }

  private static double reach(Dual dual, double[] column, Deadline deadline) {
    double unit = Vectors.unit(Vectors.largest(column));
    boolean rises = false;
    for (int i = 0; i < column.length; i++) {
      dual.program.setCost(i, -column[i] / unit);
      rises |= column[i] > 0;
    }
    if (!rises) {
      return 0;
    }
    LpResult outcome = dual.program.solve(deadline);
    if (outcome.state() == LpResult.State.TIME_LIMIT) {
      throw Stop.outOfTime();
    }
    if (!outcome.isOptimal()) {
      return Double.POSITIVE_INFINITY;
    }
    return -outcome.bound() > FLAT ? -outcome.bound() * unit * MARGIN : 0;
  }

  double steepest(int entry) {
    return Math.max(most[entry], -least[entry]);
  }

  /** The most by which the dual's objective can differ between two points of a region. */
  double largestChange(Region region) {
    double[] lower = region.corner(-1);
    double[] upper = region.corner(1);
    double sum = 0;
    for (int j = 0; j < lower.length; j++) {
      sum += Double.isFinite(steepest(j)) ? steepest(j) * (upper[j] - lower[j]) : steepest(j);
    }
    return sum;
  }
}
