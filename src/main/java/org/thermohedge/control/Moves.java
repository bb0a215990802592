package org.thermohedge.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.FirstStage;

/**
 * The moves of some consecutive steps as variables, with their costs, limits and rows.
 *
 * <p>Where energy costs nothing or less, heating and cooling one zone at once would pay. A switch s
 * in [0, 1] for each such step and pair of inputs forbids it: heater − min ≤ s · range and cooler −
 * min ≤ (1 − s) · range. Switches come after the moves.
 */
final class Moves {
  private record Variable(double cost, double lower, double upper) {}

  private record Switch(int variable, int heater, int cooler) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<Switch> switches = new ArrayList<>();

  /** The moves of steps {@code from} to {@code to - 1}. */
  Moves(ThermalModel model, List<int[]> opposed, Outlook outlook, int from, int to) {
    double stepHours = model.stepMinutes() / 60.0;
    for (int step = from; step < to; step++) {
      for (Input input : model.inputs()) {
        double kw = input.electricKw(1, outlook.forecast().get(step).outdoor());
        variables.add(
            new Variable(outlook.pricePerKwh()[step] * stepHours * kw, input.min(), input.max()));
      }
    }
    for (int step = from; step < to; step++) {
      if (outlook.pricePerKwh()[step] <= 0) {
        int first = (step - from) * model.inputs().size();
        for (int[] pair : opposed) {
          switches.add(new Switch(variables.size(), first + pair[0], first + pair[1]));
          variables.add(new Variable(0, 0, 1));
        }
      }
    }
  }

  /** Adds a cost that no decision changes. */
  void addConstant(double cost) {
    variables.add(new Variable(cost, 1, 1));
  }

  /** These variables as a problem of their own, in which the switches are binary. */
  FirstStage stage() {
    double[][] rows = new double[2 * switches.size()][variables.size()];
    double[] limits = new double[rows.length];
    for (int i = 0; i < switches.size(); i++) {
      Switch either = switches.get(i);
      Variable heater = variables.get(either.heater());
      Variable cooler = variables.get(either.cooler());
      rows[2 * i][either.heater()] = 1;
      rows[2 * i][either.variable()] = heater.lower() - heater.upper();
      limits[2 * i] = heater.lower();
      rows[2 * i + 1][either.cooler()] = 1;
      rows[2 * i + 1][either.variable()] = cooler.upper() - cooler.lower();
      limits[2 * i + 1] = cooler.upper();
    }
    return new FirstStage(
        variables.stream().mapToDouble(Variable::cost).toArray(),
        rows,
        limits,
        variables.stream().mapToDouble(Variable::lower).toArray(),
        variables.stream().mapToDouble(Variable::upper).toArray(),
        switches.stream().mapToInt(Switch::variable).toArray());
  }

  /** Columns {@code from} to {@code to - 1} of a response, then zeros up to {@code width}. */
  static double[][] columns(double[][] response, int from, int to, int width) {
    return IntStream.range(0, response.length)
        .mapToObj(row -> Arrays.copyOf(Arrays.copyOfRange(response[row], from, to), width))
        .toArray(double[][]::new);
  }
}
