package org.thermohedge.control.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Stretch;
import org.thermohedge.control.Terms;
import org.thermohedge.input.BadInputException;

/**
 * The plan past its horizon, which gives a value to the heat that it leaves behind: ever longer
 * blocks of constant input, out to a few of the building's slowest time constants. It is not
 * hedged, and comfort is judged at each block's end.
 */
public final class Tail {
  private static final int[] FIRST_BLOCK_HOURS = {2, 2, 2, 3, 3, 3, 3, 6, 12};
  private static final double TIME_CONSTANTS = 3;
  private static final int LONGEST_HOURS = 2000;

  /** A variable that is a share of a column of the response. */
  private record Term(int variable, int column, double share) {}

  private final ThermalModel model;
  private final int horizon;
  private final List<Integer> lengths;

  /** The model at the step of each block. */
  private final List<ThermalModel> coarse;

  /** By block and zone: the kelvin at its end for each move of the horizon, then of the blocks. */
  private final double[][][] response;

  public Tail(ThermalModel model, int horizon) {
    this.model = model;
    this.horizon = horizon;
    lengths = lengths(model);
    coarse = lengths.stream().map(model::coarser).toList();
    int inputs = model.inputs().size();
    response =
        new double[lengths.size()][model.zones().size()][(horizon + lengths.size()) * inputs];
    double[] rest = new double[model.states().size()];
    for (int i = 0; i < inputs; i++) {
      double[] unit = new double[inputs];
      unit[i] = 1;
      double[] pulse = model.respond(rest, unit);
      for (int step = horizon - 1; step >= 0; step--) {
        follow(coarse.get(0).respond(pulse, new double[inputs]), 0, step * inputs + i);
        pulse = model.respond(pulse, new double[inputs]);
      }
      for (int block = 0; block < lengths.size(); block++) {
        follow(coarse.get(block).respond(rest, unit), block, (horizon + block) * inputs + i);
      }
    }
  }

  /** Fills in one move's column, from the state that it leaves at the end of a block. */
  private void follow(double[] left, int firstBlock, int column) {
    double[] state = left;
    for (int block = firstBlock; block < lengths.size(); block++) {
      if (block > firstBlock) {
        state = coarse.get(block).respond(state, new double[model.inputs().size()]);
      }
      double[] zones = model.zoneTemperatures(state);
      for (int zone = 0; zone < zones.length; zone++) {
        response[block][zone][column] = zones[zone];
      }
    }
  }

  /** How many steps past the horizon it reaches. */
  public static int steps(ThermalModel model) {
    return lengths(model).stream().mapToInt(length -> length).sum();
  }

  /** The steps in each block. */
  public static List<Integer> lengths(ThermalModel model) {
    double stepHours = model.stepMinutes() / 60.0;
    double wanted =
        Math.min(TIME_CONSTANTS * model.slowestTimeConstantSteps(), LONGEST_HOURS / stepHours);
    List<Integer> lengths = new ArrayList<>();
    int hours = 0;
    for (int reached = 0;
        lengths.isEmpty() || reached < wanted;
        reached += lengths.get(lengths.size() - 1)) {
      hours =
          lengths.size() < FIRST_BLOCK_HOURS.length ? FIRST_BLOCK_HOURS[lengths.size()] : 2 * hours;
      lengths.add((int) Math.max(1, Math.round(hours / stepHours)));
    }
    return lengths;
  }

  /**
   * Adds the tail to a plan.
   *
   * @param moveVariable the variable of each move of the horizon, by step · inputs + input
   * @param limits makes the controller's own limits of the scenario's
   */
  public void add(
      Program program,
      Moves moves,
      IntUnaryOperator moveVariable,
      Estimate estimate,
      Outlook outlook,
      UnaryOperator<Band> limits) {
    Terms.Beyond beyond = outlook.terms().beyond();
    if (beyond == null) {
      throw new BadInputException(
          "A controller with a tail needs an outlook from a scenario, which knows what follows the horizon. Turn tail off to use an outlook of your own.");
    }
    double[] off = new double[model.inputs().size()];
    // Each column of the response is the mean of a block's parts, or one move of the horizon.
    List<Term> terms = new ArrayList<>();
    for (int move = 0; move < horizon * off.length; move++) {
      terms.add(new Term(moveVariable.applyAsInt(move), move, 1));
    }
    double[] state = estimate.state();
    for (Conditions weather : outlook.forecast()) {
      state = model.advance(state, off, weather);
    }
    int from = horizon;
    for (int block = 0; block < lengths.size(); block++) {
      int length = lengths.get(block);
      List<Stretch> parts = beyond.over(from, from + length);
      from += length;
      int variable = moves.addBlocks(parts);
      double[] after = new double[state.length];
      for (Stretch part : parts) {
        double share = (double) part.steps() / length;
        for (int i = 0; i < off.length; i++) {
          terms.add(new Term(variable++, (horizon + block) * off.length + i, share));
        }
        double[] own = coarse.get(block).advance(state, off, part.weather());
        Arrays.setAll(after, i -> after[i] + share * own[i]);
      }
      state = after;
      double[] free = model.zoneTemperatures(state);
      for (int zone = 0; zone < free.length; zone++) {
        Band band = defensible(limits.apply(parts.get(0).comfort().get(zone)), zone);
        double celsius = free[zone] + estimate.zoneOffsets()[zone];
        int slack =
            program.add(
                outlook.penaltyPerKelvinHour() * length * model.stepMinutes() / 60,
                0,
                Double.POSITIVE_INFINITY);
        addLimit(program, celsius - band.min(), -1, response[block][zone], terms, slack);
        addLimit(program, band.max() - celsius, 1, response[block][zone], terms, slack);
      }
    }
  }

  private static void addLimit(
      Program program, double roomKelvin, int sign, double[] kelvin, List<Term> terms, int slack) {
    if (Double.isFinite(roomKelvin)) {
      Program.Constraint row = program.atMost(roomKelvin).add(slack, -1);
      terms.forEach(term -> row.add(term.variable(), sign * term.share() * kelvin[term.column()]));
    }
  }

  /**
   * Only the limits that some input can defend. Otherwise a warm day, repeated for weeks, would
   * make the plan give up comfort now.
   */
  private Band defensible(Band band, int zone) {

    double[] gains = model.steadyGain()[zone];
    IntPredicate serves = input -> model.serves(input, zone);
    return new Band(
        IntStream.range(0, gains.length).filter(serves).anyMatch(input -> gains[input] > 0)
            ? band.min()
            : Double.NEGATIVE_INFINITY,
        IntStream.range(0, gains.length).filter(serves).anyMatch(input -> gains[input] < 0)
            ? band.max()
            : Double.POSITIVE_INFINITY);
  }
}
