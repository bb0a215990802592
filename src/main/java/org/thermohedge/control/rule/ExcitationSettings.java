package org.thermohedge.control.rule;

import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Controller;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.Margins;

/** The keys of {@code excite}. It keeps to the strictest limits within its horizon. */
public record ExcitationSettings(int horizon, Margins margins, long seed)
    implements ControllerSettings {
  @Override
  public ControllerType type() {
    return ControllerType.EXCITE;
  }

  @Override
  public Controller create(ThermalModel model, double marginKelvin) {
    return new Excitation(model, marginKelvin, this);
  }
}
