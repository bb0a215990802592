package org.thermohedge.control.rule;

import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Controller;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.Margins;

/** The keys of a thermostat. It sees as far ahead as it may preheat. */
public record ThermostatSettings(int horizon, Margins margins, Rules rules)
    implements ControllerSettings {
  @Override
  public ControllerType type() {
    return ControllerType.THERMOSTAT;
  }

  /**
   * A steady thermostat reads the next day's limits past its horizon, where they need no forecast.
   */
  @Override
  public boolean tail() {
    return rules.steady();
  }

  @Override
  public int tailSteps(ThermalModel model) {
    return tail() ? Thermostat.stepsPerDay(model) : 0;
  }

  @Override
  public Controller create(ThermalModel model, double marginKelvin) {
    return new Thermostat(model, marginKelvin, rules);
  }
}
