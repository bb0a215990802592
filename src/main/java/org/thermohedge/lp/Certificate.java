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

  /** A sum, and the sum of its terms' magnitudes. */
  private record DualSum(double value, double size) {}

  private final LinearProgram program;
  private final double[] values;
  private final double[] prices;

  /** The least of y . r. */
  private final DualSum ofRows;

  /** A'y, and for each entry the sum of its terms' magnitudes. */
  private final double[] priced;

  private final double[] terms;

  Certificate(LinearProgram program, double[] values, double[] prices) {
    this.program = program;
    this.values = values;
    this.prices = prices;
    priced = new double[values.length];
    terms = new double[values.length];
    double sum = 0;
    double size = 0;
    for (int i = 0; i < prices.length; i++) {
      LinearRow row = program.rows.get(i);
      double limit = prices[i] > 0 ? row.lower : row.upper;
      if (prices[i] != 0 && Double.isFinite(limit)) {
        sum += prices[i] * limit;
        size += Math.abs(prices[i] * limit);
        price(row, prices[i]);
      }
    }
    ofRows = new DualSum(sum, size);
  }

  private void price(LinearRow row, double price) {
    int[] variables = row.variables;
    double[] factors = row.factors;
    for (int k = 0, end = row.size; k < end; k++) {
      double term = price * factors[k];
      priced[variables[k]] += term;
      terms[variables[k]] += Math.abs(term);
    }
  }

  private DualSum bound(double costShare, double[] costChange) {
    double sum = ofRows.value();
    double size = ofRows.size();
    double noise = FLAT + ROUNDING * Vectors.largest(prices);
    for (int j = 0; j < values.length; j++) {
      Column column = program.columns.get(j);
      double reduced =
          costShare * column.cost() - priced[j] + (j < costChange.length ? costChange[j] : 0);
      double cheapest = reduced > 0 ? column.lower() : column.upper();
      boolean flat = Math.abs(reduced) <= noise + FLAT * terms[j];
      double term = reduced * (flat ? values[j] : cheapest);
      sum += term;
      size += Math.abs(term);
    }
    return new DualSum(sum, size);
  }

  /** The optimum, if the values meet the rows and the duals prove their cost; else a failure. */
  LpResult optimum() {
    double cost = costIfFeasible(program, values);
    DualSum dual = bound(1, new double[0]);
    double room = AGREEMENT * Math.max(1, Math.abs(cost)) + ROUNDING * dual.size();
    return Double.isFinite(room) && Math.abs(cost - dual.value()) <= room
        ? new LpResult(State.OPTIMAL, Math.min(cost, dual.value()), values, prices)
        : LpResult.without(State.FAILED);
  }

  /** What the same duals prove if the first costs change by so much. */
  double boundWith(double[] costChange) {
    return bound(1, costChange).value();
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
    DualSum dual = new Certificate(program, anywhere, prices).bound(0, new double[0]);
    return dual.value() > FLAT + ROUNDING * dual.size();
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
