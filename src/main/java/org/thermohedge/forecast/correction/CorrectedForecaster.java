package org.thermohedge.forecast.correction;

import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.Past;
import org.thermohedge.forecast.WindowCache;

/**
 * A forecast plus the part of its error that past errors predict, by ridge regression for each
 * lead.
 *
 * @hidden
 */
public final class CorrectedForecaster implements Forecaster {
  /** With fewer days of errors, the forecast stays as it is. */
  public static final int LEAST_DAYS = 2;

  /**
   * The values of {@code forecast.correct}.
   *
   * @hidden
   */
  public enum Method {
    NONE,
    LAST_ERROR,
    REGRESSION
  }

  /** What the error of one quantity is regressed on. */
  interface Regression {
    /** The predictors of the error at a lead, as known at a step. One that is NaN counts as 0. */
    double[] predictors(int step, int lead);

    /** How much that error counts in a fit. */
    double weight(int step, int lead);

    /** What is added to a predictor's weighted sum of squares over so many rows. */
    double ridge(double sumOfSquares, int rows);

    /** The least value that the quantity can have. */
    double least();
  }

  private final Past past;
  private final Regression regression;

  private final WindowCache<Integer, double[]> raw;
  private final WindowCache<List<Integer>, double[]> fits;

  /** Corrects forecasts of the temperature or the irradiance, of up to so many steps. */
  public CorrectedForecaster(
      Forecaster source, ErrorSource quantity, Past past, Method method, int longestHorizon) {

    this.past = past;
    raw = new WindowCache<>(past.reachSteps(), step -> source.at(step, longestHorizon));
    fits =
        new WindowCache<>(
            (long) longestHorizon * past.reachSteps() / past.stepsPerDay(),
            key -> fit(key.get(0), key.get(1)));
    regression =
        quantity == ErrorSource.SOLAR
            ? new SunshineRegression(this::raw, past, method)
            : new TemperatureRegression(this::raw, past, method);
  }

  @Override
  public double[] at(int step, int horizon) {
    double[] forecast = Arrays.copyOf(raw(step), horizon);
    for (int lead = 0; lead < horizon; lead++) {
      double[] weights = weights(step, lead);
      double[] predictors = predictors(step, lead);
      for (int i = 0; i < weights.length; i++) {
        forecast[lead] += weights[i] * predictors[i];
      }
      forecast[lead] = Math.max(regression.least(), forecast[lead]);
    }
    return forecast;
  }

  /** Whether there was enough history at a step to correct anything. */
  public boolean fittedAt(int step) {
    return weights(step, 0).length > 0;
  }

  private double[] weights(int step, int lead) {
    int midnight = past.midnightBefore(step);
    return fits.get(List.of(midnight, lead));
  }

  private double[] fit(int now, int lead) {
    int size = predictors(now, lead).length;
    double[][] gram = new double[size][size];
    double[] moments = new double[size];
    int rows = 0;
    int counted = 0;
    for (int step = now - past.windowSteps(); step + lead < now; step++) {
      double error = past.knownBy(step + lead, now) - raw(step)[lead];
      double weight = Double.isNaN(error) ? 0 : regression.weight(step, lead);
      rows += Double.isNaN(error) ? 0 : 1;
      if (weight > 0) {
        double[] predictors = predictors(step, lead);
        for (int i = 0; i < size; i++) {
          moments[i] += weight * predictors[i] * error;
          for (int j = 0; j < size; j++) {
            gram[i][j] += weight * predictors[i] * predictors[j];
          }
        }
        counted++;
      }
    }
    if (rows < LEAST_DAYS * past.stepsPerDay()) {
      return new double[0];
    }
    for (int i = 0; i < size; i++) {
      gram[i][i] += regression.ridge(gram[i][i], counted);
    }
    return new SimpleMatrix(gram).solve(new SimpleMatrix(moments)).getDDRM().getData();
  }

  private double[] predictors(int step, int lead) {
    double[] predictors = regression.predictors(step, lead);
    Arrays.setAll(predictors, i -> Double.isNaN(predictors[i]) ? 0 : predictors[i]);
    return predictors;
  }

  private double[] raw(int step) {
    return raw.get(step);
  }
}
