package org.thermohedge.forecast;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What was seen at the same time on the last day that is past.
 *
 * @param seen the value in a step, or NaN
 * @hidden
 */
public record PreviousDayForecaster(IntToDoubleFunction seen, int stepsPerDay)
    implements Forecaster {
  @Override
  public double[] at(int step, int horizon) {
    return IntStream.range(0, horizon)
        .mapToDouble(ahead -> seen.applyAsDouble(step + ahead % stepsPerDay - stepsPerDay))
        .toArray();
  }
}
