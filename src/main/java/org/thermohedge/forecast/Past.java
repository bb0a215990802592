package org.thermohedge.forecast;

import java.time.ZoneId;
import java.util.function.IntToDoubleFunction;
import org.thermohedge.series.TimeGrid;

/**
 * The observations that correction and learning look back on. Both are fitted at local midnight, on
 * the window that ends there, so a fit does not depend on where a run starts.
 *
 * @param observed a step's temperature, or NaN if it is missing or was filled into a gap
 */
public record Past(IntToDoubleFunction observed, TimeGrid grid, ZoneId zone, int windowDays) {
  /** The steps in 24 hours. */
  public int stepsPerDay() {
    return (int) Math.max(1, Math.round(24 / grid.stepHours()));
  }

  int windowSteps() {
    return windowDays * stepsPerDay();
  }

  /** The first step of the local day on which a step starts. */
  int midnightBefore(int step) {
    return grid.indexOf(
            grid.at(step).atZone(zone).toLocalDate().atStartOfDay(zone).toInstant().minusSeconds(1))
        + 1;
  }
}
