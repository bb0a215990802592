package org.thermohedge.lp;

import java.util.ArrayList;
import java.util.List;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * A minimisation that can be extended and solved again. Variables are numbered from 0 as they are
 * added. One thread uses it, and closes it to free the native model.
 *
 * <p>The tolerances are absolute, so values and costs should be of the order of 1. {@link
 * #solveOnce} and {@link #relaxOnce} see to that themselves.
 *
 * @hidden
 */
public final class LinearProgram implements AutoCloseable {
  /** Without a limit, a simplex method that cycles or stalls never returns. */
  private static final int PIVOTS_PER_LINE = 50;

  /**
   * The dual simplex method passes over all rows at each pivot, and past so many others are
   * quicker.
   */
  private static final int MANY_ROWS = 20_000;

  final List<Column> columns = new ArrayList<>();
  final List<LinearRow> rows = new ArrayList<>();
  final boolean mayGrow;
  final Solvers solvers;
  private final CheckedSolver relaxation = new CheckedSolver(this);

  public LinearProgram(Solver solver) {
    this(new Solvers(solver));
  }

  /** One of several programs whose failures are recorded together. */
  public LinearProgram(Solvers solvers) {
    this(solvers, false);
  }

  private LinearProgram(Solvers solvers, boolean mayGrow) {
    this.solvers = solvers;
    this.mayGrow = mayGrow;
  }

  /** A program that is expected to gain variables between solves. */
  public static LinearProgram growing(Solvers solvers) {
    return new LinearProgram(solvers, true);
  }

  /** Adds a real variable and returns its number. */
  public int addVariable(double lower, double upper, double cost) {
    return add(new Column(lower, upper, cost, false));
  }

  /** Adds real variables at no cost and returns the number of the first. */
  public int addVariables(double[] lower, double[] upper) {
    for (int j = 0; j < lower.length; j++) {
      addVariable(lower[j], upper[j], 0);
    }
    return columns.size() - lower.length;
  }

  /** Adds an integer variable and returns its number. */
  public int addInteger(double lower, double upper, double cost) {
    return add(new Column(Math.ceil(lower), Math.floor(upper), cost, true));
  }

  int add(Column column) {
    // A long program has long runs of equal columns, which can then be one object.
    Column last = columns.isEmpty() ? column : columns.get(columns.size() - 1);
    columns.add(last.isLike(column) ? last : column);
    return columns.size() - 1;
  }

  /** Adds a constraint, as yet without terms. */
  public LinearRow addRow(double lower, double upper) {
    LinearRow row = new LinearRow(rows.size(), lower, upper);
    rows.add(row);
    return row;
  }

  /**
   * Adds a constraint that shares these terms, as a long program's rows can. Do not truncate it.
   */
  public void addRow(double lower, double upper, SparseRow terms) {
    LinearRow row = addRow(lower, upper);
    row.variables = terms.index();
    row.factors = terms.value();
    row.size = row.variables.length;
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

  public void setBounds(int variable, double lower, double upper) {
    columns.set(variable, columns.get(variable).within(lower, upper));
  }

  public int variables() {
    return columns.size();
  }

  /**
   * The Lagrangian bound that the duals of the last {@link #relax} prove, if the first costs change
   * by so much. That solve must have been optimal, and the program unchanged since.
   */
  public double boundWith(double[] costChange) {
    return relaxation.boundWith(costChange);
  }

  public void addCost(int variable, double cost) {
    setCost(variable, columns.get(variable).cost() + cost);
  }

  public void scaleCosts(double factor) {
    for (int j = 0; j < columns.size(); j++) {
      setCost(j, factor * columns.get(j).cost());
    }
  }

  /** Minimises. Trouble in a solver comes back as a state, never as an exception. */
  public LpResult solve(Deadline deadline) {
    return solveBelow(Double.POSITIVE_INFINITY, deadline);
  }

  /**
   * As {@link #solve}, for a caller with no use for a cost at or above the cutoff. If nothing is
   * cheaper, the result may be optimal with a bound but no values.
   */
  public LpResult solveBelow(double cutoff, Deadline deadline) {
    return solve(cutoff, 0, BranchAndBound.MOST_NODES, deadline);
  }

  private LpResult solve(double cutoff, double gap, int mostNodes, Deadline deadline) {
    for (Column column : columns) {
      if (column.integer()) {
        return new BranchAndBound(this, mostNodes).best(cutoff, gap, deadline);
      }
    }
    return relax(deadline);
  }

  /** Solves the program as if every variable were real. */
  public LpResult relax(Deadline deadline) {
    return relaxation.solve(deadline);
  }

  /** Minimises a program in any units and of any size, to a relative gap or a number of nodes. */
  public LpResult solveOnce(double gap, int mostNodes, Deadline deadline) {
    Rescaled rescaled = new Rescaled(this);
    try (LinearProgram copy = rescaled.copy) {
      return rescaled.original(copy.solve(Double.POSITIVE_INFINITY, gap, mostNodes, deadline));
    }
  }

  /** As {@link #relax}, for a program in any units and of any size. */
  public LpResult relaxOnce(Deadline deadline) {
    Rescaled rescaled = new Rescaled(this);
    try (LinearProgram copy = rescaled.copy) {
      return rescaled.original(copy.relax(deadline));
    }
  }

  /** Each time that a solver failed on this program, so that the next was asked. */
  public List<SolverFailure> failures() {
    return solvers.failures();
  }

  /** Whether each solve takes seconds, and starts anew. */
  public boolean isLarge() {
    return rows.size() > MANY_ROWS && !mayGrow;
  }

  /** The objective at these values. */
  public double cost(double[] values) {
    double cost = 0;
    for (int j = 0; j < values.length; j++) {
      cost += columns.get(j).cost() * values[j];
    }
    return cost;
  }

  int mostPivots() {
    return PIVOTS_PER_LINE * (20 + rows.size() + columns.size());
  }

  @Override
  public void close() {
    relaxation.close();
  }
}
