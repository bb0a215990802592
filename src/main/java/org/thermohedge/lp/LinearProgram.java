package org.thermohedge.lp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A minimisation that can be extended and solved again. Variables are numbered from 0 as they are
 * added. One thread uses it, and closes it to free the native model.
 *
 * @hidden
 */
public final class LinearProgram implements AutoCloseable {
  /** Up to here ojAlgo from scratch is about as quick as OR-Tools, and needs no native code. */
  private static final int SMALL_ROWS = 60;

  /** A tree that outgrows this goes to SCIP, whose cuts and presolve then repay its start-up. */
  private static final int FEW_NODES = 400;

  /** Where there is no SCIP: a tree that still fits in a small heap. */
  private static final int MOST_NODES = 1_000_000;

  final List<Column> columns = new ArrayList<>();
  final List<LinearRow> rows = new ArrayList<>();
  final boolean mayGrow;
  private final Solver solver;
  private boolean mixedInteger;
  private @Nullable OrTools nativeModel;

  public LinearProgram(Solver solver) {
    this(solver, false);
  }

  private LinearProgram(Solver solver, boolean mayGrow) {
    this.solver = solver;
    this.mayGrow = mayGrow;
  }

  /** A program that is expected to gain variables between solves. */
  public static LinearProgram growing(Solver solver) {
    return new LinearProgram(solver, true);
  }

  /** Adds a real variable and returns its number. */
  public int addVariable(double lower, double upper, double cost) {
    columns.add(new Column(lower, upper, cost, false));
    return columns.size() - 1;
  }

  /** Adds real variables at no cost and returns the number of the first. */
  public int addVariables(double[] lower, double[] upper) {
    for (int j = 0; j < lower.length; j++) {
      addVariable(lower[j], upper[j], 0);
    }
    return columns.size() - lower.length;
  }

  /** Adds a whole variable and returns its number. */
  public int addInteger(double lower, double upper, double cost) {
    mixedInteger = true;
    columns.add(new Column(Math.ceil(lower), Math.floor(upper), cost, true));
    return columns.size() - 1;
  }

  /** Adds a constraint, as yet without terms. */
  public LinearRow addRow(double lower, double upper) {
    LinearRow row = new LinearRow(lower, upper);
    rows.add(row);
    return row;
  }

  public LinearRow atMost(double upper) {
    return addRow(Double.NEGATIVE_INFINITY, upper);
  }

  public LinearRow atLeast(double lower) {
    return addRow(lower, Double.POSITIVE_INFINITY);
  }

  public void setCost(int variable, double cost) {
    columns.set(variable, columns.get(variable).costing(cost));
  }

  public void addCost(int variable, double cost) {
    setCost(variable, columns.get(variable).cost() + cost);
  }

  public void clearCosts() {
    columns.replaceAll(column -> column.costing(0));
  }

  /** Minimises. Trouble in a solver comes back as a state, never as an exception. */
  public LpResult solve(Deadline deadline) {
    return solveBelow(Double.POSITIVE_INFINITY, deadline);
  }

  /**
   * As {@link #solve}, for a caller with no use for a cost at or above the cutoff. If nothing is
   * cheaper, the outcome may be optimal with a bound but no values.
   */
  public LpResult solveBelow(double cutoff, Deadline deadline) {
    if (!mixedInteger) {
      return relax(deadline);
    }
    if (columns.stream().anyMatch(column -> column.lower() > column.upper())) {
      return LpResult.without(LpResult.State.INFEASIBLE);
    }
    BranchAndBound tree = new BranchAndBound(columns, () -> relax(deadline), cutoff);
    LpResult outcome = tree.solve(solver == Solver.OJALGO ? MOST_NODES : FEW_NODES);
    if (solver == Solver.OJALGO || outcome.state() != LpResult.State.FAILED) {
      return outcome;
    }
    return NativeLibrary.load()
        ? OrTools.once(this, OrTools.Method.INTEGER, deadline)
        : new BranchAndBound(columns, () -> relax(deadline), cutoff).solve(MOST_NODES);
  }

  /** Solves the program as if every variable were real. */
  public LpResult relax(Deadline deadline) {
    if (deadline.passed()) {
      return LpResult.without(LpResult.State.TIME_LIMIT);
    }
    if (solver == Solver.AUTO && rows.size() <= SMALL_ROWS && nativeModel == null) {
      LpResult outcome = new OjAlgo(this, deadline).solve();
      if (outcome.state() != LpResult.State.FAILED) {
        return outcome;
      }
    }
    if (solver == Solver.OJALGO || !NativeLibrary.load()) {
      return new OjAlgo(this, deadline).solve();
    }
    if (nativeModel == null) {
      nativeModel = new OrTools(this, OrTools.Method.WARM);
    }
    LpResult outcome = nativeModel.solve(deadline);
    if (outcome.state() != LpResult.State.FAILED && outcome.state() != LpResult.State.UNBOUNDED) {
      return outcome;
    }
    close();
    return OrTools.once(this, OrTools.Method.CAREFUL, deadline);
  }

  /** The outcome for a solver's optimum, whose values are first moved inside their bounds. */
  LpResult optimum(double[] values) {
    double cost = 0;
    for (int j = 0; j < values.length; j++) {
      Column column = columns.get(j);
      values[j] = Vectors.clamp(values[j], column.lower(), column.upper());
      cost += column.cost() * values[j];
    }
    return Double.isFinite(cost)
        ? new LpResult(LpResult.State.OPTIMAL, cost, values)
        : LpResult.without(LpResult.State.FAILED);
  }

  @Override
  public void close() {
    if (nativeModel != null) {
      nativeModel.close();
      nativeModel = null;
    }
  }
}
