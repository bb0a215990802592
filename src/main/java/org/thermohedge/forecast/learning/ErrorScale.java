package org.thermohedge.forecast.learning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.Past;
import org.thermohedge.forecast.WindowCache;
import org.thermohedge.lp.Vectors;

/**
 * How large a forecast's errors are likely to be from a step on, up to a constant, so that the
 * errors of another day can be made to hold for today. Threads share it.
 *
 * <p>Errors come in spells, so it is the root of the recent mean error. That of sunshine is taken
 * relative to the forecast, and grows with the clear sky too, which in a month can double.
 */
final class ErrorScale {
  private static final double MEMORY_HOURS = 12;
  private static final double LEAST_KELVIN = 0.05;

  /**
   * W/m² that are added to an error, a forecast and a day's mean, so that dusk has no wild ratios.
   */
  private static final double LEAST_ERROR = 3;

  private static final double LEAST_FORECAST = 20;
  private static final double LEAST_DAY = 5;

  /** With fewer days of observations, the clear sky is not known. */
  private static final int LEAST_DAYS = 3;

  private static final double LARGEST_RATIO = 3;

  private final LearnedUncertainty.Track track;
  private final Past past;
  private final int horizon;
  private final WindowCache<Integer, Double> nowcasts;
  private final WindowCache<Integer, double[]> scales;

  ErrorScale(LearnedUncertainty.Track track, int horizon) {
    this.track = track;
    this.horizon = horizon;
    past = track.past();
    nowcasts = new WindowCache<>(past.reachSteps(), step -> track.forecaster().at(step, 1)[0]);
    scales = new WindowCache<>(past.reachSteps(), this::scale);
  }

  /** For each lead; NaN where it cannot be told. */
  double[] at(int step) {
    return scales.get(step);
  }

  /** Errors of one scale at the size that they would have at another, if that can be told. */
  static double[] carried(double[] errors, double[] then, double[] now) {
    double[] carried = errors.clone();
    for (int lead = 0; lead < carried.length; lead++) {
      double ratio = now[lead] / then[lead];
      carried[lead] *= ratio > 0 ? Vectors.clamp(ratio, 1 / LARGEST_RATIO, LARGEST_RATIO) : 1;
    }
    return carried;
  }

  private double[] scale(int step) {
    double errors = 0;
    double forecasts = 0;
    double weights = 0;
    for (int before = step - past.stepsPerDay(); before < step; before++) {
      double forecast = nowcasts.get(before);
      double error = Math.abs(past.observed().applyAsDouble(before) - forecast);
      if (!Double.isNaN(error)) {
        double weight = Math.exp((before - step) * past.grid().stepHours() / MEMORY_HOURS);
        errors += weight * error;
        forecasts += weight * forecast;
        weights += weight;
      }
    }
    if (track.source() != ErrorSource.SOLAR) {
      return Vectors.filled(horizon, Math.sqrt(errors / weights + LEAST_KELVIN));
    }
    double relative = (errors / weights + LEAST_ERROR) / (forecasts / weights + LEAST_FORECAST);
    double clearDay = clearDay(step);
    return Arrays.stream(track.forecaster().at(step, horizon))
        .map(forecast -> clearDay * Math.sqrt(relative * (forecast + LEAST_FORECAST)))
        .toArray();
  }

  private double clearDay(int step) {
    int day = past.stepsPerDay();
    boolean known =
        IntStream.range(step - Past.CLEAR_SKY_DAYS * day, step - LEAST_DAYS * day)
            .anyMatch(before -> !Double.isNaN(past.observed().applyAsDouble(before)));
    return known
        ? LEAST_DAY
            + IntStream.range(step - day, step).mapToDouble(past::clearSky).average().orElseThrow()
        : Double.NaN;
  }
}
