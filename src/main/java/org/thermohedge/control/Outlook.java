package org.thermohedge.control;

import static org.apiguardian.api.API.Status.STABLE;

import java.time.Instant;
import java.util.List;
import org.apiguardian.api.API;
import org.thermohedge.building.Conditions;
import org.thermohedge.forecast.Uncertainty;

/**
 * All that a controller knows of the steps ahead. Entry 0 is the step that starts now.
 *
 * @param forecast the weather and internal gains expected during each step
 * @param pricePerKwh the price during each step
 * @param comfort for each step, each zone's limits at its end
 * @param penaltyPerKelvinHour what a zone outside its limits costs
 * @param uncertainty the belief about the error in the forecast's outdoor temperature
 */
@API(status = STABLE)
public record Outlook(
    Instant now,
    List<Conditions> forecast,
    double[] pricePerKwh,
    List<List<Band>> comfort,
    double penaltyPerKelvinHour,
    Uncertainty uncertainty) {
  /** The number of steps. */
  public int horizon() {
    return forecast.size();
  }
}
