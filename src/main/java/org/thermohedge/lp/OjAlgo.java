package org.thermohedge.lp;

import java.util.Arrays;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RowsSupplier;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/** A program's linear relaxation on ojAlgo's simplex method, built anew for each solve. */
final class OjAlgo implements LpMethod {
  /** ojAlgo takes a reduced cost under 5e-8 for 0; this makes that 5e-11 of the largest cost. */
  private static final double LARGEST_COST = 1024;

  private final LinearProgram program;
  private final boolean revised;

  /** The revised method refactors as it goes; the other works on a tableau. */
  OjAlgo(LinearProgram program, boolean revised) {
    this.program = program;
    this.revised = revised;
  }

  /** At a limit on time or pivots, ojAlgo gives the state of its last phase and no bound. */
  @Override
  public Claim solve(Deadline deadline) {
    Optimisation.Options options = new Optimisation.Options();
    options.time_abort = deadline.millisLeft();
    options.time_suffice = options.time_abort;
    options.iterations_abort = program.mostPivots();
    options.sparse = revised ? Boolean.TRUE : null;
    RowsOfOneKind equalities = new RowsOfOneKind();
    RowsOfOneKind inequalities = new RowsOfOneKind();
    double[] cost = program.columns.stream().mapToDouble(Column::cost).toArray();
    double scale = LARGEST_COST / Vectors.unit(Vectors.largest(cost));
    Optimisation.Result result =
        builder(Vectors.scaled(cost, scale), equalities, inequalities).build(options).solve();
    return switch (result.getState()) {
      case OPTIMAL, DISTINCT -> {
        double[] values = new double[cost.length];
        Arrays.setAll(values, result::doubleValue);
        Access1D<?> multipliers = result.getDualSolution().orElseThrow().get();
        double[] prices = new double[program.rows.size()];
        inequalities.addPrices(prices, multipliers, 0, scale);
        equalities.addPrices(prices, multipliers, inequalities.count, scale);
        yield new Claim(LpResult.State.OPTIMAL, values, prices);
      }
      case INFEASIBLE -> Claim.of(LpResult.State.INFEASIBLE);
      case UNBOUNDED -> Claim.of(LpResult.State.UNBOUNDED);
      default -> Claim.unfinished(deadline);
    };
  }

  private LinearSolver.Builder builder(
      double[] cost, RowsOfOneKind equalities, RowsOfOneKind inequalities) {
    for (int i = 0; i < program.rows.size(); i++) {
      LinearRow row = program.rows.get(i);
      if (Double.isFinite(row.upper)) {
        (row.lower == row.upper ? equalities : inequalities).add(i, 1, row.upper);
      }
      if (Double.isFinite(row.lower) && row.lower != row.upper) {
        inequalities.add(i, -1, row.lower);
      }
    }
    // The builder cannot make a solver without rows.
    if (equalities.count + inequalities.count == 0) {
      inequalities.body.addRow();
      inequalities.count++;
    }
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(cost)
            .lower(program.columns.stream().mapToDouble(Column::lower).toArray())
            .upper(program.columns.stream().mapToDouble(Column::upper).toArray());
    if (equalities.count > 0) {
      builder.equalities(equalities.body, equalities.limits());
    }
    if (inequalities.count > 0) {
      builder.inequalities(inequalities.body, inequalities.limits());
    }
    return builder;
  }

  /** Rows of one kind, as the builder takes them. */
  private final class RowsOfOneKind {
    private final RowsSupplier<Double> body =
        R064Store.FACTORY.makeRowsSupplier(program.columns.size());
    private final double[] limits = new double[2 * program.rows.size() + 1];
    private final double[] signs = new double[limits.length];
    private final int[] origins = new int[limits.length];
    private int count;

    void add(int origin, double sign, double limit) {
      LinearRow row = program.rows.get(origin);
      origins[count] = origin;
      signs[count] = sign;
      var entries = body.addRow();
      for (int k = 0; k < row.size; k++) {
        entries.set(row.variables[k], sign * row.factors[k]);
      }
      limits[count++] = sign * limit;
    }

    /** ojAlgo's multiplier is what raising the limit of a row {@code <=} would save. */
    void addPrices(double[] prices, Access1D<?> multipliers, int first, double scale) {
      for (int k = 0; k < count && signs[k] != 0; k++) {
        prices[origins[k]] -= signs[k] * multipliers.doubleValue(first + k) / scale;
      }
    }

    R064Store limits() {
      return R064Store.wrap(Arrays.copyOf(limits, count));
    }
  }
}
