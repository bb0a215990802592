package org.thermohedge.control;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.BandRecourse;
import org.thermohedge.ccg.Recourse;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.ccg.TwoStageProblem;
import org.thermohedge.control.program.Moves;
import org.thermohedge.control.program.Program;
import org.thermohedge.control.program.Tail;
import org.thermohedge.lp.Vectors;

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
  private final double[][] inputResponse;
  private final Hedging hedging;
  private final @Nullable Tail tail;
  private final int committed;

  StepProblems(ThermalModel model, PredictiveSettings settings, double marginKelvin) {
    this.marginKelvin = marginKelvin;
    this.model = model;
    this.settings = settings;
    inputResponse = model.inputResponse(settings.horizon());
    hedging = new Hedging(model, settings);
    tail = settings.tail() ? new Tail(model, settings.horizon()) : null;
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
  record StepProblem(TwoStageProblem problem, Moves moves, int committed) {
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
    if (tail != null) {
      tail.add(
          program,
          moves,
          move -> move < early ? move : later + move - early,
          estimate,
          outlook,
          this::narrowed);
    }
    int first = committed < horizon ? later : program.size();
    Hedging.Hedge errors = hedging.at(outlook);
    BandRecourse comfort =
        comfort(estimate, outlook, columns(0, early, first), errors.errorResponse(), penalty);
    Recourse recourse =
        committed == horizon
            ? comfort
            : program.recourse(
                first,
                comfort,
                columns(early, horizon * model.inputs().size(), program.size() - first));
    return new StepProblem(
        new TwoStageProblem(
            program.firstStage(first), recourse, errors.union(), errors.objective()),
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

  private BandRecourse comfort(
      Estimate estimate, Outlook outlook, double[][] h, double[][] g, double penalty) {
    double[] free = Prediction.of(model, estimate, outlook.forecast(), List.of());
    double[] min = new double[free.length];
    double[] max = new double[free.length];
    int zones = model.zones().size();
    for (int row = 0; row < free.length; row++) {
      Band band = narrowed(outlook.comfort().get(row / zones).get(row % zones));
      min[row] = band.min();
      max[row] = band.max();
    }
    return new BandRecourse(free, h, g, min, max, Vectors.filled(free.length, penalty));
  }

  /** The response to the moves from {@code from} to {@code to - 1}, then zeros up to a width. */
  private double[][] columns(int from, int to, int width) {
    if (to - from == width && width == inputResponse[0].length) {
      return inputResponse;
    }
    return Arrays.stream(inputResponse)
        .map(row -> Arrays.copyOf(Arrays.copyOfRange(row, from, to), width))
        .toArray(double[][]::new);
  }
}
