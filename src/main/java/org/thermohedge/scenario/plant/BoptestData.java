package org.thermohedge.scenario.plant;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.thermohedge.control.Band;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.plant.boptest.BoptestCase;
import org.thermohedge.plant.wiring.PortUnit;
import org.thermohedge.series.Quantity;
import org.thermohedge.time.Readings;
import org.thermohedge.time.TimeGrid;

/**
 * A test case's weather, prices and comfort limits, as a scenario's reader takes them.
 *
 * @param timeZero where BOPTEST's clock starts on the scenario's
 * @param place the key that names the case
 */
record BoptestData(BoptestCase survey, Instant timeZero, DocumentNode place) {
  private static final double KELVIN_TO_CELSIUS = PortUnit.named("K").offset();

  /** Enough for a period that runs into the next year. */
  private static final int YEARS = 2;

  private static final Map<String, String> PRICES =
      Map.of(
          "constant", "PriceElectricPowerConstant",
          "dynamic", "PriceElectricPowerDynamic",
          "highly_dynamic", "PriceElectricPowerHighlyDynamic");
  private static final String EMISSIONS = "EmissionsElectricPower";

  /** The scenario with the case's series in place of files. A price or co2 of its own stays. */
  DocumentNode supplied(DocumentNode root, String tariff, PlantScope scope) {
    DocumentNode all = with(root, "weather", BoptestCase.OUTDOOR, Quantity.TEMPERATURE, scope);
    all = with(all, "solar", BoptestCase.SOLAR, Quantity.IRRADIANCE, scope);
    if (root.get("price").isPresent()) {
      scope.notice("price is given, so our cost and BOPTEST's are at different prices.");
    } else {
      all = with(all, "price", Objects.requireNonNull(PRICES.get(tariff)), Quantity.PRICE, scope);
    }
    boolean emits = survey.year().containsKey(EMISSIONS) && !root.get("co2").isPresent();
    return emits ? with(all, "co2", EMISSIONS, Quantity.CO2, scope) : all;
  }

  private DocumentNode with(
      DocumentNode root, String key, String point, Quantity quantity, PlantScope scope) {
    if (!survey.year().containsKey(point)) {
      throw place.refuse(
          "has no forecast of " + point + " to stand for " + key + ". Choose another case.");
    }
    long interval = survey.intervalSeconds(point);
    int count = (int) (YEARS * BoptestCase.YEAR_SECONDS / interval);
    long[] starts = new long[count];
    long[] ends = new long[count];
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      starts[i] = timeZero.getEpochSecond() + i * interval;
      ends[i] = starts[i] + interval;
      double value = survey.at(point, i * interval);
      values[i] =
          switch (quantity) {
            case TEMPERATURE -> value + KELVIN_TO_CELSIUS;
            // BOPTEST's irradiance is of an instant, and ours the mean of an interval.
            case IRRADIANCE -> (value + survey.at(point, (i + 1) * interval)) / 2;
            default -> value;
          };
    }
    String name = "BOPTEST's " + point;
    scope.hold(name, quantity, new Readings(starts, ends, values));
    return root.with(key, root.get(key).with("file", DocumentNode.scalar(place.origin(), name)));
  }

  /**
   * Each room's limits for the end of each step. BOPTEST judges all the time between, so those are
   * the strictest from half a step before to half a step after: a limit that drops on the hour
   * still holds at that hour.
   */
  List<List<Band>> bands(DocumentNode zones, List<String> rooms, TimeGrid grid, PlantScope scope) {
    List<String> ids = rooms.stream().map(room -> limitsId(zones.get(room), scope)).toList();
    List<List<Band>> bands = new ArrayList<>(grid.count());
    for (int step = 1; step <= grid.count(); step++) {
      long seconds = Duration.between(timeZero, grid.at(step)).toSeconds();
      long half = grid.step().toSeconds() / 2;
      bands.add(ids.stream().map(id -> strictest(id, seconds - half, seconds + half)).toList());
    }
    return bands;
  }

  private Band strictest(String id, long fromSeconds, long untilSeconds) {
    double min = Double.NEGATIVE_INFINITY;
    double max = Double.POSITIVE_INFINITY;
    long interval = BoptestCase.SCHEDULE_SECONDS;
    for (long time = Math.floorDiv(fromSeconds, interval) * interval;
        time < untilSeconds;
        time += interval) {
      min = Math.max(min, limit("Lower", id, time));
      max = Math.min(max, limit("Upper", id, time));
    }
    // Bands that do not overlap leave only the point between them.
    return new Band(min, max).narrowedBy(0);
  }

  /** Rounded, so that 294.15 K is 21 °C to the last digit. */
  private double limit(String side, String id, long seconds) {
    double celsius = survey.at(side + "Setp[" + id + "]", seconds) + KELVIN_TO_CELSIUS;
    return Math.round(celsius * 1e9) / 1e9;
  }

  /** What BOPTEST calls a zone in LowerSetp[...]: as given, or the only one that fits. */
  private String limitsId(DocumentNode given, PlantScope scope) {
    Binding zone = new Binding(given.required());
    List<String> ids =
        survey.year().keySet().stream()
            .filter(point -> point.startsWith("LowerSetp["))
            .filter(point -> survey.year().containsKey(point.replaceFirst("Lower", "Upper")))
            .map(point -> point.substring(point.indexOf('[') + 1, point.length() - 1))
            .sorted()
            .toList();
    DocumentNode limits = zone.get(Binding.LIMITS);
    String variable = zone.get(Binding.VARIABLE).text().toLowerCase(Locale.ROOT);
    List<String> fitting =
        ids.stream()
            .filter(
                id ->
                    limits.isPresent()
                        ? id.equals(limits.text())
                        : ids.size() == 1 || variable.endsWith(id.toLowerCase(Locale.ROOT) + "_y"))
            .toList();
    if (fitting.size() != 1) {
      throw limits.expected(
          "the zone's name in BOPTEST's LowerSetp[...], one of "
              + ids
              + " (or give limits under comfort)");
    }
    scope.notice(
        given.where() + " has the limits LowerSetp and UpperSetp[" + fitting.get(0) + "].");
    return fitting.get(0);
  }
}
