package org.thermohedge.scenario.forecast;

import static org.thermohedge.document.ValueType.choice;

import java.util.Optional;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.forecast.ErrorModel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.Past;
import org.thermohedge.forecast.SyntheticForecaster;
import org.thermohedge.forecast.correction.CorrectedForecaster;
import org.thermohedge.forecast.learning.LearnedUncertainty;
import org.thermohedge.scenario.DataFiles;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.scenario.SeedKeys;
import org.thermohedge.series.Quantity;

/** The scenario's {@code forecast}: an archive, or the actual weather with seeded errors. */
public final class ForecastKeys {
  static final Section KEYS = new Section(DataFiles.TABLE, SeedKeys.KEYS);
  private static final Key<ErrorChoice> ERROR =
      KEYS.add(
              "error",
              choice(ErrorChoice.class),
              "the error with which forecasts are made from the weather")
          .insteadOf(DataFiles.TABLE.keys());
  private static final Key<CorrectedForecaster.Method> CORRECT =
      KEYS.add(
              "correct",
              choice(CorrectedForecaster.Method.class),
              "how to remove the error that past errors predict")
          .orElse(CorrectedForecaster.Method.NONE);

  private enum ErrorChoice {
    NONE,
    LOW,
    MEDIUM,
    HIGH,
    SUBSETS
  }

  private final DocumentNode keys;
  private final CorrectedForecaster.Method correction;
  private final Optional<ErrorModel> errors;
  private boolean issuedNow;

  ForecastKeys(DocumentNode root, UncertaintyKeys uncertainty) {
    keys = KEYS.check(WeatherKeys.FORECAST.at(root));
    correction = CORRECT.in(keys);
    DocumentNode error = ERROR.at(keys);
    if (isArchive(root) == error.isPresent()) {
      throw keys.refuse(
          "needs either \"file\", for an archive of forecasts, or \"error\" (none, low, medium, high"
              + " or subsets), to make them from the weather. Give it one of the two.");
    }
    errors =
        error.optional(
            level ->
                switch (ERROR.in(keys)) {
                  case NONE -> ErrorModel.NONE;
                  case LOW -> ErrorModel.LOW;
                  case MEDIUM -> ErrorModel.MEDIUM;
                  case HIGH -> ErrorModel.HIGH;
                  case SUBSETS -> uncertainty.errorModel(ErrorSource.OUTDOOR, level.where());
                });
  }

  public static boolean isArchive(DocumentNode root) {
    return DataFiles.FILE.isIn(WeatherKeys.FORECAST.at(root));
  }

  int seed() {
    return SeedKeys.SEED.in(keys);
  }

  /** The model that the errors are drawn from; none for an archive. */
  Optional<ErrorModel> errors() {
    return errors;
  }

  boolean corrects() {
    return correction != CorrectedForecaster.Method.NONE;
  }

  /** The corrected forecast of the outdoor temperature, with NaN where nothing was known. */
  LearnedUncertainty.Track outdoor(WeatherRecord outdoor, ScenarioScope context) {
    Past past = outdoor.past();
    if (errors.isPresent()) {
      return corrected(
          ErrorSource.OUTDOOR,
          new SyntheticForecaster(outdoor::known, context.period(), errors.get(), seed()),
          past,
          context);
    }
    ArchiveKeys file = new ArchiveKeys(keys, "forecast", Quantity.TEMPERATURE, context);
    issuedNow = file.isIssuedNow();
    Forecaster archive = file.forecaster("the last known value is held");
    if (Double.isNaN(outdoor.filling(archive).at(0, 1)[0])) {
      throw DataFiles.FILE
          .at(keys)
          .refuse(
              "has no forecast for "
                  + context.show(context.period().start())
                  + " that was issued by then. Start the period later.");
    }
    return corrected(ErrorSource.OUTDOOR, archive, past, context);
  }

  /** Whether {@link #outdoor} found the one forecast that a live plan was given. */
  boolean isIssuedNow() {
    return issuedNow;
  }

  /** A forecast as {@code forecast.correct} leaves it. */
  LearnedUncertainty.Track corrected(
      ErrorSource source, Forecaster raw, Past past, ScenarioScope context) {
    if (!corrects()) {
      return new LearnedUncertainty.Track(source, raw, past, false);
    }
    CorrectedForecaster corrected =
        new CorrectedForecaster(raw, source, past, correction, context.lookAheadSteps());
    if (!corrected.fittedAt(0)) {
      context
          .notices()
          .accept(
              "forecast.correct has too little history at the start, and takes effect once there are "
                  + CorrectedForecaster.LEAST_DAYS
                  + " days of forecasts and observations.");
    }
    return new LearnedUncertainty.Track(source, corrected, past, true);
  }
}
