package org.thermohedge.scenario;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.forecast.ArchiveForecaster;
import org.thermohedge.forecast.CorrectedForecaster;
import org.thermohedge.forecast.ErrorModel;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.Past;
import org.thermohedge.forecast.SyntheticForecaster;
import org.thermohedge.series.ForecastFile;
import org.thermohedge.time.TimeGrid;

/** The scenario's {@code forecast}: an archive, or the actual weather with seeded errors. */
final class ForecastKeys {
  private static final int DEFAULT_SEED = 1;

  private enum Level {
    NONE,
    LOW,
    MEDIUM,
    HIGH,
    SUBSETS
  }

  private final DocumentNode keys;
  private final CorrectedForecaster.Method correction;
  private final Optional<ErrorModel> errors;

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
                switch (level.choice(Level.class)) {
                  case NONE -> ErrorModel.NONE;
                  case LOW -> ErrorModel.LOW;
                  case MEDIUM -> ErrorModel.MEDIUM;
                  case HIGH -> ErrorModel.HIGH;
                  case SUBSETS -> uncertainty.errorModel(level.where());
                });
  }

  static boolean isArchive(DocumentNode root) {
    return root.get("forecast").get("file").isPresent();
  }

  static int seed(DocumentNode keys) {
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

  /** The corrected forecast, with NaN where nothing was known. */
  Forecaster forecaster(WeatherRecord outdoor, Past past, ScenarioScope context) {
    Forecaster raw = raw(outdoor, past, context);
    if (!corrects()) {
      return raw;
    }
    CorrectedForecaster corrected =
        new CorrectedForecaster(raw, past, correction, context.lookAheadSteps());
    if (!corrected.fittedAt(0)) {
      context
          .notices()
          .accept(
              "forecast.correct has too little history at the start, and takes effect once there are "
                  + CorrectedForecaster.LEAST_DAYS
                  + " days of forecasts and observations.");
    }
    return corrected;
  }

  private Forecaster raw(WeatherRecord outdoor, Past past, ScenarioScope context) {
    if (errors.isPresent()) {
      return new SyntheticForecaster(
          step -> outdoor.known(step, past), context.period(), errors.get(), seed());
    }
    ForecastFile file = context.files().forecasts(keys);
    ArchiveForecaster archive = new ArchiveForecaster(file.issues(), context.period());
    checkCover(archive, file, context);

    if (Double.isNaN(outdoor.filling(archive).at(0, 1)[0])) {
      throw keys.get("file")
          .refuse(
              "has no forecast for "
                  + context.show(context.period().start())
                  + " that was issued by then. Start the period later.");
    }
    noticeGaps(archive, context);
    return archive;
  }

  private void checkCover(ArchiveForecaster archive, ForecastFile file, ScenarioScope context) {
    TimeGrid reach = context.reach();
    DocumentNode name = keys.get("file");
    if (archive.longestHorizon() < context.horizon()) {
      throw name.refuse(
          "looks at most "
              + archive.longestHorizon()
              + " steps ahead, but a controller has a horizon of "
              + context.horizon()
              + ". Shorten the horizon.");
    }
    if (file.issues().get(0).issued().isAfter(reach.start())
        || archive
            .lastValid()
            .plusSeconds(Math.max(3600, reach.step().toSeconds()))
            .isBefore(reach.end())) {
      throw name.refuse(
          "is first issued at "
              + context.show(file.issues().get(0).issued())
              + " and reaches to "
              + context.show(archive.lastValid())
              + ", but the period and the horizon run from "
              + context.show(reach.start())
              + " to "
              + context.show(reach.end())
              + ". Move or shorten the period.");
    }
  }

  private static void noticeGaps(Forecaster archive, ScenarioScope context) {
    int[] incomplete =
        IntStream.range(0, context.period().count())
            .filter(
                step -> Arrays.stream(archive.at(step, context.horizon())).anyMatch(Double::isNaN))
            .toArray();
    if (incomplete.length > 0) {
      context
          .notices()
          .accept(
              "forecast: at "
                  + incomplete.length
                  + " of "
                  + context.period().count()
                  + " steps, first at "
                  + context.show(context.period().at(incomplete[0]))
                  + ", no issue covers the whole horizon; the last known value is held there.");
    }
  }
}
