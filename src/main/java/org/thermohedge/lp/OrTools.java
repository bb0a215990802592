package org.thermohedge.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;

/** A program mirrored in one native model. Only what has changed since the last solve is sent. */
final class OrTools implements AutoCloseable {
  private static final String TOLERANCES =
      "primal_feasibility_tolerance:1e-10 dual_feasibility_tolerance:1e-10";

  private static final Column IDLE = new Column(0, Double.POSITIVE_INFINITY, 0, false);

  /** Which of OR-Tools' solvers, and how it is set. */
  enum Method {
    /** GLOP from its last basis, which presolve and scaling would spoil. */
    WARM("GLOP", TOLERANCES + " use_preprocessing:false use_dual_simplex:true use_scaling:false"),
    /** GLOP's primal method, with scaling, for a program on which the other has failed. */
    CAREFUL("GLOP", "use_preprocessing:false"),
    /** SCIP, which must leave Ctrl-C to the JVM. */
    INTEGER("SCIP", "limits/gap = 0\nnumerics/feastol = 1e-9\nmisc/catchctrlc = FALSE\n");

    private final String solver;
    private final String settings;

    Method(String solver, String settings) {
      this.solver = solver;
      this.settings = settings;
    }
  }

  private final LinearProgram program;
  private final boolean mixedInteger;
  private final MPSolver model;
  private final MPObjective objective;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<Column> columnsSent = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();
  private final List<Integer> termsSent = new ArrayList<>();

  OrTools(LinearProgram program, Method method) {
    this.program = program;
    mixedInteger = method == Method.INTEGER;
    model = MPSolver.createSolver(method.solver);
    objective = model.objective();
    model.setSolverSpecificParametersAsString(method.settings);
  }

  static LpResult once(LinearProgram program, Method method, Deadline deadline) {
    try (OrTools model = new OrTools(program, method)) {
      return model.solve(deadline);
    }
  }

  /** Values are read only when there are some, since otherwise OR-Tools logs an error. */
  LpResult solve(Deadline deadline) {
    sendColumns();
    sendRows();
    model.setTimeLimit(deadline.millisLeft());
    return switch (model.solve()) {
      case OPTIMAL -> program.optimum(values());
      case INFEASIBLE -> LpResult.without(LpResult.State.INFEASIBLE);
      case UNBOUNDED -> LpResult.without(LpResult.State.UNBOUNDED);
      case FEASIBLE ->
          mixedInteger
              ? new LpResult(LpResult.State.TIME_LIMIT, objective.bestBound(), values())
              : LpResult.unfinished(deadline);
      case NOT_SOLVED, ABNORMAL, MODEL_INVALID -> LpResult.unfinished(deadline);
    };
  }

  private double[] values() {
    double[] values = new double[program.columns.size()];
    for (int j = 0; j < values.length; j++) {
      values[j] = variables.get(j).solutionValue();
    }
    return values;
  }

  /**
   * GLOP keeps its basis as a list of columns and then rows, so a new column shifts the rows' part
   * of it. Columns are therefore made in advance, and lie idle until the program needs them.
   */
  private void sendColumns() {
    int used = program.columns.size();
    int count = variables.size();
    if (used > count) {
      count = program.mayGrow ? 2 * used : used;
    }
    for (int j = 0; j < count; j++) {
      Column column = j < used ? program.columns.get(j) : IDLE;
      if (j == variables.size()) {
        boolean integer = mixedInteger && column.integer();
        variables.add(model.makeVar(column.lower(), column.upper(), integer, ""));
        columnsSent.add(column.costing(0));
      }
      Column sent = columnsSent.set(j, column);
      if (sent.cost() != column.cost()) {
        objective.setCoefficient(variables.get(j), column.cost());
      }
      if (sent.lower() != column.lower() || sent.upper() != column.upper()) {
        variables.get(j).setBounds(column.lower(), column.upper());
      }
    }
  }

  private void sendRows() {
    for (int i = 0; i < program.rows.size(); i++) {
      LinearRow row = program.rows.get(i);
      if (i == constraints.size()) {
        constraints.add(model.makeConstraint(row.lower, row.upper));
        termsSent.add(0);
      }
      for (int k = termsSent.set(i, row.size); k < row.size; k++) {
        constraints.get(i).setCoefficient(variables.get(row.variables[k]), row.factors[k]);
      }
    }
  }

  @Override
  public void close() {
    model.delete();
  }
}
