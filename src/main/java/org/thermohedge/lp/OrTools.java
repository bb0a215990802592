package org.thermohedge.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;

/**
 * A program mirrored in one native model, GLOP's or SCIP's. Only changes cross JNI, and GLOP starts
 * from its last basis.
 */
final class OrTools implements Backend {
  private static final String GLOP_SETTINGS =
      "use_preprocessing:false use_dual_simplex:true"
          + " primal_feasibility_tolerance:1e-9 dual_feasibility_tolerance:1e-9";

  private final LinearProgram program;
  private final boolean mixedInteger;
  private final MPSolver model;
  private final MPObjective objective;
  private final MPSolverParameters parameters = new MPSolverParameters();
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<Column> columnsSent = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();
  private final List<Integer> termsSent = new ArrayList<>();

  OrTools(LinearProgram program, boolean mixedInteger) {
    this.program = program;
    this.mixedInteger = mixedInteger;
    model = MPSolver.createSolver(mixedInteger ? "SCIP" : "GLOP");
    objective = model.objective();
    if (mixedInteger) {
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-9);
    } else {
      model.setSolverSpecificParametersAsString(GLOP_SETTINGS);
    }
  }

  @Override
  public Outcome solve(Deadline deadline) {
    sendColumns();
    sendRows();
    model.setTimeLimit(deadline.millisLeft());
    return switch (model.solve(parameters)) {
      case OPTIMAL -> solution();
      case INFEASIBLE -> Outcome.without(Outcome.State.INFEASIBLE);
      case UNBOUNDED -> Outcome.without(Outcome.State.UNBOUNDED);
      default ->
          Outcome.without(deadline.passed() ? Outcome.State.TIME_LIMIT : Outcome.State.FAILED);
    };
  }

  private Outcome solution() {
    double[] values = new double[variables.size()];
    for (int j = 0; j < values.length; j++) {
      values[j] = variables.get(j).solutionValue();
    }
    return new Outcome(
        Outcome.State.OPTIMAL, mixedInteger ? objective.bestBound() : objective.value(), values);
  }

  private void sendColumns() {
    for (int j = 0; j < program.columns.size(); j++) {
      Column column = program.columns.get(j);
      if (j == variables.size()) {
        variables.add(model.makeVar(column.lower(), column.upper(), column.integer(), ""));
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
      Row row = program.rows.get(i);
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
    parameters.delete();
    model.delete();
  }
}
