package org.thermohedge.scenario.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.forecast.ArchiveForecaster;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.scenario.DataFiles;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.series.Quantity;
import org.thermohedge.time.ForecastIssue;
import org.thermohedge.time.TimeGrid;

/** An archive of forecasts that a scenario names, checked against its period and horizon. */
final class ArchiveKeys {
  /** Forecasts for the home often begin at the next full hour or the one after. */
  private static final double LATEST_START_HOURS = 2;

  private final DocumentNode name;
  private final String key;
  private final ScenarioScope context;
  private final List<ForecastIssue> issues;
  private final ArchiveForecaster archive;

  /** Reads the file. {@code key} is the name of {@code keys} in notices. */
  ArchiveKeys(DocumentNode keys, String key, Quantity quantity, ScenarioScope context) {
    this.key = key;
    this.context = context;
    name = DataFiles.FILE.at(keys);
    issues = context.files().forecasts(keys, key, quantity).issues();
    archive = new ArchiveForecaster(issues, context.period());
  }

  /** Whether it is the one forecast that a live plan was given. */
  boolean isIssuedNow() {
    return context.live()
        && issues.size() == 1
        && issues.get(0).issued().equals(context.period().start());
  }

  /**
   * The forecast, with NaN where nothing was known.
   *
   * @param inGaps what the caller does there
   */
  Forecaster forecaster(String inGaps) {
    boolean issued = !issues.get(0).issued().isAfter(context.period().start());
    boolean stretched = context.live() && issued && (issues.size() == 1 || !isLongEnough());
    if (!stretched) {
      checkCover();
    }
    Forecaster forecaster = stretched ? stretched() : archive;
    int[] incomplete =
        IntStream.range(0, context.period().count())
            .filter(
                step ->
                    Arrays.stream(forecaster.at(step, context.horizon())).anyMatch(Double::isNaN))
            .toArray();
    if (incomplete.length > 0) {
      context
          .notices()
          .accept(
              key
                  + ": at "
                  + incomplete.length
                  + " of "
                  + context.period().count()
                  + " steps, first at "
                  + context.show(context.period().at(incomplete[0]))
                  + ", no issue covers the whole horizon; "
                  + inGaps
                  + " there.");
    }
    return forecaster;
  }

  /**
   * A live plan makes do with what there is. A forecast's first value holds back to now, and where
   * it ends within the horizon, its last 24 hours repeat as far as it has them.
   */
  private Forecaster stretched() {
    TimeGrid period = context.period();
    int day = period.stepsPerDay();
    double[] known = archive.knownAt(0, -day, day + context.lookAheadSteps() + day);
    int[] reached =
        IntStream.range(day, known.length).filter(i -> !Double.isNaN(known[i])).toArray();
    if (reached.length == 0 && !archive.lastValid().isAfter(period.start())) {
      throw name.refuse(
          "ends at "
              + context.show(archive.lastValid())
              + ", before the plan starts at "
              + context.show(period.start())
              + ". Fetch a newer forecast.");
    }
    if (reached.length == 0) {
      return archive;
    }
    if ((reached[0] - day) * period.stepHours() <= LATEST_START_HOURS) {
      Arrays.fill(known, day, reached[0], known[reached[0]]);
    }
    int end = reached[reached.length - 1] + 1;
    if (end < day + context.horizon() && !isLongEnough()) {
      for (int i = end; i < day + context.horizon(); i++) {
        known[i] = known[i - day];
      }
      context
          .notices()
          .accept(
              key
                  + " ends at "
                  + context.show(archive.lastValid())
                  + ", within the horizon. From there on, its last 24 known hours repeat.");
    }
    return (step, horizon) ->
        step == 0 ? Arrays.copyOfRange(known, day, day + horizon) : archive.at(step, horizon);
  }

  private boolean isLongEnough() {
    return archive.longestHorizon() >= context.horizon() && reachesTheEnd();
  }

  private boolean reachesTheEnd() {
    TimeGrid reach = context.reach();
    return !archive
        .lastValid()
        .plusSeconds(Math.max(3600, reach.step().toSeconds()))
        .isBefore(reach.end());
  }

  private void checkCover() {
    TimeGrid reach = context.reach();
    if (archive.longestHorizon() < context.horizon()) {
      throw name.refuse(
          "looks at most "
              + archive.longestHorizon()
              + " steps ahead, but a controller has a horizon of "
              + context.horizon()
              + ". Shorten the horizon.");
    }
    if (issues.get(0).issued().isAfter(reach.start()) || !reachesTheEnd()) {
      throw name.refuse(
          "is first issued at "
              + context.show(issues.get(0).issued())
              + " and reaches to "
              + context.show(archive.lastValid())
              + ", but the period and the horizon run from "
              + context.show(reach.start())
              + " to "
              + context.show(reach.end())
              + ". Move or shorten the period.");
    }
  }
}
