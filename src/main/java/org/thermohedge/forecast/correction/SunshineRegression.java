package org.thermohedge.forecast.correction;

import java.util.function.IntFunction;
import org.thermohedge.forecast.Past;
import org.thermohedge.lp.Vectors;

/**
 * What predicts the error in the irradiance.
 *
 * <p>The most that was seen at an hour of the day in the past week stands for its clear sky, so no
 * site has to be given. {@code LAST_ERROR} regresses on the forecast times its last relative error.
 * {@code REGRESSION} adds the forecast itself, the last error, and how far the forecast is from
 * three others: the last day's sunshine, the clear sky, and the clear sky times its last share.
 * Errors count by their size relative to the clear sky, and the night stays dark.
 *
 * @param raw the forecast at a step
 */
record SunshineRegression(IntFunction<double[]> raw, Past past, CorrectedForecaster.Method method)
    implements CorrectedForecaster.Regression {
  /** Ratios of less than this many W/m² say little. */
  private static final double DIM = 20;

  /** The error, in W/m², does not shrink any further under a sky darker than this. */
  private static final double DUSK = 50;

  private static final double LARGEST_RATIO = 3;
  private static final double LARGEST_SHARE_OF_CLEAR_SKY = 1.5;

  /** The fit is drawn to no correction as if by so many more rows. */
  private static final double RIDGE_ROWS = 5;

  @Override
  public double[] predictors(int step, int lead) {
    double forecast = raw.apply(step)[lead];
    double clear = past.clearSky(past.dayBefore(step, lead));
    int read = past.lastReadingBy(step);
    double seen = past.knownBy(read, step);
    double expected = raw.apply(read)[0];
    double byRatio =
        forecast * (Vectors.clamp((seen + DIM) / (expected + DIM), 0, LARGEST_RATIO) - 1);
    if (method == CorrectedForecaster.Method.LAST_ERROR) {
      return new double[] {byRatio};
    }
    // At dawn there is no share to go by yet, so the forecast's own stands in.
    double dim = DIM / 2;
    double share =
        (seen + dim * forecast / (clear + dim)) / (past.clearSky(read - past.stepsPerDay()) + dim);
    double[] predictors = {
      byRatio,
      forecast,
      seen - expected,
      past.knownBy(past.dayBefore(step, lead), step) - forecast,
      clear - forecast,
      clear * Math.min(share, LARGEST_SHARE_OF_CLEAR_SKY) - forecast
    };
    return Math.max(forecast, clear) > 0 ? predictors : new double[predictors.length];
  }

  @Override
  public double weight(int step, int lead) {
    double bright = Math.max(raw.apply(step)[lead], past.clearSky(past.dayBefore(step, lead)));
    return bright > 0 ? 1 / ((bright + DUSK) * (bright + DUSK)) : 0;
  }

  @Override
  public double ridge(double sumOfSquares, int rows) {
    return sumOfSquares * RIDGE_ROWS / Math.max(1, rows) + 1e-9;
  }

  @Override
  public double least() {
    return 0;
  }
}
