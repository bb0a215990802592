package org.thermohedge.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.series.Quantity;

/**
 * Numbers that are possible, but more likely in another unit than ours. Each gets a warning.
 *
 * @hidden
 */
public final class UnitSlips {
  static final double COLDEST_CELSIUS = -100;
  static final double HOTTEST_CELSIUS = 200;
  private static final double WARMEST_ROOM_CELSIUS = 45;

  private static final double LARGEST_USUAL_KW = 150;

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
