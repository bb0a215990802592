package org.thermohedge.control;

import org.thermohedge.building.ThermalModel;

/** x */
final class Tail {
  private Tail() {}

  static int steps(ThermalModel model) {
    return (int) Math.min(2000, 3 * model.slowestTimeConstantSteps());
  }
}
