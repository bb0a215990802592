package org.thermohedge.simulation;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.Band;
import org.thermohedge.control.equipment.Circumstances;
import org.thermohedge.control.equipment.Equipment;
import org.thermohedge.forecast.Weather;
import org.thermohedge.tariff.Rates;
import org.thermohedge.tariff.Tariff;
import org.thermohedge.time.Signal;
import org.thermohedge.time.TimeGrid;
import org.thermohedge.time.WeekSpan;

/**
 * What happens around the building whatever the controller does, for each step of the period and of
 * the last horizon. Schedules go on to the end of the last tail.
 *
 * @param drawsKw the heat drawn from each tank
 * @param gainsClock the local clock, if a model has gains that follow it
 * @param comfort each zone's limits at the end of each step
 * @param equipment what the scenario adds to the building's own, as it is at the start
 * @hidden
 */
public record Surroundings(
    TimeGrid grid,
    Weather weather,
    Tariff tariff,
    List<Signal> drawsKw,
    @Nullable ZoneId gainsClock,
    List<List<Band>> comfort,
    double penaltyPerKelvinHour,
    List<Equipment> equipment) {
  Surroundings seenBy(String controller) {
    return new Surroundings(
        grid,
        weather.seenBy(controller),
        tariff,
        drawsKw,
        gainsClock,
        comfort,
        penaltyPerKelvinHour,
        equipment);
  }

  /** What the plant meets in a step. */
  public Conditions conditionsAt(int step) {
    return withSchedules(weather.actual().get(step), step, Integer.MAX_VALUE);
  }

  /** What a controller can know of that afterwards. */
  public Conditions observedAt(int step) {
    return withSchedules(weather.observed(step), step, Integer.MAX_VALUE);
  }

  /** That with the step's rates and limits, for a building that starts it in this state. */
  Circumstances observedAt(int step, double[] state) {
    return new Circumstances(observedAt(step), ratesAt(step), comfort.get(step), state);
  }

  public Rates ratesAt(int step) {
    return tariff.at(step, weather.actual().get(step).solar());
  }

  /**
   * A step's weather, with its time and the draws that someone expects who knows files up to {@code
   * knownUntil}.
   */
  Conditions withSchedules(Conditions conditions, int step, int knownUntil) {
    Conditions timed =
        gainsClock == null
            ? conditions
            : conditions.during(WeekSpan.of(grid.at(step), grid.step(), gainsClock));
    return drawsKw.isEmpty()
        ? timed
        : timed.withDraws(
            drawsKw.stream().map(draws -> draws.expectedAt(step, knownUntil)).toList());
  }
}
