package org.thermohedge.control;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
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
    Uncertainty uncertainty,
    @API(status = INTERNAL) Terms terms) {
  /** Only ThermoHedge gives terms. */
  @API(status = INTERNAL)
  public Outlook {}

  /** An outlook in which the price is the whole tariff, and which ends at the horizon. */
  public Outlook(
      Instant now,
      List<Conditions> forecast,
      double[] pricePerKwh,
      List<List<Band>> comfort,
      double penaltyPerKelvinHour,
      Uncertainty uncertainty) {
    this(
        now,
        forecast,
        pricePerKwh,
        comfort,
        penaltyPerKelvinHour,
        uncertainty,
        Terms.of(pricePerKwh));
  }

  /**
   * The same with other limits, here and past the horizon: those that a function makes of each
   * step's.
   */
  @API(status = INTERNAL)
  public Outlook withComfort(UnaryOperator<List<Band>> change) {
    Terms.Beyond beyond = terms.beyond();
    Terms.Beyond changed =
        beyond == null
            ? null
            : (from, to) ->
                beyond.over(from, to).stream()
                    .map(
                        part ->
                            new Stretch(
                                part.steps(),
                                part.weather(),
                                part.rates(),
                                change.apply(part.comfort())))
                    .toList();
    return new Outlook(
        now,
        forecast,
        pricePerKwh,
        comfort.stream().map(change).toList(),
        penaltyPerKelvinHour,
        uncertainty,
        new Terms(terms.rates(), terms.equipment(), terms.peaks(), terms.peakDays(), changed));
  }

  /** The number of steps. */
  public int horizon() {
    return forecast.size();
  }
}
