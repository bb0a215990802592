package org.thermohedge.control.margin;

import java.util.Arrays;

/**
 * The margin that would just have kept a limit, on each of the last days. It tells a margin that
 * one bad day has lifted from one that is needed.
 *
 * @param dailyKelvin the largest on each day, of which the last is still under way
 * @param hours how much of that day has passed
 */
record MarginNeed(double[] dailyKelvin, double hours) {
  static final MarginNeed UNKNOWN = new MarginNeed(new double[0], 0);

  /** Enough to hold a working day, whichever days they are. */
  private static final int DAYS = 3;

  /** A few days do not show the worst that a week or a month brings, so a margin keeps more. */
  private static final double RESERVE_FACTOR = 1.25;

  private static final double RESERVE_KELVIN = 0.1;

  /** After a step in which this margin would have been just enough. */
  MarginNeed after(double kelvin, double stepHours) {
    int days = dailyKelvin.length;
    if (days == 0 || hours >= 24) {
      double[] next = Arrays.copyOfRange(dailyKelvin, Math.max(0, days - DAYS + 1), days + 1);
      next[next.length - 1] = kelvin;
      return new MarginNeed(next, stepHours);
    }
    double[] same = dailyKelvin.clone();
    same[days - 1] = Math.max(same[days - 1], kelvin);
    return new MarginNeed(same, hours + stepHours);
  }

  /** The most margin that the last whole days call for; infinite but at the end of such a day. */
  double ampleKelvin() {
    return dailyKelvin.length < DAYS || hours < 24
        ? Double.POSITIVE_INFINITY
        : RESERVE_KELVIN
            + RESERVE_FACTOR * Math.max(0, Arrays.stream(dailyKelvin).max().orElseThrow());
  }
}
