package org.thermohedge.forecast;

import java.util.function.IntToDoubleFunction;
import org.thermohedge.time.TimeGrid;

/**
 * The actual weather minus an error path that is drawn anew at every step.
 *
 * @param actual the outdoor temperature in a step, or NaN
 * @hidden
 */
public record SyntheticForecaster(
    IntToDoubleFunction actual, TimeGrid grid, ErrorModel errors, long seed) implements Forecaster {
  @Override
  public double[] at(int step, int horizon) {
    double[] path =
        errors.draw(
            Dice.FORECASTS.on(seed, grid.at(step).getEpochSecond()), horizon, grid.stepHours());
    for (int ahead = 0; ahead < horizon; ahead++) {
      path[ahead] = actual.applyAsDouble(step + ahead) - path[ahead];
    }
    return path;
  }
}
