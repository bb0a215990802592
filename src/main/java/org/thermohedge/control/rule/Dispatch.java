package org.thermohedge.control.rule;

import org.thermohedge.building.ThermalModel;

/**
 * A move in the making. Of the inputs that share a machine, the first to be set is served first.
 */
final class Dispatch {
  private final ThermalModel model;
  private final Situation now;
  private final double[] move;

  Dispatch(ThermalModel model, Situation now) {
    this.model = model;
    this.now = now;
    move = new double[model.inputs().size()];
  }

  /** The most that an input which is not set yet can be set to. */
  double available(Actuator actuator) {
    double outdoor = now.outdoorCelsius();
    double free = 1 - model.machineLoad(actuator.index(), move, outdoor);
    double most =
        Math.min(now.ranges()[actuator.index()].most(), free * actuator.input().maxAt(outdoor));
    return most < now.least(actuator) ? actuator.input().min() : most;
  }

  void set(Actuator actuator, double value) {
    move[actuator.index()] = value;
  }

  boolean isOn(int input) {
    return move[input] > model.inputs().get(input).min();
  }

  double[] move() {
    return move;
  }
}
