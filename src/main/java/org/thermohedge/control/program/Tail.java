package org.thermohedge.control.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Stretch;
import org.thermohedge.control.Terms;
import org.thermohedge.input.BadInputException;
import org.thermohedge.lp.Vectors;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * The plan past its horizon, which gives a value to the heat that it leaves behind: ever longer
 * blocks of constant input, out to a few of the building's slowest time constants. It is not
 * hedged, and comfort is judged at each block's end.
 */
public final class Tail {
  private static final int[] FIRST_BLOCK_HOURS = {2, 2, 2, 3, 3, 3, 3, 6, 12};
  private static final double TIME_CONSTANTS = 3;
  private static final int LONGEST_HOURS = 2000;

  /**
   * What a tail adds to the comfort of a plan, by block · zones + zone.
   *
   * @param free the temperatures with every input off
   * @param columns by block · inputs + input: the variables whose mean is the block's move
   */
  public record BlockEnds(double[] free, List<Band> limits, double[] hours, SparseRow[] columns) {
    public static final BlockEnds NONE =
        new BlockEnds(new double[0], List.of(), new double[0], new SparseRow[0]);
  }

  private final ThermalModel model;
  private final int horizon;
  private final List<Integer> lengths;
  private final List<ThermalModel> coarse;

  /** By zone, whether some input of its own can warm it, and whether one can cool it. */
  private final boolean[] heated;

  private final boolean[] cooled;

  public Tail(ThermalModel model, int horizon) {
    this.model = model;
    this.horizon = horizon;
    lengths = lengths(model);
    coarse = lengths.stream().map(model::coarser).toList();
    double[][] gains = model.steadyGain();
    heated = new boolean[gains.length];
    cooled = new boolean[gains.length];
    for (int zone = 0; zone < gains.length; zone++) {
      for (int input = 0; input < gains[zone].length; input++) {
        heated[zone] |= gains[zone][input] > 0 && model.serves(input, zone);
        cooled[zone] |= gains[zone][input] < 0 && model.serves(input, zone);
      }
    }
  }

  /** The model at the step of each block. */
  public List<ThermalModel> blocks() {
    return coarse;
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
   * Adds the tail's moves to a plan.
   *
   * @param limits makes the controller's own limits of the scenario's
   */
  public BlockEnds add(
      Moves moves, Estimate estimate, Outlook outlook, UnaryOperator<Band> limits) {
    Terms.Beyond beyond = outlook.terms().beyond();
    if (beyond == null) {
      throw new BadInputException(
          "A controller with a tail needs an outlook from a scenario, which knows what follows the horizon. Turn tail off to use an outlook of your own.");
    }
    double[] off = new double[model.inputs().size()];
    int zones = model.zones().size();
    double[] free = new double[lengths.size() * zones];
    double[] hours = new double[free.length];
    List<Band> bands = new ArrayList<>();
    SparseRow[] columns = new SparseRow[lengths.size() * off.length];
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
      double[] shares = new double[parts.size()];
      double[] after = new double[state.length];
      for (int k = 0; k < shares.length; k++) {
        shares[k] = (double) parts.get(k).steps() / length;
        Vectors.addTo(
            after, coarse.get(block).advance(state, off, parts.get(k).weather()), shares[k]);
      }
      for (int i = 0; i < off.length; i++) {
        int[] variables = new int[shares.length];
        for (int k = 0; k < variables.length; k++) {
          variables[k] = variable + k * off.length + i;
        }
        columns[block * off.length + i] = new SparseRow(variables, shares);
      }
      state = after;
      double[] celsius = model.zoneTemperatures(state);
      for (int zone = 0; zone < zones; zone++) {
        free[block * zones + zone] = celsius[zone] + estimate.zoneOffsets()[zone];
        hours[block * zones + zone] = length * model.stepMinutes() / 60.0;
        bands.add(defensible(limits.apply(parts.get(0).comfort().get(zone)), zone));
      }
    }
    return new BlockEnds(free, bands, hours, columns);
  }

  /**
   * Only the limits that some input can defend. Otherwise a warm day, repeated for weeks, would
   * make the plan give up comfort now.
   */
  private Band defensible(Band band, int zone) {
    return new Band(
        heated[zone] ? band.min() : Double.NEGATIVE_INFINITY,
        cooled[zone] ? band.max() : Double.POSITIVE_INFINITY);
  }
}
