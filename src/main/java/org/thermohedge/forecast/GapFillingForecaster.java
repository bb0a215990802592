package org.thermohedge.forecast;

import java.util.function.IntToDoubleFunction;

/**
 * A forecast with no holes: a step that no issue reaches holds the value before it, and the current
 * step holds the last observation, or else the last forecast that there was.
 *
 * @param observed the temperature observed in a step, or NaN
 * @param earliestStep where looking back stops
 * @hidden
 */
public record GapFillingForecaster(
    Forecaster source, IntToDoubleFunction observed, int earliestStep) implements Forecaster {
  @Override
  public double[] at(int step, int horizon) {
    double[] outdoor = source.at(step, horizon);
    for (int ahead = 0; ahead < horizon; ahead++) {
      if (Double.isNaN(outdoor[ahead])) {
        outdoor[ahead] = ahead == 0 ? lastKnownBefore(step) : outdoor[ahead - 1];
      }
    }
    return outdoor;
  }

  private double lastKnownBefore(int step) {
    double known = Double.NaN;
    for (int past = step - 1; past >= earliestStep && Double.isNaN(known); past--) {
      known = observed.applyAsDouble(past);
      if (Double.isNaN(known)) {
        known = source.at(past, 1)[0];
      }
    }
    return known;
  }
}
