package org.thermohedge.control.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thermohedge.building.Input;
import org.thermohedge.building.Machinery;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Stretch;
import org.thermohedge.control.Terms;
import org.thermohedge.tariff.Rates;

/**
 * Writes a plan's moves into a program, stretch after stretch, with the limits of their equipment
 * and their bill.
 *
 * <p>Where energy costs nothing or less, heating and cooling one zone at once would pay. A switch s
 * for each such step and pair of inputs forbids it: heater − min ≤ s · range and cooler − min ≤ (1
 * − s) · range. An input that its shortest run keeps on may stay at its least level.
 */
public final class Moves {
  /** Round-off from the solver, as a share of an input's range. */
  private static final double AT_THE_LIMIT = 1e-9;

  private final Program program;
  private final ThermalModel model;
  private final List<Input> inputs;
  private final List<int[]> opposed;
  private final List<int[]> machines;
  private final List<Cycling> cycling = new ArrayList<>();
  private final Billing billing;
  private final int decidedSteps;
  private int step;

  /** A plan whose switches are whole in its first {@code decidedSteps}, and relaxed later. */
  public Moves(Program program, ThermalModel model, Terms terms, int decidedSteps) {
    this.program = program;
    this.model = model;
    this.decidedSteps = decidedSteps;
    inputs = model.inputs();
    opposed = model.opposedInputs();
    machines = Machinery.shared(inputs);
    billing = new Billing(program, inputs, terms);
    for (int i = 0; i < inputs.size(); i++) {
      cycling.add(
          new Cycling(
              program,
              inputs.get(i).equipment(),
              model.stepMinutes(),
              terms.runMinutesOf(i),
              opposed.stream().flatMapToInt(Arrays::stream).boxed().toList().contains(i)));
    }
  }

  /** The steps {@code from} to {@code to - 1} of an outlook. */
  public static List<Stretch> steps(Outlook outlook, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(
            step ->
                new Stretch(
                    1,
                    outlook.forecast().get(step),
                    outlook.terms().rates().get(step),
                    outlook.comfort().get(step)))
        .toList();
  }

  /** The move that starts at a variable of a solution, within its limits. */
  public static double[] at(double[] values, int first, List<Input> inputs) {
    double[] move = new double[inputs.size()];
    for (int i = 0; i < move.length; i++) {
      Input input = inputs.get(i);
      double value = values[first + i];
      double roundOff = AT_THE_LIMIT * Math.min(input.max() - input.min(), 1);
      move[i] =
          value <= input.min() + roundOff
              ? input.min()
              : value >= input.max() - roundOff ? input.max() : value;
    }
    return move;
  }

  /**
   * Adds the next steps. Their moves are consecutive variables, and the number of the first is
   * returned.
   */
  public int addSteps(List<Stretch> steps) {
    return add(steps, true);
  }

  /** The same for blocks of steps, in which an input may run for a share of the time. */
  int addBlocks(List<Stretch> blocks) {
    return add(blocks, false);
  }

  /**
   * What is added from here on is decided later, so it cannot change what the steps so far cost.
   */
  public void commit() {
    billing.commit();
  }

  private int add(List<Stretch> stretches, boolean single) {
    int first = program.size();
    double[][] least = new double[stretches.size()][];
    for (int k = 0; k < least.length; k++) {
      double outdoor = stretches.get(k).weather().outdoor();
      least[k] = leastWhenOn(outdoor, single ? step + k : Integer.MAX_VALUE);
      for (int i = 0; i < inputs.size(); i++) {
        program.add(0, Math.min(inputs.get(i).min(), least[k][i]), inputs.get(i).maxAt(outdoor));
      }
    }
    for (int k = 0; k < least.length; k++) {
      Stretch stretch = stretches.get(k);
      int move = first + k * inputs.size();
      boolean decided = single && step < decidedSteps;
      double[] most =
          inputs.stream().mapToDouble(input -> input.maxAt(stretch.weather().outdoor())).toArray();
      for (int i = 0; single && i < most.length; i++) {
        cycling.get(i).add(move + i, least[k][i], most[i], decided);
      }
      machines.forEach(machine -> share(machine, move, most));
      billing.add(stretch, stretch.steps() * model.stepMinutes() / 60.0, move, decided);
      double[] forced = single ? least[k] : new double[most.length];
      opposed.forEach(pair -> keepApart(pair, stretch.rates(), move, forced, most, decided));
      step += stretch.steps();
    }
    return first;
  }

  /**
   * Inputs that have to run on one machine give way alike where it has become too weak for them.
   */
  private double[] leastWhenOn(double outdoor, int atStep) {
    double[] least = inputs.stream().mapToDouble(input -> input.minWhenOnAt(outdoor)).toArray();
    for (int[] machine : machines) {
      int[] bound =
          Arrays.stream(machine)
              .filter(
                  i ->
                      least[i] > 0 && (inputs.get(i).min() > 0 || cycling.get(i).mustRunAt(atStep)))
              .toArray();
      double load =
          Arrays.stream(bound).mapToDouble(i -> least[i] / inputs.get(i).maxAt(outdoor)).sum();
      Arrays.stream(bound).forEach(i -> least[i] /= Math.max(1, load));
    }
    return least;
  }

  private void share(int[] machine, int move, double[] most) {
    Program.Constraint load = program.atMost(1);
    Arrays.stream(machine).filter(i -> most[i] > 0).forEach(i -> load.add(move + i, 1 / most[i]));
  }

  private void keepApart(
      int[] pair, Rates rates, int move, double[] least, double[] most, boolean decided) {
    Input heater = inputs.get(pair[0]);
    Input cooler = inputs.get(pair[1]);
    if (Math.min(rates.costFor(heater), rates.costFor(cooler)) <= 0
        || (rates.idleKw() < 0 && rates.exportPrice() <= 0)) {
      int heats = program.addSwitch(0, decided);
      cycling
          .get(pair[0])
          .excuse(
              program
                  .atMost(heater.min())
                  .add(move + pair[0], 1)
                  .add(heats, heater.min() - most[pair[0]]),
              least[pair[0]]);
      cycling
          .get(pair[1])
          .excuse(
              program
                  .atMost(most[pair[1]])
                  .add(move + pair[1], 1)
                  .add(heats, most[pair[1]] - cooler.min()),
              least[pair[1]]);
    }
  }
}
