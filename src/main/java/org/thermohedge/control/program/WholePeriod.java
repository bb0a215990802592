package org.thermohedge.control.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.thermohedge.lp.Vectors;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * The program of a whole run's total: its bill and its penalties, less the value of the heat that
 * it stores. Each step's state is a variable, so the program is sparse.
 */
public final class WholePeriod {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final double ROUNDING = 1e-12;
  private static final double[] COMFORT_FACTORS = {1, 1, -1};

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
    SparseRow[] dynamics = dynamics(model);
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
        int[] index = dynamics[i].index().clone();
        for (int k = 0; k < index.length - 1; k++) {
          index[k] += index[k] < start.length ? before : move - start.length;
        }
        index[index.length - 1] = program.add(0, -NO_LIMIT, NO_LIMIT);
        program.addRange(forced[i], forced[i], new SparseRow(index, dynamics[i].value()));
      }
      addComfort(step.comfort(), after, outlook.penaltyPerKelvinHour() * model.stepMinutes() / 60);
      before = after;
    }
    for (int i = 0; i < start.length; i++) {
      program.addCost(before + i, -value[i]);
    }
    moves.valueWhatIsLeft();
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

  /**
   * The rows of [−Φ, −Γu, 1], without the entries that are rounding beside their column's largest.
   */
  private static SparseRow[] dynamics(ThermalModel model) {
    double[][] columns = ZoneResponse.transitionColumns(model);
    SparseRow[] rows = new SparseRow[model.states().size()];
    for (int i = 0; i < rows.length; i++) {
      double[] row = Vectors.filled(columns.length + 1, 1);
      for (int j = 0; j < columns.length; j++) {
        row[j] =
            Math.abs(columns[j][i]) > ROUNDING * Vectors.largest(columns[j]) ? -columns[j][i] : 0;
      }
      rows[i] = SparseRow.of(row);
    }
    return rows;
  }

  /** min ≤ temperature + too cold − too warm ≤ max. */
  private void addComfort(List<Band> bands, int state, double penalty) {
    for (int zone = 0; zone < bands.size(); zone++) {
      Band band = bands.get(zone);
      if (Double.isFinite(band.min()) || Double.isFinite(band.max())) {
        int celsius = state + model.states().indexOf(model.zones().get(zone));
        int[] index = {
          celsius, program.add(penalty, 0, NO_LIMIT), program.add(penalty, 0, NO_LIMIT)
        };
        program.addRange(band.min(), band.max(), new SparseRow(index, COMFORT_FACTORS));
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
    return IntStream.range(0, billed.size())
        .mapToDouble(
            step ->
                program.cost(values, billed.get(step)[0], billed.get(step)[1])
                    - moves.penaltiesIn(values, step)
                    + warmthCost(values, step))
        .toArray();
  }

  /**
   * What a warmer node costs is priced on the state at a step's start. The first state's price is
   * the value of its heat.
   */
  private double warmthCost(double[] values, int step) {
    return step == 0
        ? 0
        : program.cost(values, states.get(step), states.get(step) + model.states().size());
  }

  /** The total of a solution. */
  public double total(double[] values) {
    return program.cost(values, 0, values.length);
  }
}
