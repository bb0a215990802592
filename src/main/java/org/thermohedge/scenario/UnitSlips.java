package org.thermohedge.scenario;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.series.Quantity;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.Surroundings;
import org.thermohedge.time.TimeGrid;

/**
 * Numbers that are possible, but more likely in another unit, or on another clock, than ours. Each
 * gets a warning.
 *
 * @hidden
 */
public final class UnitSlips {
  static final double COLDEST_CELSIUS = -100;
  static final double HOTTEST_CELSIUS = 200;
  private static final double WARMEST_ROOM_CELSIUS = 45;

  private static final double LARGEST_USUAL_KW = 150;

  /** No country's clock has the sun highest this far from half past twelve. */
  private static final double NOON_SLACK_HOURS = 3.5;

  private UnitSlips() {}

  /** Refuses a state whose zones can only be in kelvin, and warns of one that may be in °F. */
  public static void checkState(
      ThermalModel model, double[] state, String where, Consumer<String> notices) {
    double[] zones = model.zoneTemperatures(state);
    for (int zone = 0; zone < zones.length; zone++) {
      String said =
          where
              + " has "
              + model.zones().get(zone)
              + " at "
              + DocumentNode.plain(zones[zone])
              + " °C";
      if (zones[zone] < COLDEST_CELSIUS || zones[zone] > HOTTEST_CELSIUS) {
        throw new BadInputException(
            said + ", which no zone can be. Give the states in °C, not in kelvin.");
      }
      if (zones[zone] > WARMEST_ROOM_CELSIUS && !model.isTank(zone)) {
        notices.accept("warning: " + said + ". If that is in °F, convert it.");
      }
    }
  }

  static void checkLimits(List<List<Band>> bands, String where, Consumer<String> notices) {
    double highest = bands.stream().flatMap(List::stream).mapToDouble(Band::min).max().orElse(0);
    if (highest > WARMEST_ROOM_CELSIUS) {
      notices.accept(
          "warning: "
              + where
              + " asks for at least "
              + DocumentNode.plain(highest)
              + " °C. If that is in °F, convert it.");
    }
  }

  /**
   * Warns if sunshine or PV is centred far from noon, as it is when a file's time zone is not the
   * scenario's.
   */
  static void checkDaylight(Setup setup, Consumer<String> notices) {
    Surroundings surroundings = setup.surroundings();
    checkNoon(setup, "the sun shines", step -> surroundings.conditionsAt(step).solar())
        .or(
            () ->
                checkNoon(
                    setup, "the PV delivers", step -> surroundings.tariff().at(step, 0).pvKw()))
        .ifPresent(notices);
  }

  /** By the mean direction of the hours on a clock's face, over the period's whole days. */
  private static Optional<String> checkNoon(Setup setup, String subject, IntToDoubleFunction sun) {
    TimeGrid period = setup.period();
    double sine = 0;
    double cosine = 0;
    double sum = 0;
    for (int step = 0; step < period.count() - period.count() % period.stepsPerDay(); step++) {
      double hour =
          period.at(step).atZone(setup.timezone()).toLocalTime().toSecondOfDay() / 3600.0
              + period.stepHours() / 2;
      double weight = sun.applyAsDouble(step);
      sine += weight * Math.sin(hour * Math.PI / 12);
      cosine += weight * Math.cos(hour * Math.PI / 12);
      sum += weight;
    }
    double noon = (Math.atan2(sine, cosine) * 12 / Math.PI + 24) % 24;
    // A constant, as a test might give, has no noon.
    if (!(Math.hypot(sine, cosine) > sum / 4) || Math.abs(noon - 12.5) <= NOON_SLACK_HOURS) {
      return Optional.empty();
    }
    return Optional.of(
        "warning: "
            + subject
            + " at night on the scenario's clock ("
            + setup.timezone().getId().replaceFirst("^Z$", "UTC")
            + "): it peaks at about "
            + LocalTime.of((int) Math.round(noon) % 24, 0)
            + ", so schedules and prices do not fit the weather. Set timezone to that of the site, or give the file's own timezone.");
  }

  public static void checkPower(double kw, String said, Consumer<String> notices) {
    if (kw > LARGEST_USUAL_KW) {
      notices.accept(
          "warning: " + said + Digits.significant(kw, 4) + " kW. If that is in watts, convert it.");
    }
  }

  /** For a price, a power or a CO₂ factor that is written in the scenario. */
  static void checkSignal(
      double[] values, Quantity quantity, String where, Consumer<String> notices) {
    boolean price = quantity == Quantity.PRICE;
    double mean = Arrays.stream(values).average().orElse(0);
    if (quantity == Quantity.ELECTRICITY) {
      checkPower(mean, where + " averages ", notices);
    } else if (mean > quantity.usualMean()) {
      notices.accept(
          "warning: "
              + where
              + " averages "
              + Digits.significant(mean, 4)
              + (price
                  ? " per kWh. If that is in cents or per MWh"
                  : " kg per kWh. If that is in grams")
              + ", convert it.");
    }
  }
}
