package org.thermohedge.control;

import java.util.Objects;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;

/** x */
final class Optimum implements Controller {
  Optimum(ThermalModel model, ControllerSettings settings) {
    Objects.requireNonNull(model);
    Objects.requireNonNull(settings);
  }

  @Override
  public Plan plan(Estimate estimate, Outlook outlook) {
    throw new UnsupportedOperationException();
  }
}
