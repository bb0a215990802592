package org.thermohedge.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thermohedge.lp.LpResult.State;

/** A program mirrored in one native model. Only what has changed since the last solve is sent. */
final class OrTools implements LpMethod {
  private static final String TOLERANCES =
      "primal_feasibility_tolerance:1e-10 dual_feasibility_tolerance:1e-10 ";

  /** GLOP from its last basis, which presolve and scaling would spoil. */
  static final String WARM =
      TOLERANCES + "use_preprocessing:false use_dual_simplex:true use_scaling:false";

  /** GLOP's primal method, with scaling, for a program on which another has failed. */
  static final String CAREFUL = TOLERANCES + "use_preprocessing:false";

  /**
   * GLOP with presolve, for one solve of a large program. Its default pivots are too small for a
   * year.
   */
  static final String LARGE =
      TOLERANCES + "use_dual_simplex:true lu_factorization_pivot_threshold:0.9";

  /** SCIP must leave Ctrl-C to the JVM. */
  private static final String WHOLE =
      "limits/gap = 0\nnumerics/feastol = 1e-9\nmisc/catchctrlc = FALSE\n";

  private static final Column IDLE = new Column(0, Double.POSITIVE_INFINITY, 0, false);

  private record SentRow(double lower, double upper, int[] variables, int truncations) {}

  private final LinearProgram program;
  private final String settings;
  private final boolean mixedInteger;
  private final MPSolver model;
  private final MPObjective objective;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<Column> columnsSent = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();
  private final List<SentRow> rowsSent = new ArrayList<>();

  /** GLOP, with one of the settings above. */
  OrTools(LinearProgram program, String settings) {
    this(program, settings, false);
  }

  private OrTools(LinearProgram program, String settings, boolean mixedInteger) {
    this.program = program;
    this.settings = settings;
    this.mixedInteger = mixedInteger;
    model = MPSolver.createSolver(mixedInteger ? "SCIP" : "GLOP");
    objective = model.objective();
  }

  /**
   * SCIP's best integer solution and its bound. It ends "feasible" at any limit if it has a
   * solution; without one OR-Tools gives no bound. Its "infeasible" includes "infeasible or
   * unbounded".
   */
  static LpResult whole(LinearProgram program, int mostNodes, Deadline deadline) {
    try (OrTools scip = new OrTools(program, WHOLE, true)) {
      MPSolver.ResultStatus status =
          scip.run(
              "limits/totalnodes = " + mostNodes + "\nlp/iterlim = " + program.mostPivots() + "\n",
              deadline);
      State limit = deadline.isNear() ? State.TIME_LIMIT : State.NODE_LIMIT;
      return switch (status) {
        case OPTIMAL -> new LpResult(State.OPTIMAL, scip.objective.bestBound(), scip.values());
        case FEASIBLE -> new LpResult(limit, scip.objective.bestBound(), scip.values());
        case NOT_SOLVED -> LpResult.without(limit);
        case INFEASIBLE -> LpResult.without(State.INFEASIBLE);
        case UNBOUNDED, ABNORMAL, MODEL_INVALID -> LpResult.without(State.FAILED);
      };
    }
  }

  /** Values are read only when there are some, since otherwise OR-Tools logs an error. */
  @Override
  public Claim solve(Deadline deadline) {
    return switch (run(" max_number_of_iterations:" + program.mostPivots(), deadline)) {
      case OPTIMAL ->
          new Claim(
              State.OPTIMAL,
              values(),
              constraints.stream().mapToDouble(MPConstraint::dualValue).toArray());
      case INFEASIBLE -> Claim.of(State.INFEASIBLE);
      case UNBOUNDED -> Claim.of(State.UNBOUNDED);
      case FEASIBLE, NOT_SOLVED, ABNORMAL, MODEL_INVALID -> Claim.unfinished(deadline);
    };
  }

  private MPSolver.ResultStatus run(String limits, Deadline deadline) {
    sendColumns();
    sendRows();
    model.setSolverSpecificParametersAsString(settings + limits);
    model.setTimeLimit(deadline.millisLeft());
    return model.solve();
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
        rowsSent.add(new SentRow(row.lower, row.upper, new int[0], row.truncations));
      }
      SentRow sent = rowsSent.get(i);
      boolean truncated = sent.truncations() != row.truncations;
      if (truncated
          || sent.variables().length < row.size
          || sent.lower() != row.lower
          || sent.upper() != row.upper) {
        MPConstraint constraint = constraints.get(i);
        constraint.setBounds(row.lower, row.upper);
        for (int k = 0; truncated && k < sent.variables().length; k++) {
          constraint.setCoefficient(variables.get(sent.variables()[k]), 0);
        }
        for (int k = truncated ? 0 : sent.variables().length; k < row.size; k++) {
          constraint.setCoefficient(variables.get(row.variables[k]), row.factors[k]);
        }
        rowsSent.set(
            i,
            new SentRow(
                row.lower, row.upper, Arrays.copyOf(row.variables, row.size), row.truncations));
      }
    }
  }

  @Override
  public void close() {
    model.delete();
  }
}
