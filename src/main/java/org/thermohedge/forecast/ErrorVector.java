package org.thermohedge.forecast;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.lp.Vectors;

/**
 * Several errors over a horizon as one vector v, and G, its effect on the zones.
 *
 * <p>Entry t · channels + c is channel c's error in step t, times its steady effect on the zones
 * relative to that of the outdoor temperature. So a distance in v is in kelvin outdoors, whatever
 * the source. A model error is an error of the zone's predicted temperature itself, so its part of
 * G is the identity, and heats in any building and behind any filter.
 *
 * @hidden
 */
public final class ErrorVector {
  /** A response this small beside the largest one is rounding. */
  private static final double ROUNDING = 1e-12;

  private static final Conditions CALM = new Conditions(0, 0, 0, 0);
  private static final Conditions ONE_KELVIN = new Conditions(1, 0, 0, 0);
  private static final Conditions ONE_WATT = new Conditions(0, 0, 1, 0);

  private final ThermalModel model;
  private final int horizon;
  private final int zones;
  private final List<ErrorChannel> channels;

  /** By channel, then lag · zones + zone: the effect of one unit of error. */
  private final double[][] pulses;

  private final double[] weights;

  /** Empty until a bearing is asked for. */
  private double[] reach = new double[0];

  public ErrorVector(ThermalModel model, int horizon, Collection<ErrorChannel> channels) {
    this.model = model;
    this.horizon = horizon;
    this.channels = List.copyOf(channels);
    zones = model.zones().size();
    pulses = channels.stream().map(this::pulse).toArray(double[][]::new);
    weights = channels.stream().mapToDouble(this::weight).toArray();
  }

  private double[] pulse(ErrorChannel channel) {
    double[] pulse = new double[horizon * zones];
    if (channel.source() == ErrorSource.OUTDOOR) {
      double[][] response = model.errorResponse(horizon);
      Arrays.setAll(pulse, row -> response[row][0]);
    } else if (channel.source() == ErrorSource.MODEL) {
      Arrays.setAll(pulse, row -> row < zones && channel.reaches(row) ? 1 : 0);
    } else {
      double[] off = new double[model.inputs().size()];
      double[] state = model.advance(new double[model.states().size()], off, ONE_WATT);
      double[] dark = model.advance(new double[state.length], off, CALM);
      for (int i = 0; i < state.length; i++) {
        state[i] -= dark[i];
      }
      for (int lag = 0; lag < horizon; lag++) {
        double noise = ROUNDING * Vectors.largest(state);
        double[] effect = model.zoneTemperatures(state);
        for (int zone = 0; zone < zones; zone++) {
          pulse[lag * zones + zone] = Math.abs(effect[zone]) > noise ? effect[zone] : 0;
        }
        state = model.respond(state, off);
      }
    }
    return pulse;
  }

  private double weight(ErrorChannel channel) {
    if (channel.source() == ErrorSource.OUTDOOR) {
      return 1;
    }
    double outdoors = steadyEffect(ErrorChannel.OUTDOOR);
    double own = steadyEffect(channel);
    return own > 0 ? own / (outdoors > 0 ? outdoors : zones) : 1;
  }

  /** Summed over the zones. Where nothing settles, it is the effect at the horizon's end. */
  private double steadyEffect(ErrorChannel channel) {
    // A model with no steady state answers with one temperature throughout, whatever the sun does.
    boolean settles = !model.uses(Disturbance.SOLAR) || settled(ONE_WATT) != settled(CALM);
    return Math.abs(
        channel.source() == ErrorSource.MODEL || !settles
            ? Arrays.stream(pulse(channel)).sum()
            : settled(channel.source() == ErrorSource.SOLAR ? ONE_WATT : ONE_KELVIN)
                - settled(CALM));
  }

  private double settled(Conditions conditions) {
    double[] floating = Vectors.filled(zones, Double.NaN);
    return Arrays.stream(model.zoneTemperatures(model.steadyState(floating, conditions))).sum();
  }

  public List<ErrorChannel> channels() {
    return channels;
  }

  /** G. Row t · zones + z is zone z at the end of step t. */
  public double[][] response() {
    double[][] response = new double[horizon * zones][horizon * channels.size()];
    for (int row = 0; row < response.length; row++) {
      for (int step = 0; step <= row / zones; step++) {
        for (int c = 0; c < channels.size(); c++) {
          response[row][step * channels.size() + c] = pulses[c][row - step * zones] / weights[c];
        }
      }
    }
    return response;
  }

  /** The kelvin in a zone at the end of a step, for each unit of a channel's error in that step. */
  public double firstEffect(int channel, int zone) {
    return pulses[channel][zone];
  }

  /**
   * How much a unit of a channel's error, so many steps ahead, bears on the move now: its effect on
   * the zones, averaged with the weights of that move's own effect.
   */
  public double[] bearing(int channel) {
    if (reach.length == 0) {
      reach = reachOfTheFirstMove();
    }
    double[] bearing = new double[horizon];
    for (int step = 0; step < horizon; step++) {
      for (int row = step * zones; row < reach.length; row++) {
        bearing[step] += reach[row] * pulses[channel][row - step * zones];
      }
    }
    return bearing;
  }

  /** By step · zones + zone: the mean over the inputs of that row's share of their effect. */
  private double[] reachOfTheFirstMove() {
    double[][] moves = model.inputResponse(horizon);
    double[] shares = new double[moves.length];
    for (int input = 0; input < model.inputs().size(); input++) {
      int column = input;
      double whole = Arrays.stream(moves).mapToDouble(row -> Math.abs(row[column])).sum();
      for (int row = 0; row < shares.length && whole > 0; row++) {
        shares[row] += Math.abs(moves[row][input]) / whole / model.inputs().size();
      }
    }
    return shares;
  }

  /**
   * An error of each channel in each step.
   *
   * @hidden
   */
  @FunctionalInterface
  public interface Errors {
    /** In the source's own unit. */
    double of(ErrorChannel channel, int ahead);
  }

  /** The v of these errors. */
  public double[] of(Errors errors) {
    double[] v = new double[horizon * channels.size()];
    int width = channels.size();
    Arrays.setAll(v, i -> weights[i % width] * errors.of(channels.get(i % width), i / width));
    return v;
  }

  /** One channel's errors in a v, in their own unit. */
  public double[] path(double[] v, int channel) {
    double[] path = new double[horizon];
    Arrays.setAll(path, ahead -> v[ahead * channels.size() + channel] / weights[channel]);
    return path;
  }
}
