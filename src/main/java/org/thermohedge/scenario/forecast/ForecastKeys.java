package org.thermohedge.scenario.forecast;

import java.util.Optional;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.forecast.ErrorModel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.Past;
import org.thermohedge.forecast.SyntheticForecaster;
import org.thermohedge.forecast.correction.CorrectedForecaster;
import org.thermohedge.forecast.learning.LearnedUncertainty;
import org.thermohedge.scenario.DataFiles;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.series.Quantity;

/** The scenario's {@code forecast}: an archive, or the actual weather with seeded errors. */
public final class ForecastKeys {
  private static final int DEFAULT_SEED = 1;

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
    keys = root.get("forecast").allow(DataFiles.keys("error", "seed", "correct"));
    correction =
        keys.get("correct")
            .optional(key -> key.choice(CorrectedForecaster.Method.class))
            .orElse(CorrectedForecaster.Method.NONE);
    DocumentNode error = keys.get("error");
    if (isArchive(root) == error.isPresent()) {
      throw keys.refuse(
          "needs either \"file\", for an archive of forecasts, or \"error\" (none, low, medium, high"
              + " or subsets), to make them from the weather. Give it one of the two.");
    }
    errors =
        error.optional(
            level ->
                switch (level.choice(ErrorChoice.class)) {
                  case NONE -> ErrorModel.NONE;
                  case LOW -> ErrorModel.LOW;
                  case MEDIUM -> ErrorModel.MEDIUM;
                  case HIGH -> ErrorModel.HIGH;
                  case SUBSETS -> uncertainty.errorModel(ErrorSource.OUTDOOR, level.where());
                });
  }

  public static boolean isArchive(DocumentNode root) {
    return root.get("forecast").get("file").isPresent();
  }

  public static int seed(DocumentNode keys) {
    return keys.get("seed")
        .optional(seed -> seed.integer(0, Integer.MAX_VALUE))
        .orElse(DEFAULT_SEED);
  }

  int seed() {
    return seed(keys);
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
      throw keys.get("file")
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
