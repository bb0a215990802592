package org.thermohedge.control;

import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.margin.ComfortTarget;
import org.thermohedge.control.program.Tail;

/**
 * A built-in controller's keys. Each kind of controller has a record of its own.
 *
 * @hidden
 */
public interface ControllerSettings {
  ControllerType type();

  /** The steps in each outlook that it gets. */
  int horizon();

  Margins margins();

  /** A fresh controller for one run, which keeps this margin inside the limits that it is shown. */
  Controller create(ThermalModel model, double marginKelvin);

  /** A fresh controller for one run, with its margins fixed or moved to their target. */
  default Controller create(ThermalModel model) {
    Margins margins = margins();
    if (margins.targetKhPerWeek().isEmpty()) {
      return create(model, margins.kelvin());
    }
    return new ComfortTarget(
        model,
        margins.targetKhPerWeek().getAsDouble(),
        margins.kelvin(),
        type().looksAhead() ? horizon() + tailSteps(model) : 0,
        create(model, 0));
  }

  /** Refuses settings that would fail at a step with this outlook. */
  default void check(ThermalModel model, Outlook outlook) {}

  /**
   * A rough measure of how long a step takes, from its size alone. It arranges the work, and
   * changes no result. The unit is one step of the horizon of a nominal plan for one zone.
   */
  default double effort(ThermalModel model) {
    return (double) horizon() * model.zones().size();
  }

  /** Whether its plans go on past the horizon. */
  default boolean tail() {
    return false;
  }

  /** How many steps past the horizon its plans reach. */
  default int tailSteps(ThermalModel model) {
    return tail() ? Tail.steps(model) : 0;
  }
}
