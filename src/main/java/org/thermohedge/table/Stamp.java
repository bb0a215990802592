package org.thermohedge.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.chrono.IsoChronology;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as a cell spells it, before the order of day and month or the zone is settled.
 *
 * @param first the month, or the first of two numbers whose order is open
 * @param second the day, or the second of those numbers
 * @param offset null where the cell gives none
 * @param end what follows in an interval such as "… 00:00 - … 01:00", or nothing
 */
public record Stamp(
    int year,
    int first,
    int second,
    DateForm form,
    int secondOfDay,
    @Nullable ZoneOffset offset,
    String end) {
  public static final int DAY = 86_400;

  /** How far the spelling settles the order of day and month. */
  public enum DateForm {
    SETTLED,
    /** As in 03.04.2025, which has the day first wherever it is written so. */
    DOTTED,
    /** As in 03/04/2025. */
    OPEN
  }

  private static final int LONGEST = 100;

  /** As in 1 Jan 25. */
  private static final int FEWEST_DIGITS = 3;

  /** The stamp that a cell spells, or null. Bare numbers are left to {@link StampColumn}. */
  public static @Nullable Stamp parse(String cell) {
    if (cell.length() < 6 || cell.length() > LONGEST || digitsIn(cell) < FEWEST_DIGITS) {
      return null;
    }
    Stamp iso = plainIso(cell);
    return iso != null ? iso : StampSpellings.parse(cell);
  }

  private static int digitsIn(String cell) {
    int count = 0;
    for (int i = 0; i < cell.length() && count < FEWEST_DIGITS; i++) {
      count += Character.isDigit(cell.charAt(i)) ? 1 : 0;
    }
    return count;
  }

  /**
   * 2025-01-13T07:00, with or without :00 and Z or +01:00. Most rows of most files are written so,
   * and matching each against patterns was a third of the time of reading them.
   */
  private static @Nullable Stamp plainIso(String cell) {
    if (cell.length() < 16
        || cell.charAt(4) != '-'
        || cell.charAt(7) != '-'
        || (cell.charAt(10) != 'T' && cell.charAt(10) != ' ')
        || cell.charAt(13) != ':') {
      return null;
    }
    boolean hasSeconds = cell.length() >= 19 && cell.charAt(16) == ':';
    int century = twoDigits(cell, 0, 99);
    int year = twoDigits(cell, 2, 99);
    int month = twoDigits(cell, 5, 12);
    int day = twoDigits(cell, 8, 31);
    int hour = twoDigits(cell, 11, 23);
    int minute = twoDigits(cell, 14, 59);
    int second = hasSeconds ? twoDigits(cell, 17, 59) : 0;
    int zoneAt = hasSeconds ? 19 : 16;
    ZoneOffset offset = zoneAt == cell.length() ? null : plainOffset(cell, zoneAt);
    if ((century | year | day | hour | minute | second) < 0
        || month < 1
        || (offset == null && zoneAt < cell.length())) {
      return null;
    }
    return new Stamp(
        100 * century + year,
        month,
        day,
        DateForm.SETTLED,
        3600 * hour + 60 * minute + second,
        offset,
        "");
  }

  private static @Nullable ZoneOffset plainOffset(String cell, int at) {
    char sign = cell.charAt(at);
    if (cell.length() != at + 6 || (sign != '+' && sign != '-') || !cell.endsWith(":00")) {
      return sign == 'Z' && cell.length() == at + 1 ? ZoneOffset.UTC : null;
    }
    int hours = twoDigits(cell, at + 1, 14);
    return hours < 0 ? null : ZoneOffset.ofHours(sign == '-' ? -hours : hours);
  }

  /** Negative unless they are digits of a number up to {@code most}. */
  private static int twoDigits(String cell, int at, int most) {
    int tens = cell.charAt(at) - '0';
    int ones = cell.charAt(at + 1) - '0';
    return tens < 0 || ones < 0 || ones > 9 || 10 * tens + ones > most ? -1 : 10 * tens + ones;
  }

  /** The stamp of so many seconds after 1970-01-01 00:00 on some clock. */
  static Stamp ofSeconds(long seconds, @Nullable ZoneOffset offset) {
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(seconds, DAY));
    return new Stamp(
        date.getYear(),
        date.getMonthValue(),
        date.getDayOfMonth(),
        DateForm.SETTLED,
        Math.floorMod(seconds, DAY),
        offset,
        "");
  }

  /** The date, or null where the calendar has none such or it is centuries away. */
  public @Nullable LocalDate date(DateOrder order) {
    boolean dayFirst = form != DateForm.SETTLED && order == DateOrder.DAY_FIRST;
    int month = dayFirst ? second : first;
    int day = dayFirst ? first : second;
    boolean exists =
        year >= 1700
            && year <= 2400
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(IsoChronology.INSTANCE.isLeapYear(year));
    return exists ? LocalDate.of(year, month, day) : null;
  }
}
