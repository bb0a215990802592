package org.thermohedge.control.rule;

import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Controller;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.Margins;
import org.thermohedge.control.Plan;

/** The type {@code plant}, which has no keys. Its moves are idle, and the plant never gets them. */
public record OwnControlSettings() implements ControllerSettings {
  @Override
  public ControllerType type() {
    return ControllerType.PLANT;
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
    return (estimate, outlook) -> Plan.of(new double[model.inputs().size()]);
  }
}
