package org.thermohedge.control.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Emitter;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.control.Stretch;
import org.thermohedge.control.equipment.NodePath;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.Solver;

/**
 * The program of a whole run's total: its bill and its penalties, less the value of the heat that
 * it stores. Each step's state is a variable, so the program is sparse.
 */
public final class WholePeriod {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final Program program = new Program();
  private final ThermalModel model;
  private final Moves moves;

  /** For each step, the variables of its move and bill, from the first to just past the last. */
  private final List<int[]> billed = new ArrayList<>();

  /** By step: the state at its start, and its move. */
  public record Trajectory(List<double[]> states, List<double[]> moves) {}

  /** The first variable of the state at the start of each step. */
  private final List<Integer> states = new ArrayList<>();

  /**
   * Writes the program.
   *
   * @param value what a kelvin in each state is worth at the end
   * @param around an earlier solution, about which the power of heat pumps is made linear; null for
   *     the first state
   */
  public WholePeriod(
      ThermalModel model,
      double[] start,
      Outlook outlook,
      double[] value,
      @Nullable Trajectory around) {
    this.model = model;
    double[] rest = new double[start.length];
    double[] off = new double[model.inputs().size()];
    double[][] phi = effects(start.length, state -> model.respond(state, off));
    double[][] gammaU = effects(off.length, move -> model.respond(rest, move));
    moves =
        new Moves(
            program,
            model,
            step -> around == null ? start : around.states().get(step),
            (step, input, emitter, counted) ->
                Optional.ofNullable(around).map(path -> node(path, step, input, emitter)),
            outlook.terms(),
            Integer.MAX_VALUE);
    int before = program.size();
    for (int i = 0; i < start.length; i++) {
      program.add(value[i], start[i], start[i]);
    }
    for (Stretch step : Moves.steps(outlook, 0, outlook.horizon())) {
      states.add(before);
      int move = moves.addSteps(List.of(step));
      int after = program.size();
      billed.add(new int[] {move, after});
      double[] forced = model.advance(rest, off, step.weather());
      for (int i = 0; i < start.length; i++) {
        program
            .equalTo(forced[i])
            .add(program.add(0, -NO_LIMIT, NO_LIMIT), 1)
            .add(before, phi[i], -1)
            .add(move, gammaU[i], -1);
      }
      addComfort(step.comfort(), after, outlook.penaltyPerKelvinHour() * model.stepMinutes() / 60);
      before = after;
    }
    for (int i = 0; i < start.length; i++) {
      program.addCost(before + i, -value[i]);
    }
  }

  private NodePath.Affine node(Trajectory around, int step, int input, Emitter emitter) {
    LinearSum terms = new LinearSum();
    for (int i = 0; i < emitter.node().length; i++) {
      terms.add(states.get(step) + i, emitter.node()[i]);
    }
    return new NodePath.Affine(
        0,
        terms,
        emitter.nodeCelsius(around.states().get(step)),
        () -> around.moves().get(step)[input]);
  }

  /** The states and moves of a solution. */
  public Trajectory trajectory(double[] values) {
    return new Trajectory(
        states.stream()
            .map(first -> Arrays.copyOfRange(values, first, first + model.states().size()))
            .toList(),
        plan(values).moves());
  }

  /** The matrix of a linear map into the state. */
  private double[][] effects(int width, UnaryOperator<double[]> map) {
    double[][] matrix = new double[model.states().size()][width];
    for (int j = 0; j < width; j++) {
      double[] unit = new double[width];
      unit[j] = 1;
      double[] column = map.apply(unit);
      for (int i = 0; i < matrix.length; i++) {
        matrix[i][j] = column[i];
      }
    }
    return matrix;
  }

  private void addComfort(List<Band> bands, int state, double penalty) {
    for (int zone = 0; zone < bands.size(); zone++) {
      int celsius = state + model.states().indexOf(model.zones().get(zone));
      int slack = program.add(penalty, 0, NO_LIMIT);
      if (Double.isFinite(bands.get(zone).min())) {
        program.atMost(-bands.get(zone).min()).add(celsius, -1).add(slack, -1);
      }
      if (Double.isFinite(bands.get(zone).max())) {
        program.atMost(bands.get(zone).max()).add(celsius, 1).add(slack, -1);
      }
    }
  }

  /** The program for a solver, which the caller closes. */
  public LinearProgram linear(Solver solver) {
    return program.linear(solver);
  }

  /** How many of its variables are whole. */
  public int switches() {
    return program.whole(program.size()).length;
  }

  /** Every step's move in a solution. */
  public Plan plan(double[] values) {
    return moves.planIn(values, billed.size(), null);
  }

  /** Each step's bill in a solution. A month's peak is charged in its first step. */
  public double[] bills(double[] values) {
    return billed.stream().mapToDouble(step -> program.cost(values, step[0], step[1])).toArray();
  }

  /** The total of a solution. */
  public double total(double[] values) {
    return program.cost(values, 0, values.length);
  }
}
