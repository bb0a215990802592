package org.thermohedge.forecast;

import java.util.Arrays;

/**
 * A forecast of the weather as it stood at the start of a step. It is a function of the step alone,
 * so every controller gets the same one, on any thread and at any horizon.
 *
 * @hidden
 */
@FunctionalInterface
public interface Forecaster {
  /**
   * The forecast for steps {@code step} to {@code step + horizon - 1}, in a new array, with NaN
   * where nothing was known. Steps before the period are negative.
   */
  double[] at(int step, int horizon);

  /** This forecast, and another where this one knows nothing. */
  default Forecaster orElse(Forecaster other) {
    return (step, horizon) -> {
      double[] path = at(step, horizon);
      if (Arrays.stream(path).anyMatch(Double::isNaN)) {
        double[] second = other.at(step, horizon);
        Arrays.setAll(path, ahead -> Double.isNaN(path[ahead]) ? second[ahead] : path[ahead]);
      }
      return path;
    };
  }
}
