package org.thermohedge.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.EnumSet;
import java.util.Set;

/**
 * A stretch of the local clock that recurs on some days. One that ends before it starts runs across
 * midnight, and belongs to the day on which it starts.
 *
 * @param fromMinute minutes after midnight
 * @param toMinute minutes after midnight, up to 1440
 * @param endIncluded whether the moment {@code toMinute} itself is inside
 * @param days the days on which it applies, unless they are holidays
 * @param onHolidays whether it applies on holidays
 * @param months those in which it applies
 */
public record Window(
    int fromMinute,
    int toMinute,
    boolean endIncluded,
    Set<DayOfWeek> days,
    boolean onHolidays,
    Set<Month> months) {
  /** The minutes in a day on the clock. */
  public static final int DAY_MINUTES = 1440;

  /** One that applies in every month. */
  public Window(
      int fromMinute, int toMinute, boolean endIncluded, Set<DayOfWeek> days, boolean onHolidays) {
    this(fromMinute, toMinute, endIncluded, days, onHolidays, EnumSet.allOf(Month.class));
  }

  boolean contains(LocalDateTime time, Set<LocalDate> holidays) {
    int minute = time.getHour() * 60 + time.getMinute();
    LocalDate today = time.toLocalDate();
    return (covers(minute) && appliesOn(today, holidays))
        || (covers(minute + DAY_MINUTES) && appliesOn(today.minusDays(1), holidays));
  }

  /**
   * The share of so many hours, from an hour of the week on, that is inside it on ordinary days.
   */
  public double shareOf(double hourOfWeek, double hours) {
    double length = (toMinute < fromMinute ? toMinute + DAY_MINUTES : toMinute) - fromMinute;
    double inside = 0;
    for (DayOfWeek day : days) {
      double sinceOpening = hourOfWeek - 24 * (day.getValue() - 1) - fromMinute / 60.0;
      inside += openHours(sinceOpening + hours, length / 60) - openHours(sinceOpening, length / 60);
    }
    return inside / hours;
  }

  /** Of something that opens once a week. */
  private static double openHours(double sinceOpening, double lengthHours) {
    double weeks = Math.floor(sinceOpening / WeekSpan.WEEK_HOURS);
    return weeks * lengthHours + Math.min(lengthHours, sinceOpening - weeks * WeekSpan.WEEK_HOURS);
  }

  private boolean covers(int minute) {
    int end = toMinute < fromMinute ? toMinute + DAY_MINUTES : toMinute;
    return minute >= fromMinute && (minute < end || (endIncluded && minute == end));
  }

  private boolean appliesOn(LocalDate date, Set<LocalDate> holidays) {
    return months.contains(date.getMonth())
        && (holidays.contains(date) ? onHolidays : days.contains(date.getDayOfWeek()));
  }
}
