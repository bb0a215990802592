package org.thermohedge.control;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;

/**
 * A PI loop for each input, on the neediest of the zones that it serves. A heater holds the highest
 * lower limit of the next {@code preheatHours}, and a cooler the lowest upper limit.
 */
final class Thermostat implements Controller {
  private final ThermalModel model;
  private final double marginKelvin;
  private final int preheatSteps;
  private final List<PiLoop> loops = new ArrayList<>();
  private Instant nextStep = Instant.MIN;

  Thermostat(ThermalModel model, double marginKelvin, double preheatHours) {
    this.model = model;
    this.marginKelvin = marginKelvin;
    preheatSteps = (int) Math.ceil(preheatHours * 60 / model.stepMinutes());
    for (int input = 0; input < model.inputs().size(); input++) {
      loops.add(PiLoop.tunedFor(model, input));
    }
  }

  @Override
  public Plan plan(Estimate estimate, Outlook outlook) {
    double[] move = new double[loops.size()];
    double[] lackKelvin = new double[move.length];
    for (int input = 0; input < move.length; input++) {
      PiLoop loop = loops.get(input);
      long sharers = loops.stream().filter(loop::pullsWith).count();
      if (!outlook.now().equals(nextStep)) {
        loop.settle(model, estimate.state(), outlook.forecast().get(0), sharers);
      }
      lackKelvin[input] = lackKelvin(input, estimate, outlook);
      // Loops on one zone share its error, so that together they have the gain of one.
      move[input] = loop.next(lackKelvin[input] / sharers);
    }
    nextStep = outlook.now().plusSeconds(60L * model.stepMinutes());
    for (int[] pair : model.opposedInputs()) {
      if (loops.get(pair[0]).isOn() && loops.get(pair[1]).isOn()) {
        int needless = lackKelvin[pair[0]] > lackKelvin[pair[1]] ? pair[1] : pair[0];
        move[needless] = loops.get(needless).switchOff();
      }
    }
    return Plan.of(move);
  }

  private double lackKelvin(int input, Estimate estimate, Outlook outlook) {
    double[] zones = model.zoneTemperatures(estimate.state());
    double lack = Double.NEGATIVE_INFINITY;
    for (int zone = 0; zone < zones.length; zone++) {
      if (model.serves(input, zone)) {
        Band target = target(outlook, zone);
        double celsius = zones[zone] + estimate.zoneOffsets()[zone];
        lack =
            Math.max(
                lack, loops.get(input).heats() ? target.min() - celsius : celsius - target.max());
      }
    }
    return lack;
  }

  /** The strictest limits to come, as far as they lie inside the present ones. */
  private Band target(Outlook outlook, int zone) {
    Band target = outlook.comfort().get(0).get(zone).narrowedBy(marginKelvin);
    for (int ahead = 1; ahead <= preheatSteps && ahead < outlook.horizon(); ahead++) {
      Band later = outlook.comfort().get(ahead).get(zone).narrowedBy(marginKelvin);
      target =
          new Band(
              Math.min(target.max(), Math.max(target.min(), later.min())),
              Math.max(target.min(), Math.min(target.max(), later.max())));
    }
    return target;
  }
}
