package org.thermohedge.control.rule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;

/**
 * An input, and what it does to the zone that it moves most.
 *
 * @param served the zones that it is meant for
 * @param pulse that zone's change at the end of each step, for one unit in the first
 * @param response the sum of those: its change after two days at one unit
 */
record Actuator(
    int index, Input input, int[] served, int zone, boolean tank, double[] pulse, double response) {
  private static final int RESPONSE_MINUTES = 48 * 60;

  static List<Actuator> allOf(ThermalModel model) {
    return IntStream.range(0, model.inputs().size()).mapToObj(i -> of(model, i)).toList();
  }

  private static Actuator of(ThermalModel model, int input) {
    int steps = Math.max(2, RESPONSE_MINUTES / model.stepMinutes());
    double[][] pulses = new double[model.zones().size()][steps];
    double[] sums = new double[pulses.length];
    double[] state = new double[model.states().size()];
    double[] move = new double[model.inputs().size()];
    for (int step = 0; step < steps; step++) {
      move[input] = step == 0 ? 1 : 0;
      state = model.respond(state, move);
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
    return new Actuator(
        input,
        model.inputs().get(input),
        IntStream.range(0, sums.length).filter(zone -> model.serves(input, zone)).toArray(),
        strongest,
        model.isTank(strongest),
        pulses[strongest],
        Arrays.stream(pulses[strongest]).sum());
  }

  boolean heats() {
    return response >= 0;
  }

  boolean pullsWith(Actuator other) {
    return zone == other.zone && heats() == other.heats();
  }

  /**
   * How far a temperature is on the wrong side of the limit that it defends; minus infinity if
   * there is none.
   */
  double lackKelvin(Band band, double celsius) {
    return heats() ? band.min() - celsius : celsius - band.max();
  }
}
