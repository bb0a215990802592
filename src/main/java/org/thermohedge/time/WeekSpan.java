package org.thermohedge.time;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;

/**
 * Where a step lies in the week, in hours since Monday at 00:00.
 *
 * @param localHour its start on the local clock, as {@code utcHour} is in UTC
 * @hidden
 */
public record WeekSpan(double localHour, double utcHour, double hours) {
  public static final int WEEK_HOURS = 168;

  /** Stands for no time in particular. */
  public static final WeekSpan WHOLE_WEEK = new WeekSpan(0, 0, WEEK_HOURS);

  /** 1970 began on a Thursday. */
  private static final long EPOCH_SINCE_MONDAY_SECONDS = 3 * 86_400;

  public static WeekSpan of(Instant start, Duration length, ZoneId zone) {
    long second = start.getEpochSecond();
    return new WeekSpan(
        hourOfWeek(second + zone.getRules().getOffset(start).getTotalSeconds()),
        hourOfWeek(second),
        length.toSeconds() / 3600.0);
  }

  /** Of a time in seconds since 1970 began on the same clock. */
  public static double hourOfWeek(long second) {
    return Math.floorMod(second + EPOCH_SINCE_MONDAY_SECONDS, WEEK_HOURS * 3600L) / 3600.0;
  }
}
