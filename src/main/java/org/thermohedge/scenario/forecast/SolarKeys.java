package org.thermohedge.scenario.forecast;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.choice;
import static org.thermohedge.document.ValueType.section;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.forecast.ErrorModel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.Past;
import org.thermohedge.forecast.PreviousDayForecaster;
import org.thermohedge.forecast.SyntheticForecaster;
import org.thermohedge.forecast.SyntheticSunshine;
import org.thermohedge.forecast.learning.LearnedUncertainty;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.DataFiles;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.series.Quantity;
import org.thermohedge.series.SeriesFile;

/** The scenario's {@code solar}: the irradiance, and its forecast. */
final class SolarKeys {
  private static final Section OWN_FORECAST = new Section(DataFiles.TABLE);
  private static final Key<SyntheticSunshine.Level> ERROR =
      OWN_FORECAST
          .add("error", choice(SyntheticSunshine.Level.class), "the level of BOPTEST's error model")
          .insteadOf(DataFiles.TABLE.keys());
  private static final ValueType<String> SIMPLE_FORECAST = choice("perfect", "previous-day");

  static final Section KEYS = new Section(DataFiles.SERIES);
  private static final Key<DocumentNode> FORECAST =
      KEYS.add(
          "forecast",
          anyOf(SIMPLE_FORECAST, section(OWN_FORECAST)),
          "what controllers expect of the sunshine");

  private static final List<Key<?>> SHARED_KEYS =
      List.of(DataFiles.FILE, DataFiles.TIMEZONE, DataFiles.DATE_ORDER);
  private static final String IN_GAPS = "the last day's sunshine stands in";

  private final DocumentNode root;
  private final DocumentNode keys;
  private final DocumentNode forecast;
  private final ScenarioScope context;
  private final boolean perfect;
  private boolean unreadable;

  SolarKeys(DocumentNode root, ScenarioScope context) {
    this.root = root;
    this.context = context;
    keys = KEYS.check(WeatherKeys.SOLAR.at(root));
    forecast = FORECAST.at(keys);
    if (forecast.isMapping()) {
      checkMapping();
      perfect = false;
    } else {
      perfect = forecast.optional(SolarKeys::isPerfect).orElse(!ForecastKeys.isArchive(root));
    }
  }

  private static boolean isPerfect(DocumentNode word) {
    if (!word.isList() && word.text().matches("low|medium|high|.*\\.\\w+")) {
      throw word.expected("perfect, previous-day, {file: ARCHIVE} or {error: low, medium or high}");
    }
    return SIMPLE_FORECAST.read(word).equals("perfect");
  }

  private void checkMapping() {
    OWN_FORECAST.check(forecast);
    boolean archived = DataFiles.TABLE.keys().stream().anyMatch(key -> key.isIn(forecast));
    if (archived == isSynthetic(root)
        || (archived && !DataFiles.FILE.isIn(forecast) && !ForecastKeys.isArchive(root))) {
      throw forecast.refuse(
          "needs either \"file\", for an archive of forecasts, or \"column\", for a column of forecast.file, or \"error\" (low, medium or high), to make them from the sunshine. Give it one of these.");
    }
  }

  /** Whether the forecast has seeded errors. */
  static boolean isSynthetic(DocumentNode root) {
    DocumentNode forecast = FORECAST.at(WeatherKeys.SOLAR.at(root));
    return forecast.isMapping() && ERROR.isIn(forecast);
  }

  /**
   * With no file of its own, sunshine is another column of the weather file.
   *
   * @param needed whether the weather has to be known
   */
  WeatherRecord irradiance(boolean needed, boolean corrected, boolean learned) {
    WeatherRecord.Span span =
        WeatherRecord.Span.of(
                LearnKeys.windowDays(root), learned || (corrected && forecast.isMapping()))
            .widened(
                forecast.isMapping() ? Past.CLEAR_SKY_DAYS : 0,
                isSynthetic(root) ? SyntheticSunshine.DAYS_AHEAD : 0);
    boolean known = needed || perfect || isSynthetic(root);
    DocumentNode source = sharing(keys, WeatherKeys.WEATHER.at(root), DataFiles.MAX_GAP);
    if (!known && !DataFiles.FILE.isIn(source)) {
      return new WeatherRecord(null, context, false, span);
    }
    SeriesFile file;
    try {
      file = context.files().series(source, "solar", Quantity.IRRADIANCE);
    } catch (BadInputException e) {
      if (!known && !DataFiles.FILE.isIn(keys) && !DataFiles.COLUMN.isIn(keys)) {
        return new WeatherRecord(null, context, false, span);
      }
      throw DataFiles.FILE.isIn(keys)
          ? e
          : new BadInputException(
              e.getMessage()
                  + " The building's solar and pv.peak_kw need sunshine. If this file has none, give solar.file, or take solar out of the building's model and give pv a file.",
              e);
    }
    return new WeatherRecord(file, context, known, span);
  }

  /** Where {@code own} names no file, it takes the other's, and the options that it lacks too. */
  private static DocumentNode sharing(DocumentNode own, DocumentNode other, Key<?>... more) {
    DocumentNode source = own;
    for (Key<?> key : Stream.concat(SHARED_KEYS.stream(), Stream.of(more)).toList()) {
      boolean kept = DataFiles.FILE.isIn(own) || key.isIn(own);
      source = kept ? source : source.with(key.name(), key.at(other));
    }
    return source;
  }

  /**
   * The forecast, with NaN where nothing was known. One that has errors of its own is corrected.
   */
  LearnedUncertainty.Track track(WeatherRecord irradiance, ForecastKeys outdoor) {
    if (!forecast.isMapping()) {
      Forecaster simple =
          perfect
              ? new SyntheticForecaster(irradiance::actual, context.period(), ErrorModel.NONE, 0)
              : inTheLiveForecast(outdoor).orElseGet(() -> unforecast(irradiance));
      return new LearnedUncertainty.Track(ErrorSource.SOLAR, simple, irradiance.past(), false);
    }
    Forecaster raw =
        isSynthetic(root)
            ? new SyntheticSunshine(
                irradiance::known, context.period(), ERROR.in(forecast), outdoor.seed())
            : archive(forecast).forecaster(IN_GAPS);
    return outdoor.corrected(ErrorSource.SOLAR, raw, irradiance.past(), context);
  }

  private ArchiveKeys archive(DocumentNode own) {
    return new ArchiveKeys(
        sharing(own, WeatherKeys.FORECAST.at(root)),
        "solar.forecast",
        Quantity.IRRADIANCE,
        context);
  }

  /**
   * The irradiance in the one forecast that a live plan was given, if nothing else is asked for.
   */
  private Optional<Forecaster> inTheLiveForecast(ForecastKeys outdoor) {
    if (forecast.isPresent() || !outdoor.isIssuedNow()) {
      return Optional.empty();
    }
    DocumentNode table =
        WeatherKeys.FORECAST
            .at(root)
            .without(List.of(DataFiles.COLUMN.name(), DataFiles.UNIT.name()));
    if (!context.files().offers(table, "solar.forecast", Quantity.IRRADIANCE)) {
      return Optional.empty();
    }
    try {
      return Optional.of(archive(table).forecaster(IN_GAPS));
    } catch (BadInputException e) {
      // The heating must go on, as it would with a forecast that has no sunshine at all.
      context
          .notices()
          .accept("warning: " + e.getMessage() + " Until then, its sunshine is not used.");
      unreadable = true;
      return Optional.empty();
    }
  }

  private Forecaster unforecast(WeatherRecord irradiance) {
    Forecaster previous = previousDay(irradiance);
    if (context.live()
        && !unreadable
        && Arrays.stream(previous.at(0, context.horizon())).allMatch(Double::isNaN)) {
      context
          .notices()
          .accept(
              "solar: there is neither a forecast of sunshine nor yesterday's, so the plan expects none. Give the forecast a column of irradiance.");
    }
    return previous;
  }

  /** A forecast with the last day's sunshine in its holes, or else none. */
  Forecaster filled(Forecaster holed, WeatherRecord irradiance) {
    return holed.orElse(previousDay(irradiance)).orElse((step, horizon) -> new double[horizon]);
  }

  private Forecaster previousDay(WeatherRecord irradiance) {
    return new PreviousDayForecaster(irradiance::actual, context.period().stepsPerDay());
  }

  /** Says so if the key is given to a building that it cannot affect. */
  void noticeUnused() {
    if (keys.isPresent()) {
      context.notices().accept(keys.where() + " has no effect: no sunshine enters the building.");
    }
  }

  /** Says so if sunshine is hedged although its forecast is right. */
  void noticeIfPerfect() {
    if (perfect) {
      context
          .notices()
          .accept(
              "solar is hedged, but its forecast is perfect. Give solar.forecast a file or an error.");
    }
  }
}
