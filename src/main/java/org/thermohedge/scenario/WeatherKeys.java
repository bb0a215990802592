package org.thermohedge.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.input.BadInputException;
import org.thermohedge.series.Quantity;
import org.thermohedge.series.SeriesFile;

/**
 * The scenario's {@code weather}, {@code solar} and {@code gains}: all that disturbs the building.
 */
final class WeatherKeys {
  private enum SolarForecast {
    PERFECT,
    PREVIOUS_DAY
  }

  private final WeatherRecord outdoor;
  private final List<Conditions> actual = new ArrayList<>();
  private final Forecaster sunshine;

  /**
   * Reads what the buildings use.
   *
   * @param needed whether the weather has to be known, as it need not be to plan on an archive
   */
  WeatherKeys(
      DocumentNode root,
      Buildings buildings,
      ScenarioScope context,
      boolean needed,
      int stepsBefore) {
    DocumentNode weather = root.get("weather").allow(DataFiles.keys("max_gap_hours", "ground"));
    outdoor =
        needed || weather.get("file").isPresent()
            ? new WeatherRecord(
                context.files().series(weather.required(), "weather", Quantity.TEMPERATURE),
                context,
                needed,
                stepsBefore)
            : new WeatherRecord();
    DocumentNode groundKey = weather.get("ground");
    double ground =
        buildings.use(Disturbance.GROUND) || groundKey.isPresent()
            ? groundKey.number(-100, 100)
            : 0;
    double[] gains = gains(root.get("gains"), buildings, context);

    DocumentNode solar = root.get("solar").allow(DataFiles.keys("max_gap_hours", "forecast"));
    SolarForecast foresight =
        solar
            .get("forecast")
            .optional(key -> key.choice(SolarForecast.class))
            .orElse(
                ForecastKeys.isArchive(root) ? SolarForecast.PREVIOUS_DAY : SolarForecast.PERFECT);
    IntToDoubleFunction irradiance = step -> 0;
    if (buildings.use(Disturbance.SOLAR)) {
      boolean known = needed || foresight == SolarForecast.PERFECT;
      irradiance = irradiance(solar, weather, context, known)::actual;
    } else if (solar.isPresent()) {
      context.notices().accept(solar.where() + " has no effect: no sunshine enters the building.");
    }
    sunshine = forecaster(irradiance, foresight, context.period().stepsPerDay());
    for (int step = 0; step < context.reach().count(); step++) {
      actual.add(
          new Conditions(
              outdoor.actual(step), ground, irradiance.applyAsDouble(step), gains[step]));
    }
  }

  WeatherRecord outdoor() {
    return outdoor;
  }

  List<Conditions> actual() {
    return List.copyOf(actual);
  }

  Forecaster sunshine() {
    return sunshine;
  }

  private static double[] gains(DocumentNode gains, Buildings buildings, ScenarioScope context) {
    if (gains.isPresent() != buildings.use(Disturbance.GAINS)) {
      context
          .notices()
          .accept(
              gains.where()
                  + (gains.isPresent()
                      ? " has no effect: no internal gains enter the building."
                      : " is not given, so the building has no internal gains."));
    }
    return gains.isPresent()
        ? SignalKeys.scheduled(gains, context)
        : new double[context.reach().count()];
  }

  /** With no file of its own, sunshine is another column of the weather file. */
  private static WeatherRecord irradiance(
      DocumentNode solar, DocumentNode weather, ScenarioScope context, boolean needed) {
    DocumentNode source = solar;
    if (!solar.get("file").isPresent()) {
      for (String key : List.of("file", "timezone", "date_order", "max_gap_hours")) {
        source = solar.get(key).isPresent() ? source : source.with(key, weather.get(key));
      }
    }
    SeriesFile file;
    try {
      file = context.files().series(source, "solar", Quantity.IRRADIANCE);
    } catch (BadInputException e) {
      throw solar.get("file").isPresent()
          ? e
          : new BadInputException(
              e.getMessage()
                  + " If this file has no sunshine, give solar.file, or take solar out of the building's model.",
              e);
    }
    return new WeatherRecord(file, context, needed, context.period().stepsPerDay());
  }

  private static Forecaster forecaster(
      IntToDoubleFunction irradiance, SolarForecast kind, int stepsPerDay) {
    return (step, horizon) ->
        IntStream.range(0, horizon)
            .map(ahead -> kind == SolarForecast.PERFECT ? ahead : ahead % stepsPerDay - stepsPerDay)
            .mapToDouble(ahead -> irradiance.applyAsDouble(step + ahead))
            .map(value -> Double.isNaN(value) ? 0 : value)
            .toArray();
  }
}
