package org.thermohedge.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ejml.simple.SimpleMatrix;

/**
 * A forecast plus the part of its error that past errors predict, by ridge regression for each
 * lead.
 *
 * <p>With e(t) the error of step t's forecast for itself, s the step now and k the lead, {@code
 * LAST_ERROR} regresses on e(s − 1). {@code REGRESSION} adds a constant, e(s − 2), e(s − 1) a day
 * earlier, e(s + k) on the last day that is past, and the forecast's changes from s − 2 to s − 1
 * and from there to s + k. A predictor that is missing counts as 0. Where steps are shorter than
 * the readings are apart, the last reading stands for s − 1.
 *
 * @hidden
 */
public final class CorrectedForecaster implements Forecaster {
  /** With fewer days of errors, the forecast stays as it is. */
  public static final int LEAST_DAYS = 2;

  private static final double RIDGE_SQUARE_KELVIN = 1;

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

  private final Forecaster source;
  private final Past past;
  private final Method method;
  private final int longestHorizon;
  private final Map<Integer, double[]> raw = new ConcurrentHashMap<>();
  private final Map<List<Integer>, double[]> fits = new ConcurrentHashMap<>();

  /** Corrects forecasts of up to {@code longestHorizon} steps. */
  public CorrectedForecaster(Forecaster source, Past past, Method method, int longestHorizon) {
    this.source = source;
    this.past = past;
    this.method = method;
    this.longestHorizon = longestHorizon;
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
    }
    return forecast;
  }

  /** Whether there was enough history at a step to correct anything. */
  public boolean fittedAt(int step) {
    return weights(step, 0).length > 0;
  }

  private double[] weights(int step, int lead) {
    int midnight = past.midnightBefore(step);
    return fits.computeIfAbsent(List.of(midnight, lead), key -> fit(midnight, lead));
  }

  private double[] fit(int now, int lead) {
    int size = predictors(now, lead).length;
    double[][] gram = new double[size][size];
    double[] moments = new double[size];
    int rows = 0;
    for (int step = now - past.windowSteps(); step + lead < now; step++) {
      double error = error(step, lead, now);
      if (!Double.isNaN(error)) {
        double[] predictors = predictors(step, lead);
        for (int i = 0; i < size; i++) {
          moments[i] += predictors[i] * error;
          for (int j = 0; j < size; j++) {
            gram[i][j] += predictors[i] * predictors[j];
          }
        }
        rows++;
      }
    }
    if (rows < LEAST_DAYS * past.stepsPerDay()) {
      return new double[0];
    }
    return new SimpleMatrix(gram)
        .plus(RIDGE_SQUARE_KELVIN, SimpleMatrix.identity(size))
        .solve(new SimpleMatrix(moments))
        .getDDRM()
        .getData();
  }

  private double[] predictors(int step, int lead) {
    int day = past.stepsPerDay();
    int read = past.lastReadingBy(step);
    double last = error(read, 0, step);
    double[] predictors =
        method == Method.LAST_ERROR
            ? new double[] {last}
            : new double[] {
              last,
              1,
              error(read - 1, 0, step),
              error(read - day, 0, step),
              error(step + lead % day - day, 0, step),
              raw(read)[0] - raw(read - 1)[0],
              raw(step)[lead] - raw(read)[0]
            };
    Arrays.setAll(predictors, i -> Double.isNaN(predictors[i]) ? 0 : predictors[i]);
    return predictors;
  }

  private double error(int step, int lead, int now) {
    return past.knownBy(step + lead, now) - raw(step)[lead];
  }

  private double[] raw(int step) {
    return raw.computeIfAbsent(step, key -> source.at(step, longestHorizon));
  }
}
