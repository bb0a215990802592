package org.thermohedge.lp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A minimisation that can be extended and solved again. Variables are numbered from 0 as they are
 * added. One thread uses it, and closes it to free the native model.
 */
public final class LinearProgram implements AutoCloseable {
  /** Up to here ojAlgo from scratch is about as quick as OR-Tools, and needs no native code. */
  private static final int SMALL_ROWS = 60;

  final List<Column> columns = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  private final Solver solver;
  private boolean mixedInteger;
  private @Nullable Backend nativeModel;

  public LinearProgram(Solver solver) {
    this.solver = solver;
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

  /** Adds a whole variable, before the first solve, and returns its number. */
  public int addInteger(double lower, double upper, double cost) {
    mixedInteger = true;
    columns.add(new Column(Math.ceil(lower), Math.floor(upper), cost, true));
    return columns.size() - 1;
  }

  /** Adds a constraint, as yet without terms. */
  public Row addRow(double lower, double upper) {
    Row row = new Row(lower, upper);
    rows.add(row);
    return row;
  }

  public Row atMost(double upper) {
    return addRow(Double.NEGATIVE_INFINITY, upper);
  }

  public Row atLeast(double lower) {
    return addRow(lower, Double.POSITIVE_INFINITY);
  }

  public void setCost(int variable, double cost) {
    columns.set(variable, columns.get(variable).costing(cost));
  }

  /** Minimises. Trouble in a solver comes back as a state, never as an exception. */
  public Outcome solve(Deadline deadline) {
    if (deadline.passed()) {
      return Outcome.without(Outcome.State.TIME_LIMIT);
    }
    if (columns.stream().anyMatch(column -> column.lower() > column.upper())) {
      return Outcome.without(Outcome.State.INFEASIBLE);
    }
    boolean small = !mixedInteger && rows.size() <= SMALL_ROWS && nativeModel == null;
    if (solver == Solver.AUTO && small) {
      Outcome outcome = new OjAlgo(this).solve(deadline);
      if (outcome.state() != Outcome.State.FAILED || !NativeLibrary.load()) {
        return outcome;
      }
    }
    if (solver == Solver.OJALGO || !NativeLibrary.load()) {
      return (mixedInteger ? new BranchAndBound(this, new OjAlgo(this)) : new OjAlgo(this))
          .solve(deadline);
    }
    if (nativeModel == null) {
      nativeModel = new OrTools(this, mixedInteger);
    }
    return nativeModel.solve(deadline);
  }

  double cost(double[] values) {
    double sum = 0;
    for (int j = 0; j < values.length; j++) {
      sum += columns.get(j).cost() * values[j];
    }
    return sum;
  }

  @Override
  public void close() {
    if (nativeModel != null) {
      nativeModel.close();
      nativeModel = null;
    }
  }
}
