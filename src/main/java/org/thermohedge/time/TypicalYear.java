package org.thermohedge.time;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * At most a year of readings, to be laid on any year by month, day and time of day.
 *
 * @param year the readings at the times of their rows, which lie within one calendar year
 * @param offset the fixed clock that their dates are on
 * @param shiftSeconds from a row's time to its value's, which may lie in another year
 */
public record TypicalYear(Readings year, ZoneOffset offset, long shiftSeconds) {
  private static final MonthDay LEAP_DAY = MonthDay.of(2, 29);

  /**
   * Moves times into one calendar year: the first row's, or the nearest before it that has a leap
   * day just when the times do. Empty where two years share a date, which no typical year does.
   */
  public static Optional<long[]> intoOneYear(long[] seconds, ZoneOffset offset) {
    List<LocalDateTime> times =
        Arrays.stream(seconds)
            .mapToObj(time -> LocalDateTime.ofEpochSecond(time, 0, offset))
            .toList();
    boolean leap = times.stream().anyMatch(time -> MonthDay.from(time).equals(LEAP_DAY));
    int year =
        IntStream.iterate(times.get(0).getYear(), y -> y - 1)
            .filter(y -> Year.isLeap(y) == leap)
            .findFirst()
            .orElseThrow();
    long[] moved =
        times.stream().mapToLong(time -> time.withYear(year).toEpochSecond(offset)).toArray();
    return Arrays.stream(moved).distinct().count() == Arrays.stream(seconds).distinct().count()
        ? Optional.of(moved)
        : Optional.empty();
  }

  /** The year once, on its own dates. */
  public Readings readings() {
    return year.laterBy(shiftSeconds);
  }

  /** Repeated over every year that a grid touches. A leap day that it lacks repeats 28 February. */
  public Readings over(TimeGrid grid) {
    Readings.Builder laid = new Readings.Builder(year.count());
    LocalDate last = LocalDate.of(grid.end().atOffset(offset).getYear() + 2, 1, 1);
    for (LocalDate date = LocalDate.of(grid.start().atOffset(offset).getYear() - 1, 1, 1);
        date.isBefore(last);
        date = date.plusDays(1)) {
      long from = midnight(date.withYear(calendarYear()));
      long shift = midnight(date) - from;
      for (int i = year.latestAt(from - 1) + 1;
          i < year.count() && year.starts()[i] < from + Duration.ofDays(1).toSeconds();
          i++) {
        laid.add(year.starts()[i] + shift, year.ends()[i] + shift, year.values()[i]);
      }
    }
    return laid.build().laterBy(shiftSeconds);
  }

  private int calendarYear() {
    return LocalDateTime.ofEpochSecond(year.start(), 0, offset).getYear();
  }

  private long midnight(LocalDate date) {
    return date.atStartOfDay().toEpochSecond(offset);
  }
}
