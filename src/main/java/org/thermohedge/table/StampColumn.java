package org.thermohedge.table;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column of dates, settling from all of its cells what one cell leaves open. */
public final class StampColumn {
  private static final Pattern DIGITS =
      Pattern.compile(
          "(?:18|19|20|21)\\d\\d(?:0[1-9]|1[0-2])(?:[0-2]\\d|3[01])(?:(?:[01]\\d|2[0-4])(?:[0-5]\\d){0,2})?");
  private static final Pattern UNIX =
      Pattern.compile("(\\d{9,10})(?:\\.\\d+)?|(\\d{9,10})(?:\\d{3}){1,3}(?:\\.0+)?");
  private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}(?:[.,]\\d+)?");
  private static final long DAYS_FROM_SERIAL_ZERO_TO_1970 = 25_569;

  /** The ways in which a column writes its dates. */
  public enum Notation {
    TEXT,
    /** yyyyMMdd, with or without HH, mm and ss. */
    DIGITS,
    /** Seconds since 1970 in UTC, or thousandths, millionths or billionths of them. */
    UNIX,
    /** A spreadsheet's days since 1899-12-30. */
    SERIAL;

    @Nullable Stamp parse(String cell) {
      return switch (this) {
        case TEXT -> Stamp.parse(cell);
        case DIGITS -> digits(cell.replaceFirst("[.,]0+$", ""));
        case UNIX -> unix(cell);
        case SERIAL -> StampColumn.SERIAL.matcher(cell).matches() ? serial(cell) : null;
      };
    }
  }

  private final Table table;
  private final int column;
  private final List<Stamp> stamps = new ArrayList<>();
  private final DateOrder order;

  /**
   * Reads every row.
   *
   * @param usualOrder the publisher's order, for where neither the user nor the column settles it
   */
  public StampColumn(
      Table table,
      int column,
      Notation spelling,
      @Nullable DateOrder usualOrder,
      ReadOptions options) {
    this.table = table;
    this.column = column;
    for (Row row : table.rows()) {
      Stamp stamp = spelling.parse(row.cell(column));
      if (stamp == null) {
        throw table.refusal(row, column, TimeColumns.NOT_A_TIME);
      }
      stamps.add(stamp);
    }
    this.order =
        options.dateOrder() != null ? options.dateOrder() : settleOrder(usualOrder, options);
    checkYears();
  }

  /** How a column writes dates, if it does. Bare numbers need a name or a place that says so. */
  public static Optional<Notation> spellingOf(Table table, int column, boolean meantAsTime) {
    boolean numbers = meantAsTime || (column == 0 && table.isUnnamed(0));
    return Arrays.stream(Notation.values())
        .filter(spelling -> spelling == Notation.TEXT || numbers)
        .filter(spelling -> table.mostly(column, cell -> spelling.parse(cell) != null))
        .filter(
            spelling -> spelling != Notation.SERIAL || (meantAsTime && stepsByDays(table, column)))
        .findFirst();
  }

  /** Elapsed seconds can be as large as a spreadsheet's dates, but they climb faster. */
  private static boolean stepsByDays(Table table, int column) {
    DoubleSummaryStatistics days =
        table.rows().stream()
            .mapToDouble(row -> Numbers.parse(row.cell(column), '.'))
            .filter(Double::isFinite)
            .summaryStatistics();
    return days.getMin() >= 20_000 && days.getMax() - days.getMin() <= (double) days.getCount();
  }

  private static @Nullable Stamp digits(String cell) {
    return DIGITS.matcher(cell).matches()
        ? Stamp.parse(cell.substring(0, 8) + "T" + (cell.length() > 8 ? cell.substring(8) : "00"))
        : null;
  }

  private static @Nullable Stamp unix(String cell) {
    Matcher digits = UNIX.matcher(cell);
    return digits.matches()
        ? Stamp.ofSeconds(
            Long.parseLong(digits.group(digits.group(1) != null ? 1 : 2)), ZoneOffset.UTC)
        : null;
  }

  /** A spreadsheet saves few decimals, so a time within 5 s of a whole minute is that minute. */
  private static Stamp serial(String cell) {
    double seconds =
        (Double.parseDouble(cell.replace(',', '.')) - DAYS_FROM_SERIAL_ZERO_TO_1970) * Stamp.DAY;
    long minute = Math.round(seconds / 60) * 60;
    return Stamp.ofSeconds(Math.abs(seconds - minute) < 5 ? minute : Math.round(seconds), null);
  }

  private DateOrder settleOrder(@Nullable DateOrder usualOrder, ReadOptions options) {
    List<Stamp> open = new ArrayList<>();
    for (Stamp stamp : stamps) {
      if (stamp.form() != Stamp.DateForm.SETTLED) {
        open.add(stamp);
      }
    }
    if (open.isEmpty()) {
      return DateOrder.DAY_FIRST;
    }
    long dayFirst = open.stream().filter(stamp -> stamp.first() > 12).count();
    long monthFirst = open.stream().filter(stamp -> stamp.second() > 12).count();
    if (dayFirst + monthFirst > 0) {
      return dayFirst >= monthFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }
    String header = HeaderText.spaced(table.name(column));
    if (header.contains("mm dd") || header.contains("dd mm")) {
      return header.contains("mm dd") && !header.contains("dd mm")
          ? DateOrder.MONTH_FIRST
          : DateOrder.DAY_FIRST;
    }
    if (runsOn(DateOrder.DAY_FIRST) != runsOn(DateOrder.MONTH_FIRST)) {
      return runsOn(DateOrder.DAY_FIRST) ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }
    Optional<Stamp> doubtful =
        open.stream()
            .filter(stamp -> stamp.form() == Stamp.DateForm.OPEN && stamp.first() != stamp.second())
            .findFirst();
    if (doubtful.isEmpty()) {
      return DateOrder.DAY_FIRST;
    }
    if (usualOrder != null) {
      return usualOrder;
    }
    throw table.refusal(
        table.rows().get(stamps.indexOf(doubtful.get())),
        column,
        "may have the day or the month first, and no other date tells which. Set "
            + options.option("date_order")
            + " to day-first or month-first.");
  }

  /** Whether, read in this order, several rows a day fill consecutive days. */
  private boolean runsOn(DateOrder candidate) {
    LongSummaryStatistics days =
        stamps.stream()
            .map(stamp -> stamp.date(candidate))
            .filter(Objects::nonNull)
            .mapToLong(LocalDate::toEpochDay)
            .distinct()
            .summaryStatistics();
    return days.getCount() > 0
        && stamps.size() >= 2 * days.getCount()
        && days.getMax() - days.getMin() + 1 == days.getCount();
  }

  /** Read as day, month and year, 25-01-13 and 25-01-14 would lie a year apart. */
  private void checkYears() {
    for (int i = 1; i < stamps.size(); i++) {
      Stamp before = stamps.get(i - 1);
      Stamp stamp = stamps.get(i);
      if (stamp.form() != Stamp.DateForm.SETTLED
          && stamp.year() == before.year() + 1
          && stamp.first() == before.first()
          && stamp.second() == before.second()
          && stamp.secondOfDay() < before.secondOfDay()
          && table.rows().get(i).cell(column).matches("\\d\\d\\D\\d\\d\\D\\d\\d\\D.*")
          && stamps.stream().allMatch(other -> other.first() == stamp.first())) {
        throw table.refusal(
            table.rows().get(i),
            column,
            "seems to begin with a year of two digits. Write the year in full, as in 2025-01-13.");
      }
    }
  }

  public Stamp stamp(int row) {
    return stamps.get(row);
  }

  /** A row's time in seconds since 1970-01-01 00:00 on its own clock. */
  public long localSeconds(int row) {
    Stamp stamp = stamps.get(row);
    LocalDate date = stamp.date(order);
    if (date == null) {
      String reading =
          stamp.form() == Stamp.DateForm.SETTLED
              ? ""
              : order == DateOrder.DAY_FIRST ? " with the day first" : " with the month first";
      throw table.refusal(
          table.rows().get(row),
          column,
          "is not a possible date" + reading + ". Write all dates in one way, such as 2025-01-13.");
    }
    return date.toEpochDay() * Stamp.DAY + stamp.secondOfDay();
  }

  /**
   * The seconds from a row's time to an end that is spelt in the same way, or 0. An end at 00:14:59
   * takes in that second.
   */
  public long secondsUntil(int row, String endCell) {
    Stamp end = Stamp.parse(endCell);
    LocalDate date = end == null ? null : end.date(order);
    if (end == null || date == null) {
      return 0;
    }
    long seconds = date.toEpochDay() * Stamp.DAY + end.secondOfDay() - localSeconds(row);
    return Math.max(0, seconds % 60 == 59 ? seconds + 1 : seconds);
  }
}
