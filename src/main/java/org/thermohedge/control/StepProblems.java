package org.thermohedge.control;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Response;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.ccg.SparseProblem;
import org.thermohedge.ccg.SparseProblem.GeneralStage;
import org.thermohedge.ccg.SparseProblem.SecondStage;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.control.program.Moves;
import org.thermohedge.control.program.PlanResponse;
import org.thermohedge.control.program.Program;
import org.thermohedge.control.program.Tail;
import org.thermohedge.control.program.ZoneResponse;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * Writes each step's control problem in the engine's two-stage form. The zone temperatures over the
 * horizon are z = free + H u + G v, for moves u and forecast errors v. The committed moves are the
 * first stage; the later ones and the comfort slacks are the recourse. A tail goes with the last
 * moves.
 */
final class StepProblems {
  private final ThermalModel model;
  private final PredictiveSettings settings;
  private final double marginKelvin;
  private final ZoneResponse response;
  private final Hedging hedging;
  private final @Nullable Tail tail;
  private final int committed;

  StepProblems(ThermalModel model, PredictiveSettings settings, double marginKelvin) {
    this.marginKelvin = marginKelvin;
    this.model = model;
    this.settings = settings;
    hedging = new Hedging(model, settings);
    tail = settings.tail() ? new Tail(model, settings.horizon()) : null;
    response =
        new ZoneResponse(model, settings.horizon(), tail == null ? List.of() : tail.blocks());
    // With no error to wait for, putting a move off changes nothing.
    committed = settings.type().hedges() ? settings.committed() : settings.horizon();
  }

  /**
   * A tail adds weeks of cost to the objective, so the gap is narrowed to stay that of the horizon.
   */
  SolveOptions options() {
    SolveOptions asked = settings.options();
    double share = (double) settings.horizon() / (settings.horizon() + settings.tailSteps(model));
    return new SolveOptions(
        asked.gap() * share,
        asked.search(),
        asked.solver(),
        asked.timeLimitSeconds(),
        asked.iterationLimit());
  }

  /** One step's problem, and the moves that were written into it. */
  record StepProblem(SparseProblem problem, Moves moves, int committed) {
    /** The committed steps in a first-stage solution. */
    Plan planIn(double[] x, Solution solution) {
      return moves.planIn(x, committed, solution);
    }
  }

  StepProblem at(Estimate estimate, Outlook outlook) {
    int horizon = settings.horizon();
    int early = committed * model.inputs().size();
    double penalty = outlook.penaltyPerKelvinHour() * model.stepMinutes() / 60.0;
    Program program = new Program();
    Moves moves =
        new Moves(program, model, estimate.levelled(), outlook.terms(), settings.integerSteps());
    moves.addSteps(Moves.steps(outlook, 0, committed));
    program.addConstant(penalty * overlapKelvin(outlook));
    if (committed < horizon) {
      moves.commit();
    }
    int later = moves.addSteps(Moves.steps(outlook, committed, horizon));
    Tail.BlockEnds ends =
        tail == null ? Tail.BlockEnds.NONE : tail.add(moves, estimate, outlook, this::narrowed);
    int first = committed < horizon ? later : program.size();
    SparseRow[] columns = columns(early, later, ends);
    Hedging.StepErrors errors = hedging.at(outlook);
    SparseBand comfort =
        comfort(
            estimate, outlook, ends, errors, PlanResponse.of(response, columns, 0, first), first);
    SecondStage recourse =
        committed == horizon
            ? comfort
            : new GeneralStage(
                program.recourse(
                    first, comfort, PlanResponse.of(response, columns, first, program.size())));
    return new StepProblem(
        new SparseProblem(program.firstStage(first), recourse, errors.union(), errors.objective()),
        moves,
        committed);
  }

  private Band narrowed(Band band) {
    return band.narrowedBy(marginKelvin);
  }

  /** A margin wider than half the band leaves this much slack, whatever the plan. */
  private double overlapKelvin(Outlook outlook) {
    double overlap = 0;
    for (List<Band> zones : outlook.comfort()) {
      for (Band band : zones) {
        overlap += Math.max(0, marginKelvin - (band.max() - band.min()) / 2);
      }
    }
    return overlap;
  }

  /** The horizon's rows, and then the tail's, which no error reaches. */
  private SparseBand comfort(
      Estimate estimate,
      Outlook outlook,
      Tail.BlockEnds ends,
      Hedging.StepErrors errors,
      Response h,
      int variables) {
    double[] predicted = Prediction.of(model, estimate, outlook.forecast(), List.of());
    int rows = predicted.length + ends.free().length;
    double[] free = Arrays.copyOf(predicted, rows);
    SparseRow[] g = Arrays.copyOf(errors.errorResponse(), rows);
    double[] min = new double[rows];
    double[] max = new double[rows];
    double[] penalty = new double[rows];
    int zones = model.zones().size();
    for (int row = 0; row < rows; row++) {
      int past = row - predicted.length;
      Band band =
          past < 0
              ? narrowed(outlook.comfort().get(row / zones).get(row % zones))
              : ends.limits().get(past);
      min[row] = band.min();
      max[row] = band.max();
      penalty[row] =
          outlook.penaltyPerKelvinHour()
              * (past < 0 ? model.stepMinutes() / 60.0 : ends.hours()[past]);
      if (past >= 0) {
        free[row] = ends.free()[past];
        g[row] = SparseRow.EMPTY;
      }
    }
    return new SparseBand(free, h, variables, g, errors.union().dimension(), min, max, penalty);
  }

  /**
   * The variables behind each column of the response.
   *
   * @param early how many moves are committed. They are the first variables
   * @param later the variable of the next move
   */
  private SparseRow[] columns(int early, int later, Tail.BlockEnds ends) {
    int moves = settings.horizon() * model.inputs().size();
    SparseRow[] columns = new SparseRow[moves + ends.columns().length];
    double[] whole = {1};
    for (int move = 0; move < moves; move++) {
      columns[move] = new SparseRow(new int[] {move < early ? move : later + move - early}, whole);
    }
    System.arraycopy(ends.columns(), 0, columns, moves, ends.columns().length);
    return columns;
  }
}
