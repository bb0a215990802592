package org.thermohedge.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.Past;
import org.thermohedge.forecast.Weather;
import org.thermohedge.input.BadInputException;
import org.thermohedge.series.Quantity;
import org.thermohedge.series.SeriesFile;
import org.thermohedge.simulation.Contender;
import org.thermohedge.time.Signal;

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
  private final IntToDoubleFunction irradiance;
  private final Signal gains;

  /**
   * Reads what the buildings use.
   *
   * @param needed whether the weather has to be known, as it need not be to plan on an archive
   */
  private WeatherKeys(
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
    gains = Signal.scheduled(gains(root.get("gains"), buildings, context));

    DocumentNode solar = root.get("solar").allow(DataFiles.keys("max_gap_hours", "forecast"));
    SolarForecast foresight =
        solar
            .get("forecast")
            .optional(key -> key.choice(SolarForecast.class))
            .orElse(
                ForecastKeys.isArchive(root) ? SolarForecast.PREVIOUS_DAY : SolarForecast.PERFECT);
    if (buildings.use(Disturbance.SOLAR) || TariffKeys.followsSunshine(root)) {
      boolean known = needed || foresight == SolarForecast.PERFECT;
      irradiance = irradiance(solar, weather, context, known)::actual;
    } else {
      irradiance = step -> 0;
      if (solar.isPresent()) {
        context
            .notices()
            .accept(solar.where() + " has no effect: no sunshine enters the building.");
      }
    }
    sunshine = forecaster(irradiance, foresight, context.period().stepsPerDay());
    for (int step = 0; step < context.reach().count(); step++) {
      actual.add(
          new Conditions(
              outdoor.actual(step), ground, irradiance.applyAsDouble(step), gains.at(step)));
    }
  }

  /**
   * The weather, its forecasts and their uncertainty.
   *
   * @param needed whether the weather has to be known
   */
  static Weather read(
      DocumentNode root,
      Buildings buildings,
      List<Contender> contenders,
      ScenarioScope context,
      boolean needed) {
    UncertaintyKeys uncertainty = new UncertaintyKeys(root, context);
    ForecastKeys forecast = new ForecastKeys(root, uncertainty);
    int windowDays = LearnKeys.windowDays(root);
    int stepsPerDay = context.period().stepsPerDay();
    // The oldest error that is learned from had a correction with a window of its own.
    int daysBefore = forecast.corrects() || uncertainty.learns() ? 2 * windowDays + 4 : 1;
    WeatherKeys keys = new WeatherKeys(root, buildings, context, needed, daysBefore * stepsPerDay);
    Past past = new Past(keys.outdoor::observed, context.period(), context.timezone(), windowDays);
    Forecaster forecaster = forecast.forecaster(keys.outdoor, past, context);
    return new Weather(
        List.copyOf(keys.actual),
        step -> keys.outdoor.known(step, past),
        keys.irradiance,
        keys.outdoor.filling(forecaster),
        forecaster,
        keys.sunshine,
        keys.gains,
        uncertainty.learns()
            ? uncertainty.learned(contenders, forecaster, past)
            : uncertainty.given(contenders, forecast),
        context.lookAheadSteps(),
        stepsPerDay);
  }

  /** The seed of the forecast errors; none for an archive. */
  static OptionalInt seed(DocumentNode root) {
    return ForecastKeys.isArchive(root)
        ? OptionalInt.empty()
        : OptionalInt.of(ForecastKeys.seed(root.get("forecast")));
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
        : new double[context.scheduleReach().count()];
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
