package org.thermohedge.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.Outlook;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.UncertaintySource;

/**
 * What controllers are told of the future. Prices, comfort limits and internal gains are known.
 *
 * @param sunshine the forecast of irradiance in W/m²
 * @hidden
 */
public record Foresight(
    Surroundings surroundings,
    Forecaster outdoor,
    Forecaster sunshine,
    UncertaintySource uncertainty) {

  /** What one controller knows at the start of a step. Only {@code perfect} sees the weather. */
  public Outlook outlookAt(int step, Contender contender) {
    int end = step + contender.horizon();
    List<Conditions> actual = surroundings.weather().subList(step, end);
    return new Outlook(
        surroundings.grid().at(step),
        contender.is(ControllerType.PERFECT) ? actual : forecastOf(actual, step),
        Arrays.copyOfRange(surroundings.pricePerKwh(), step, end),
        surroundings.comfort().subList(step, end),
        surroundings.penaltyPerKelvinHour(),
        uncertainty.at(step, contender.horizon()));
  }

  private List<Conditions> forecastOf(List<Conditions> actual, int step) {
    double[] celsius = outdoor.at(step, actual.size());
    double[] solar = sunshine.at(step, actual.size());
    List<Conditions> forecast = new ArrayList<>(actual.size());
    for (Conditions known : actual) {
      int ahead = forecast.size();
      forecast.add(new Conditions(celsius[ahead], known.ground(), solar[ahead], known.gains()));
    }
    return forecast;
  }
}
