package org.thermohedge.control;

import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.SolveOptions;

/**
 * The keys of the optimum. It is a yardstick that is solved once for the whole period, so it makes
 * no controller.
 *
 * @hidden
 */
public record OptimumSettings(SolveOptions options) implements ControllerSettings {
  @Override
  public ControllerType type() {
    return ControllerType.OPTIMUM;
  }

  @Override
  public int horizon() {
    return 1;
  }

  @Override
  public Margins margins() {
    return Margins.NONE;
  }

  @Override
  public Controller create(ThermalModel model, double marginKelvin) {
    return new Optimum(model, options);
  }
}
