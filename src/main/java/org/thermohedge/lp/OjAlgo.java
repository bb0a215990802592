package org.thermohedge.lp;

import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** A program's linear relaxation on ojAlgo's simplex method, built anew for each solve. */
final class OjAlgo implements Backend {
  private static final double FEASIBLE = 1e-7;

  static {
    // Otherwise ojAlgo writes a notice about hardware profiles to standard output.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  private final LinearProgram program;

  OjAlgo(LinearProgram program) {
    this.program = program;
  }

  @Override
  public Outcome solve(Deadline deadline) {
    int n = program.columns.size();
    double[] lower = new double[n];
    double[] upper = new double[n];
    double[] cost = new double[n];
    for (int j = 0; j < n; j++) {
      Column column = program.columns.get(j);
      lower[j] = column.lower();
      upper[j] = column.upper();
      cost[j] = column.cost();
    }
    LinearSolver.Builder builder = LinearSolver.newBuilder(cost).lower(lower).upper(upper);
    for (Row row : program.rows) {
      if (row.lower == row.upper) {
        builder.equality(row.upper, dense(row, 1));
        continue;
      }
      if (Double.isFinite(row.upper)) {
        builder.inequality(row.upper, dense(row, 1));
      }
      if (Double.isFinite(row.lower)) {
        builder.inequality(-row.lower, dense(row, -1));
      }
    }
    Optimisation.Options options = new Optimisation.Options();
    options.time_abort = deadline.millisLeft();
    Optimisation.Result result = builder.build(options).solve();
    if (!result.getState().isOptimal()) {
      return Outcome.without(
          switch (result.getState()) {
            case INFEASIBLE -> Outcome.State.INFEASIBLE;
            case UNBOUNDED -> Outcome.State.UNBOUNDED;
            default -> deadline.passed() ? Outcome.State.TIME_LIMIT : Outcome.State.FAILED;
          });
    }
    double[] values = new double[n];
    for (int j = 0; j < n; j++) {
      values[j] = Math.max(lower[j], Math.min(upper[j], result.doubleValue(j)));
    }
    return program.rows.stream().allMatch(row -> row.violation(values) <= FEASIBLE)
        ? new Outcome(Outcome.State.OPTIMAL, program.cost(values), values)
        : Outcome.without(Outcome.State.FAILED);
  }

  private double[] dense(Row row, double scale) {
    double[] factors = new double[program.columns.size()];
    for (int k = 0; k < row.size; k++) {
      factors[row.variables[k]] = scale * row.factors[k];
    }
    return factors;
  }
}
