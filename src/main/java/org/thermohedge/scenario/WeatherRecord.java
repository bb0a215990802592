package org.thermohedge.scenario;

import java.util.Arrays;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.GapFillingForecaster;
import org.thermohedge.forecast.Past;
import org.thermohedge.series.SeriesFile;
import org.thermohedge.time.TimeGrid;

/** One weather quantity by step: what really happens in a run, and what was observed before it. */
final class WeatherRecord {
  private final double[] actual;
  private final double[] history;
  private final int stepsBefore;

  /** A quantity of which nothing was observed. */
  WeatherRecord() {
    actual = new double[0];
    history = new double[0];
    stepsBefore = 0;
  }

  /**
   * Lays a file on the steps.
   *
   * @param needed whether the file has to cover the period and the last horizon
   * @param stepsBefore how far the history reaches back before the period
   */
  WeatherRecord(SeriesFile file, ScenarioScope context, boolean needed, int stepsBefore) {
    TimeGrid reach = context.reach();
    this.stepsBefore = stepsBefore;
    history =
        file.history(
            new TimeGrid(
                reach.at(-stepsBefore),
                reach.step(),
                stepsBefore + context.period().count() + context.lookAheadSteps() - 1));
    if (needed) {
      actual = file.onto(reach, context.notices());
    } else {
      actual = new double[reach.count()];
      Arrays.setAll(actual, this::observed);
    }
  }

  /** The value that the plant meets; before the period, the observation. */
  double actual(int step) {
    return step >= 0 && step < actual.length ? actual[step] : observed(step);
  }

  /** The same, with steps between the readings filled in outside the run's reach. */
  double known(int step, Past past) {
    return step >= 0 && step < actual.length ? actual[step] : past.inHindsight(step);
  }

  /** NaN where there is no observation. A value that was filled into a gap is none. */
  double observed(int step) {
    int index = step + stepsBefore;
    return index >= 0 && index < history.length ? history[index] : Double.NaN;
  }

  /** A forecast of this quantity with its holes filled. */
  Forecaster filling(Forecaster forecaster) {
    return new GapFillingForecaster(forecaster, this::observed, -stepsBefore);
  }
}
