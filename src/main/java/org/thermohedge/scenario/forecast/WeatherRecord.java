package org.thermohedge.scenario.forecast;

import org.jspecify.annotations.Nullable;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.GapFillingForecaster;
import org.thermohedge.forecast.Past;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.series.SeriesFile;
import org.thermohedge.time.TimeGrid;

/** One weather quantity by step: what really happens in a run, and what was observed before it. */
final class WeatherRecord {
  private final double[] actual;
  private final double[] history;
  private final int stepsBefore;
  private final Past past;

  /**
   * How far outside a run a quantity is looked at.
   *
   * @param windowDays what correction and learning are fitted on
   */
  record Span(int windowDays, int daysBefore, int daysAfter) {
    static Span of(int windowDays, boolean fitted) {
      // The oldest error that is learned from had a correction with a window of its own.
      return new Span(windowDays, fitted ? 2 * windowDays + 4 : 1, 0);
    }

    Span widened(int before, int after) {
      return new Span(windowDays, daysBefore + before, daysAfter + after);
    }
  }

  /**
   * Lays a file on the steps.
   *
   * @param file null for a quantity of which nothing was observed
   * @param needed whether the file has to cover the period and the last horizon
   */
  WeatherRecord(@Nullable SeriesFile file, ScenarioScope context, boolean needed, Span span) {
    TimeGrid reach = context.reach();
    stepsBefore = span.daysBefore() * reach.stepsPerDay();
    int stepsAfter =
        context.period().count()
            + context.lookAheadSteps()
            + span.daysAfter() * reach.stepsPerDay()
            - 1;
    history =
        file == null
            ? new double[0]
            : file.history(
                new TimeGrid(reach.at(-stepsBefore), reach.step(), stepsBefore + stepsAfter));
    past = new Past(this::observed, context.period(), context.timezone(), span.windowDays());
    if (file == null || !needed) {
      actual = new double[0];
    } else if (context.live()) {
      actual = file.ontoRepeatingLastDay(reach, context.notices());
    } else {
      actual = file.onto(reach, context.notices());
    }
  }

  /** The observations. */
  Past past() {
    return past;
  }

  /**
   * The value that the plant meets. Outside the run's reach it is the observation, with steps
   * between the readings filled in, or NaN.
   */
  double known(int step) {
    return step >= 0 && step < actual.length ? actual[step] : past.inHindsight(step);
  }

  /** The same, with nothing filled in outside the run's reach. */
  double actual(int step) {
    return step >= 0 && step < actual.length ? actual[step] : observed(step);
  }

  /** NaN where there is no observation. A value that was filled into a gap is none. */
  private double observed(int step) {
    int index = step + stepsBefore;
    return index >= 0 && index < history.length ? history[index] : Double.NaN;
  }

  /** A forecast of this quantity with its holes filled. */
  Forecaster filling(Forecaster forecaster) {
    return new GapFillingForecaster(forecaster, this::observed, -stepsBefore);
  }
}
