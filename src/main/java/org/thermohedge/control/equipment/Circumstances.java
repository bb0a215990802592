package org.thermohedge.control.equipment;

import java.util.List;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.Band;
import org.thermohedge.tariff.Rates;

/**
 * What a step takes place in, whether it is planned or run.
 *
 * @param comfort each zone's limits at its end
 * @param state the building's state at its start; in a plan, at the plan's start
 */
public record Circumstances(Conditions weather, Rates rates, List<Band> comfort, double[] state) {
  double outdoorCelsius() {
    return weather.outdoor();
  }
}
