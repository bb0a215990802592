package org.thermohedge.lp;

import org.thermohedge.lp.LpResult.State;

/**
 * Checks a solver's claim against a well-scaled program. For any duals y on the rows, no solution
 * costs less than the least of {@code y . r + (c - A'y) . x} over the bounds of x and of the rows'
 * sums r. That is the only bound that this package reports for a linear program.
 */
final class Certificate {
  private static final double FEASIBLE = 1e-8;

  /** A reduced cost counts as 0 up to this share of its own terms, or of 1. */
  private static final double FLAT = 1e-9;

  /** What rounding leaves of the largest number in a sum. */
  private static final double ROUNDING = 1e-13;

  /** How far apart the cost and the bound may be in an optimum. */
  private static final double AGREEMENT = 1e-7;

  private double bound;

  /** The sum of the magnitudes of the bound's terms. */
  private double size;

  private Certificate(
      LinearProgram program,
      double[] prices,
      double[] values,
      double costShare,
      double[] costChange) {
    double[] priced = new double[values.length];
    double[] terms = new double[values.length];
    for (int i = 0; i < prices.length; i++) {
      LinearRow row = program.rows.get(i);
      double limit = prices[i] > 0 ? row.lower : row.upper;
      if (prices[i] != 0 && Double.isFinite(limit)) {
        add(prices[i] * limit);
        for (int k = 0; k < row.size; k++) {
          double term = prices[i] * row.factors[k];
          priced[row.variables[k]] += term;
          terms[row.variables[k]] += Math.abs(term);
        }
      }
    }
    double noise = FLAT + ROUNDING * Vectors.largest(prices);
    for (int j = 0; j < values.length; j++) {
      Column column = program.columns.get(j);
      double reduced =
          costShare * column.cost() - priced[j] + (j < costChange.length ? costChange[j] : 0);
      double cheapest = reduced > 0 ? column.lower() : column.upper();
      boolean flat = Math.abs(reduced) <= noise + FLAT * terms[j];
      add(reduced * (flat ? values[j] : cheapest));
    }
  }

  private void add(double term) {
    bound += term;
    size += Math.abs(term);
  }

  /** The optimum, if the values meet the rows and the duals prove their cost; else a failure. */
  static LpResult ofOptimum(LinearProgram program, double[] values, double[] prices) {
    double cost = costIfFeasible(program, values);
    Certificate dual = new Certificate(program, prices, values, 1, new double[0]);
    double room = AGREEMENT * Math.max(1, Math.abs(cost)) + ROUNDING * dual.size;
    return Double.isFinite(room) && Math.abs(cost - dual.bound) <= room
        ? new LpResult(State.OPTIMAL, Math.min(cost, dual.bound), values, prices)
        : LpResult.without(State.FAILED);
  }

  static double bound(
      LinearProgram program, double[] values, double[] prices, double[] costChange) {
    return new Certificate(program, prices, values, 1, costChange).bound;
  }

  /** Moves the values inside their bounds. Their cost is infinite if they then break a row. */
  static double costIfFeasible(LinearProgram program, double[] values) {
    for (int j = 0; j < values.length; j++) {
      Column column = program.columns.get(j);
      values[j] = Vectors.clamp(values[j], column.lower(), column.upper());
    }
    for (LinearRow row : program.rows) {
      if (!(row.violation(values) <= FEASIBLE)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return program.cost(values);
  }

  /** Whether these duals prove a bound above 0 on the program without its costs. */
  static boolean provesInfeasible(LinearProgram program, double[] prices) {
    double[] anywhere = new double[program.columns.size()];
    for (int j = 0; j < anywhere.length; j++) {
      anywhere[j] =
          Vectors.clamp(0, program.columns.get(j).lower(), program.columns.get(j).upper());
    }
    Certificate dual = new Certificate(program, prices, anywhere, 0, new double[0]);
    return dual.bound > FLAT + ROUNDING * dual.size;
  }

  /** The least total violation of the rows. It always has an optimum, above 0 if they conflict. */
  static LinearProgram violation(LinearProgram program) {
    LinearProgram elastic = new LinearProgram(program.solvers);
    program.columns.forEach(column -> elastic.addVariable(column.lower(), column.upper(), 0));
    for (LinearRow row : program.rows) {
      elastic
          .addRow(row.lower, row.upper)
          .addAll(row)
          .add(elastic.addVariable(0, Double.POSITIVE_INFINITY, 1), 1)
          .add(elastic.addVariable(0, Double.POSITIVE_INFINITY, 1), -1);
    }
    return elastic;
  }

  /** The best direction that no limit stops. It always has an optimum, below 0 if one gains. */
  static LinearProgram directions(LinearProgram program) {
    LinearProgram cone = new LinearProgram(program.solvers);
    for (Column column : program.columns) {
      cone.addVariable(
          Double.isFinite(column.lower()) ? 0 : -1,
          Double.isFinite(column.upper()) ? 0 : 1,
          column.cost());
    }
    for (LinearRow row : program.rows) {
      cone.addRow(
              Double.isFinite(row.lower) ? 0 : row.lower,
              Double.isFinite(row.upper) ? 0 : row.upper)
          .addAll(row);
    }
    return cone;
  }
}
