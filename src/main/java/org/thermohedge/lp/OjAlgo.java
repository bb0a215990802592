package org.thermohedge.lp;

import java.util.Arrays;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RowsSupplier;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * A program's linear relaxation on ojAlgo's simplex method, built anew for each solve. ojAlgo's
 * tolerances are absolute and cannot be set, so the program is scaled and the answer is checked.
 */
final class OjAlgo {
  private static final double FEASIBLE = 1e-8;

  /** ojAlgo takes a reduced cost under 5e-8 for 0; this makes that 5e-11 of the largest cost. */
  private static final double LARGEST_COST = 1024;

  /** Without a limit, a simplex method that cycles never returns. */
  private static final int PIVOTS_PER_LINE = 200;

  private final LinearProgram program;
  private final Deadline deadline;

  OjAlgo(LinearProgram program, Deadline deadline) {
    this.program = program;
    this.deadline = deadline;
  }

  /**
   * An optimum is checked, and any other answer is asked for again: on a scaled copy, and then of
   * the revised method, which refactors as it goes. Two alike are believed.
   */
  LpResult solve() {
    LpResult first = solve(false);
    if (first.isOptimal() || first.state() == LpResult.State.TIME_LIMIT) {
      return first;
    }
    Equilibrated scaled = new Equilibrated(program);
    LpResult second = new OjAlgo(scaled.copy, deadline).solve(false);
    if (!second.isOptimal()
        && (second.state() == LpResult.State.FAILED || second.state() != first.state())) {
      second = new OjAlgo(scaled.copy, deadline).solve(true);
    }
    return second.isOptimal() ? program.optimum(scaled.original(second.values())) : second;
  }

  private LpResult solve(boolean revised) {
    Optimisation.Options options = new Optimisation.Options();
    options.time_abort = deadline.millisLeft();
    options.time_suffice = options.time_abort;
    options.iterations_abort = PIVOTS_PER_LINE * (program.rows.size() + program.columns.size());
    options.sparse = revised ? Boolean.TRUE : null;
    Optimisation.Result result;
    try {
      result = builder().build(options).solve();
    } catch (RuntimeException e) {
      return LpResult.without(LpResult.State.FAILED);
    }
    return switch (result.getState()) {
      case OPTIMAL, DISTINCT -> checked(result);
      case INFEASIBLE -> LpResult.without(LpResult.State.INFEASIBLE);
      case UNBOUNDED -> LpResult.without(LpResult.State.UNBOUNDED);
      default -> LpResult.unfinished(deadline);
    };
  }

  private LinearSolver.Builder builder() {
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
    Block equalities = new Block();
    Block inequalities = new Block();
    for (LinearRow row : program.rows) {
      if (Double.isFinite(row.upper)) {
        (row.lower == row.upper ? equalities : inequalities).add(row, 1, row.upper);
      }
      if (Double.isFinite(row.lower) && row.lower != row.upper) {
        inequalities.add(row, -1, row.lower);
      }
    }
    // The builder cannot make a solver without rows.
    if (equalities.count + inequalities.count == 0) {
      inequalities.add(new LinearRow(0, 0), 1, 0);
    }
    double scale = LARGEST_COST / Vectors.unit(Vectors.largest(cost));
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(Vectors.scaled(cost, scale)).lower(lower).upper(upper);
    if (equalities.count > 0) {
      builder.equalities(equalities.body, equalities.limits());
    }
    if (inequalities.count > 0) {
      builder.inequalities(inequalities.body, inequalities.limits());
    }
    return builder;
  }

  private LpResult checked(Optimisation.Result result) {
    double[] values = new double[program.columns.size()];
    Arrays.setAll(values, result::doubleValue);
    LpResult outcome = program.optimum(values);
    for (LinearRow row : program.rows) {
      if (!(row.violation(values) <= FEASIBLE)) {
        return LpResult.without(LpResult.State.FAILED);
      }
    }
    return outcome;
  }

  /** Rows of one kind, as the builder takes them. */
  private final class Block {
    private final RowsSupplier<Double> body =
        R064Store.FACTORY.makeRowsSupplier(program.columns.size());
    private final double[] limits = new double[2 * program.rows.size() + 1];
    private int count;

    void add(LinearRow row, double sign, double limit) {
      var entries = body.addRow();
      for (int k = 0; k < row.size; k++) {
        entries.set(row.variables[k], sign * row.factors[k]);
      }
      limits[count++] = sign * limit;
    }

    R064Store limits() {
      return R064Store.wrap(Arrays.copyOf(limits, count));
    }
  }
}
