package org.thermohedge.external;

import java.time.ZoneId;
import java.util.Map;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Controller;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.Margins;

/**
 * The keys of {@code type: external}.
 *
 * @param parameters the controller's own, which it is handed at the start
 * @param timezone the clock of the times that it is told
 * @hidden
 */
public record ExternalSettings(
    int horizon,
    Margins margins,
    boolean tail,
    ExternalCommand command,
    Map<String, Object> parameters,
    ZoneId timezone)
    implements ControllerSettings {
  @Override
  public ControllerType type() {
    return ControllerType.EXTERNAL;
  }

  @Override
  public Controller create(ThermalModel model, double marginKelvin) {
    return new ExternalController(new Briefing(model, timezone), this, marginKelvin);
  }
}
