package org.thermohedge.control;

import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.input.BadInputException;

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

  /** Its share of the one solve. */
  @Override
  public double effort(ThermalModel model) {
    return 50 * ControllerSettings.super.effort(model);
  }

  @Override
  public Margins margins() {
    return Margins.NONE;
  }

  @Override
  public Controller create(ThermalModel model, double marginKelvin) {
    throw new BadInputException(
        "An optimum needs the whole period in advance, so it cannot plan one step at a time. Pass its contender to Simulation.run, or use perfect.");
  }
}
