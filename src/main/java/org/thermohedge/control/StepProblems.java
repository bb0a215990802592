package org.thermohedge.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.BandRecourse;
import org.thermohedge.ccg.FirstStage;
import org.thermohedge.ccg.Recourse;
import org.thermohedge.ccg.TwoStageProblem;

/**
 * Writes each step's control problem in the engine's two-stage form. The zone temperatures over the
 * horizon are z = free + H u + G v, for moves u and forecast errors v. The committed moves are the
 * first stage; the later ones and the comfort slacks are the recourse.
 */
final class StepProblems {
  /** Round-off from the solver, as a share of an input's range. */
  private static final double AT_THE_LIMIT = 1e-9;

  private final ThermalModel model;
  private final ControllerSettings settings;
  private final double[][] inputResponse;
  private final Hedging hedging;
  private final List<int[]> opposed;
  private final int committed;

  StepProblems(ThermalModel model, ControllerSettings settings) {
    this.model = model;
    this.settings = settings;
    inputResponse = model.inputResponse(settings.horizon());
    hedging = new Hedging(model, settings);
    opposed = model.opposedInputs();
    // With no error to wait for, putting a move off changes nothing.
    committed = settings.type().hedges() ? settings.committed() : settings.horizon();
  }

  TwoStageProblem at(Estimate estimate, Outlook outlook) {
    double penalty = outlook.penaltyPerKelvinHour() * model.stepMinutes() / 60.0;
    Moves moves = new Moves(model, opposed, outlook, 0, committed);
    double overlapKelvin = overlapKelvin(outlook);
    if (overlapKelvin > 0) {
      moves.addConstant(penalty * overlapKelvin);
    }
    FirstStage first = moves.stage();
    Hedging.Stance hedge = hedging.at(outlook);
    BandRecourse comfort =
        comfort(estimate, outlook, hedge.errorResponse(), first.c().length, penalty);
    Recourse recourse =
        committed == settings.horizon() ? comfort : withLaterMoves(comfort, outlook);

    return new TwoStageProblem(first, recourse, hedge.union(), hedge.objective());
  }

  /** The committed moves in a first-stage solution, within their limits. */
  List<double[]> movesOf(double[] x) {
    List<Input> inputs = model.inputs();
    List<double[]> moves = new ArrayList<>(committed);
    for (int step = 0; step < committed; step++) {
      double[] move = Arrays.copyOfRange(x, step * inputs.size(), (step + 1) * inputs.size());
      Arrays.setAll(move, i -> withinLimits(move[i], inputs.get(i)));
      moves.add(move);
    }
    return moves;
  }

  private static double withinLimits(double value, Input input) {
    double roundOff = AT_THE_LIMIT * Math.min(input.max() - input.min(), 1);
    if (value <= input.min() + roundOff) {
      return input.min();
    }
    return value >= input.max() - roundOff ? input.max() : value;
  }

  /** A margin wider than half the band leaves this much slack, whatever the plan. */
  private double overlapKelvin(Outlook outlook) {
    double overlap = 0;
    for (List<Band> zones : outlook.comfort()) {
      for (Band band : zones) {
        overlap += Math.max(0, settings.marginKelvin() - (band.max() - band.min()) / 2);
      }
    }
    return overlap;
  }

  private BandRecourse comfort(
      Estimate estimate, Outlook outlook, double[][] errorResponse, int width, double penalty) {
    double[] free = Prediction.of(model, estimate, outlook.forecast(), List.of());
    double[] min = new double[free.length];
    double[] max = new double[free.length];
    double[] penalties = new double[free.length];
    int zones = model.zones().size();
    for (int row = 0; row < free.length; row++) {
      Band band =
          outlook.comfort().get(row / zones).get(row % zones).narrowedBy(settings.marginKelvin());
      min[row] = band.min();
      max[row] = band.max();
      penalties[row] = penalty;
    }
    int moves = committed * model.inputs().size();
    double[][] response =
        committed == settings.horizon() && width == moves
            ? inputResponse
            : Moves.columns(inputResponse, 0, moves, width);
    return new BandRecourse(free, response, errorResponse, min, max, penalties);
  }

  private Recourse withLaterMoves(BandRecourse comfort, Outlook outlook) {
    FirstStage later = new Moves(model, opposed, outlook, committed, settings.horizon()).stage();
    int inputs = model.inputs().size();
    double[][] response =
        Moves.columns(
            inputResponse, committed * inputs, settings.horizon() * inputs, later.c().length);
    return LaterMoves.recourse(comfort, later, response);
  }
}
