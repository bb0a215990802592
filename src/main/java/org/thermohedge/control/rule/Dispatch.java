package org.thermohedge.control.rule;

import org.thermohedge.building.ThermalModel;

/**
 * A move in the making. Of the inputs that share a machine, the first to be set is served first. On
 * a machine with a capacity of its own only tanks are, and the rooms share what is left.
 */
final class Dispatch {
  private final ThermalModel model;
  private final Situation now;
  private final double[] move;

  /** The part of the move that later inputs have to leave room for. */
  private final double[] served;

  Dispatch(ThermalModel model, Situation now) {
    this.model = model;
    this.now = now;
    move = new double[model.inputs().size()];
    served = new double[move.length];
  }

  /** The most that an input which is not set yet can be set to. */
  double available(Actuator actuator) {
    double outdoor = now.outdoorCelsius();
    double free = 1 - model.machineLoad(actuator.index(), served, outdoor);
    double most =
        Math.min(
            now.ranges()[actuator.index()].most(), free * actuator.input().machineMaxAt(outdoor));
    return most < now.least(actuator) ? actuator.input().min() : most;
  }

  void set(Actuator actuator, double value) {
    move[actuator.index()] = value;
    served[actuator.index()] =
        actuator.tank() || actuator.input().datasheet().machineKw() == null ? value : 0;
  }

  boolean isOn(int input) {
    return move[input] > model.inputs().get(input).min();
  }

  double[] move() {
    double[] shared = move.clone();
    for (int i = 0; i < move.length; i++) {
      double load = move[i] > served[i] ? model.machineLoad(i, move, now.outdoorCelsius()) : 0;
      if (load > 1) {
        double taken = model.machineLoad(i, served, now.outdoorCelsius());
        shared[i] *= Math.max(0, 1 - taken) / (load - taken);
      }
    }
    return shared;
  }
}
