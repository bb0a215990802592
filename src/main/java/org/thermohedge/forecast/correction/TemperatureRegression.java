package org.thermohedge.forecast.correction;

import java.util.function.IntFunction;
import org.thermohedge.forecast.Past;

/**
 * What predicts the error in the outdoor temperature.
 *
 * <p>With e(t) the error of step t's forecast for itself, s the step now and k the lead, {@code
 * LAST_ERROR} regresses on e(s − 1). {@code REGRESSION} adds a constant, e(s − 2), e(s − 1) a day
 * earlier, e(s + k) on the last day that is past, and the forecast's changes from s − 2 to s − 1
 * and from there to s + k. Where steps are shorter than the readings are apart, the last reading
 * stands for s − 1.
 *
 * @param raw the forecast at a step
 */
record TemperatureRegression(
    IntFunction<double[]> raw, Past past, CorrectedForecaster.Method method)
    implements CorrectedForecaster.Regression {
  private static final double RIDGE_SQUARE_KELVIN = 1;

  @Override
  public double[] predictors(int step, int lead) {
    int day = past.stepsPerDay();
    int read = past.lastReadingBy(step);
    double last = error(read, step);
    return method == CorrectedForecaster.Method.LAST_ERROR
        ? new double[] {last}
        : new double[] {
          last,
          1,
          error(read - 1, step),
          error(read - day, step),
          error(past.dayBefore(step, lead), step),
          raw.apply(read)[0] - raw.apply(read - 1)[0],
          raw.apply(step)[lead] - raw.apply(read)[0]
        };
  }

  private double error(int step, int now) {
    return past.knownBy(step, now) - raw.apply(step)[0];
  }

  @Override
  public double weight(int step, int lead) {
    return 1;
  }

  @Override
  public double ridge(double sumOfSquares, int rows) {
    return RIDGE_SQUARE_KELVIN;
  }

  @Override
  public double least() {
    return Double.NEGATIVE_INFINITY;
  }
}
