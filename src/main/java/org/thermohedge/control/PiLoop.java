package org.thermohedge.control;

import java.util.Arrays;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;

/**
 * A PI loop with anti-windup, tuned from the zone's pulse response.
 *
 * <p>With R the response's peak, K its sum and L the apparent delay in steps, the zone is taken as
 * a lag with pole a = 1 − R/K. The gains cancel that pole: proportional a·g/R and integral (1 −
 * a)·g/R, with loop gain g = 0.7/L. The integral time is at most 8 L, so that a heavy building
 * loses its offset in hours and not in weeks.
 */
final class PiLoop {
  private static final double LOOP_GAIN = 0.7;
  private static final double LONGEST_INTEGRAL_DELAYS = 8;
  private static final int RESPONSE_MINUTES = 48 * 60;

  private final Input input;
  private final int zone;
  private final double response;
  private final double proportionalGain;
  private final double integralGain;
  private double integral;
  private double output;

  private PiLoop(Input input, int zone, double[] pulse) {
    this.input = input;
    this.zone = zone;
    response = Arrays.stream(pulse).sum();
    double peak = 0;
    double risen = 0;
    double delaySteps = 1;
    for (int step = 0; step < pulse.length; step++) {
      risen += Math.abs(pulse[step]);
      if (Math.abs(pulse[step]) > peak) {
        peak = Math.abs(pulse[step]);
        delaySteps = step + 2 - risen / peak;
      }
    }
    double gain = peak == 0 ? 0 : LOOP_GAIN / (delaySteps * peak);
    proportionalGain = peak == 0 ? 0 : gain * (1 - peak / risen);
    integralGain =
        Math.max(
            gain - proportionalGain, proportionalGain / (LONGEST_INTEGRAL_DELAYS * delaySteps));
  }

  /** The loop of one input, tuned for the zone that it moves most. */
  static PiLoop tunedFor(ThermalModel model, int input) {
    int steps = responseSteps(model);
    double[][] pulses = new double[model.zones().size()][steps];
    double[] sums = new double[pulses.length];
    double[] state = new double[model.states().size()];
    double[] move = new double[model.inputs().size()];
    for (int step = 0; step < steps; step++) {
      move[input] = step == 0 ? 1 : 0;
      state = model.advance(state, move, new Conditions(0, 0, 0, 0));
      double[] zones = model.zoneTemperatures(state);
      for (int zone = 0; zone < zones.length; zone++) {
        pulses[zone][step] = zones[zone];
        sums[zone] += Math.abs(zones[zone]);
      }
    }
    int strongest = 0;
    for (int zone = 1; zone < sums.length; zone++) {
      strongest = sums[zone] > sums[strongest] ? zone : strongest;
    }
    return new PiLoop(model.inputs().get(input), strongest, pulses[strongest]);
  }

  /**
   * Starts as if it had been running: at the input that would keep the zone where it is, shared
   * with the other loops that pull the same way.
   */
  void settle(ThermalModel model, double[] state, Conditions weather, long sharers) {
    double[] drifted = state;
    for (int step = 0; step < responseSteps(model); step++) {
      drifted = model.advance(drifted, new double[model.inputs().size()], weather);
    }
    double driftKelvin =
        model.zoneTemperatures(drifted)[zone] - model.zoneTemperatures(state)[zone];
    double holding = response == 0 ? 0 : -driftKelvin / (response * sharers);
    integral = Math.max(input.min(), Math.min(input.max(), holding));
  }

  private static int responseSteps(ThermalModel model) {
    return Math.max(2, RESPONSE_MINUTES / model.stepMinutes());
  }

  boolean heats() {
    return response >= 0;
  }

  boolean pullsWith(PiLoop other) {
    return zone == other.zone && heats() == other.heats();
  }

  boolean isOn() {
    return output > input.min();
  }

  /** The input for a zone that lacks so much of its target; minus infinity is no target. */
  double next(double lackKelvin) {
    if (Double.isInfinite(lackKelvin)) {
      return switchOff();
    }
    double proportional = proportionalGain * lackKelvin;
    // The integral moves only as far as the input can follow it.
    double least = Math.min(integral, input.min() - proportional);
    double most = Math.max(integral, input.max() - proportional);
    integral = Math.max(least, Math.min(most, integral + integralGain * lackKelvin));
    output = Math.max(input.min(), Math.min(input.max(), proportional + integral));
    return output;
  }

  double switchOff() {
    integral = input.min();
    output = input.min();
    return output;
  }
}
