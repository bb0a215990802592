package org.thermohedge.forecast;

import java.time.ZoneId;
import java.util.function.IntToDoubleFunction;
import org.thermohedge.time.TimeGrid;

/**
 * The observations that correction and learning look back on. Both are fitted at local midnight, on
 * the window that ends there, so a fit does not depend on where a run starts.
 *
 * @param observed a step's value, or NaN if it is missing or was filled into a gap
 * @hidden
 */
public record Past(IntToDoubleFunction observed, TimeGrid grid, ZoneId zone, int windowDays) {
  /** How many days {@link #clearSky} looks at. */
  public static final int CLEAR_SKY_DAYS = 7;

  /** The steps in 24 hours. */
  public int stepsPerDay() {
    return grid.stepsPerDay();
  }

  public int stepsPerHour() {
    return (int) Math.max(1, Math.round(1 / grid.stepHours()));
  }

  /**
   * A step's value as known at the start of a later one. Steps between two readings at most an hour
   * apart are no gap: they are interpolated, once the second reading is in.
   */
  public double knownBy(int step, int now) {
    int before = lastReadingBy(step + 1);
    for (int after = step; after < now && after - before <= stepsPerHour(); after++) {
      double reading = observed.applyAsDouble(after);
      if (!Double.isNaN(reading)) {
        return after == step
            ? reading
            : reading
                + (observed.applyAsDouble(before) - reading) * (after - step) / (after - before);
      }
    }
    return Double.NaN;
  }

  /** A step's value once all readings are in. */
  public double inHindsight(int step) {
    return knownBy(step, Integer.MAX_VALUE);
  }

  /**
   * The last step with a reading in the hour before a step; failing that, the first of that hour.
   */
  public int lastReadingBy(int now) {
    int step = now - 1;
    while (step > now - stepsPerHour() && Double.isNaN(observed.applyAsDouble(step))) {
      step--;
    }
    return step;
  }

  /** The step at the same time of day as the one so far ahead, on the last day that is past. */
  public int dayBefore(int step, int lead) {
    return step + lead % stepsPerDay() - stepsPerDay();
  }

  /**
   * The most irradiance in a step and at its time in the week before, which stands for a clear sky.
   */
  public double clearSky(int step) {
    double most = 0;
    for (int days = 0; days < CLEAR_SKY_DAYS; days++) {
      double seen = observed.applyAsDouble(step - days * stepsPerDay());
      most = seen > most ? seen : most;
    }
    return most;
  }

  public int windowSteps() {
    return windowDays * stepsPerDay();
  }

  /** The first step of the local day on which a step starts. */
  public int midnightBefore(int step) {
    return grid.indexOf(
            grid.at(step).atZone(zone).toLocalDate().atStartOfDay(zone).toInstant().minusSeconds(1))
        + 1;
  }

  /** How far back learning looks: its window, and the days that the window's first step needs. */
  public int reachSteps() {
    return windowSteps() + (CLEAR_SKY_DAYS + 2) * stepsPerDay();
  }
}
