package org.thermohedge.table;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a table keeps its time: in one column, in a date and a time of day, or in a year, a month,
 * a day and so on. A part that the table lacks is -1.
 *
 * @param date the column of dates, or of years where there is a {@code month}
 * @param clock the time of day, as 07:00 or as an hour
 * @param end the end of each row's interval
 */
public record TimeColumns(
    int date, StampColumn.Notation spelling, int month, int day, int clock, int minute, int end) {
  static final String NOT_A_TIME =
      "is not a date and time. Write it like 2025-01-13 07:00, or remove the row.";

  private static final Predicate<String> TIME_NAME =
      HeaderText.anyOf(
          "\\w*(time|date|datum|zeit|tijd)(stamp|stempel|punkt|stip)?(utc)?|ts|dt|^t$|mtu|hour ?(utc|dk)|yyyymmdd\\w*|epoch|unix|valid|issued?|tid|fecha|seconds|elapsed");
  private static final Predicate<String> END_NAME =
      HeaderText.anyOf("end(ing|s)?|ende|bis|to|until|stop|tot");
  private static final Pattern TIME_OF_DAY =
      Pattern.compile("(?i)\\d{1,2}(?::\\d\\d.*| ?[ap]m| ?[-–] ?\\d{1,2})");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d{1,4})(?:[.,]0+)?");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
  private static final String HOUR_KEY =
      "hours?|hourending|hourofday|he|hh?|hr|hhmm|stunde|uur|heure|hora|time|uhrzeit|zeit";

  public static boolean isTimeName(String name) {
    return TIME_NAME.test(name);
  }

  /** One column that holds the whole time. */
  public static TimeColumns single(int column, StampColumn.Notation spelling) {
    return new TimeColumns(column, spelling, -1, -1, -1, -1, -1);
  }

  /** Each column that holds dates, the best first. */
  public static List<TimeColumns> singles(Table table) {
    List<TimeColumns> found = new ArrayList<>();
    for (int i = 0; i < table.names().size(); i++) {
      int column = i;
      StampColumn.spellingOf(table, column, isTimeName(table.name(column)))
          .ifPresent(spelling -> found.add(single(column, spelling)));
    }
    if (found.size() > 1) {
      int[] ranks = new int[table.names().size()];
      found.forEach(time -> ranks[time.date] = time.rank(table));
      found.sort(Comparator.comparingInt(time -> ranks[time.date]));
    }
    return found;
  }

  /** Best is a column that varies, starts an interval, has the time of day and gives its zone. */
  private int rank(Table table) {
    List<Stamp> stamps = sampled(table);
    boolean constant = stamps.stream().distinct().count() == 1 && table.rows().size() > 1;
    boolean zoned =
        stamps.stream().allMatch(stamp -> stamp.offset() != null)
            || Zones.named(table.name(date)).filter(ZoneOffset.class::isInstance).isPresent();
    return (constant ? 8 : 0)
        + (marksEnd(table) ? 4 : 0)
        + (isDateOnly(table) ? 2 : 0)
        + (zoned ? 0 : 1);
  }

  private List<Stamp> sampled(Table table) {
    return Stream.concat(table.rows().stream().limit(3), table.sample().stream())
        .map(row -> spelling.parse(row.cell(date)))
        .filter(Objects::nonNull)
        .toList();
  }

  private boolean isDateOnly(Table table) {
    return sampled(table).stream().allMatch(stamp -> stamp.secondOfDay() == 0);
  }

  /** Whether the header says that a row's time is the end of its interval. */
  public boolean marksEnd(Table table) {
    return clock < 0
        ? END_NAME.test(table.name(date))
        : namesHoursByEnd(table) && !countsHours(table);
  }

  public static Optional<TimeColumns> find(Table table) {
    List<TimeColumns> singles = singles(table);
    int year = table.find("year|yr|yyyy|jahr|jaar|annee");
    int month = table.find("month|mon?|mm|monat|maand|mois");
    int day = table.find("day|dy|dd|tag|dag|jour");
    if (year >= 0
        && month >= 0
        && day >= 0
        && (singles.isEmpty() || singles.get(0).rank(table) >= 8)) {
      return Optional.of(
          new TimeColumns(
              year,
              StampColumn.Notation.TEXT,
              month,
              day,
              clockColumn(table, year),
              minuteColumn(table),
              -1));
    }
    return singles.stream().findFirst().map(best -> best.completed(table, singles));
  }

  public static TimeColumns require(Table table) {
    return find(table)
        .orElseThrow(
            () -> {
              if (table.sheet().isJson()) {
                return table.refusal(
                    "has no list of values with their times, only "
                        + HeaderText.list(table.rows().get(0).filled())
                        + ". Check the request that it answers.");
              }
              List<Integer> named = table.columns(column -> isTimeName(table.name(column)));
              return named.isEmpty()
                  ? table.refusal(
                      "has no column of dates. Its columns are "
                          + HeaderText.list(table.names())
                          + ". Add one with times such as 2025-01-13 07:00.")
                  : table.refusal(
                      table.rows().get(0),
                      named.get(0),
                      "is not a date and time. Write the times like 2025-01-13 07:00.");
            });
  }

  /** With the time of day that goes with a bare date, or the end that goes with a start. */
  public TimeColumns completed(Table table, List<TimeColumns> singles) {
    if (isDateOnly(table)) {
      int timeOfDay = clockColumn(table, date);
      if (timeOfDay >= 0) {
        return new TimeColumns(date, spelling, -1, -1, timeOfDay, minuteColumn(table), -1);
      }
    }
    Optional<ZoneId> zone = Zones.named(table.name(date));
    int until =
        singles.stream()
            .filter(
                other ->
                    other.date != date
                        && other.marksEnd(table)
                        && Zones.named(table.name(other.date)).equals(zone))
            .mapToInt(TimeColumns::date)
            .findFirst()
            .orElse(-1);
    return new TimeColumns(date, spelling, -1, -1, -1, -1, until);
  }

  private static int clockColumn(Table table, int date) {
    return table
        .columns(column -> column != date && table.mostly(column, TIME_OF_DAY.asMatchPredicate()))
        .stream()
        .min(Comparator.comparing(column -> END_NAME.test(table.name(column))))
        .or(
            () ->
                table
                    .columns(
                        column ->
                            column != date
                                && HeaderText.key(table.name(column)).matches(HOUR_KEY)
                                && table.mostly(column, WHOLE_NUMBER.asMatchPredicate()))
                    .stream()
                    .findFirst())
        .orElse(-1);
  }

  private static int minuteColumn(Table table) {
    return table.find("minutes?|min|mi|mn|minuut");
  }

  /** The columns that are not values. */
  public Set<Integer> columns() {
    return IntStream.of(date, month, day, clock, minute, end)
        .filter(column -> column >= 0)
        .boxed()
        .collect(Collectors.toSet());
  }

  /** A row's time as it is written, which puts at least each day's rows in order. */
  public String textOf(Row row) {
    return IntStream.of(date, month, day, clock, minute)
        .filter(column -> column >= 0)
        .mapToObj(row::cell)
        .collect(Collectors.joining(" "));
  }

  /** The table without its remarks and totals. Any other row that lacks a time is refused. */
  public Table dated(Table table) {
    return rowsWithTime(table, date, this::isTimed);
  }

  private boolean isTimed(Row row) {
    boolean remark =
        date > 0
            && !row.startsWithDigit(0)
            && Table.isRemark(row.cell(0))
            && Numbers.isNumber(row.cell(date));
    return !remark
        && ((row.startsWithDigit(date) && row.width() > 1)
            || spelling.parse(row.cell(date)) != null);
  }

  public static Table rowsWithTime(Table table, int column, Predicate<Row> timed) {
    List<Row> rows = new ArrayList<>(table.rows().size());
    List<Row> others = new ArrayList<>();
    for (Row row : table.rows()) {
      (timed.test(row) ? rows : others).add(row);
    }
    Table kept = table.withRows(rows);
    int firstLine = rows.get(0).line();
    int lastLine = rows.get(rows.size() - 1).line();
    for (Row row : others) {
      if (!isAside(row, column, row.line() < firstLine || row.line() > lastLine)) {
        throw table.refusal(row, column, NOT_A_TIME);
      }
    }
    kept.checkWidths();
    return kept;
  }

  private static boolean isAside(Row row, int column, boolean outside) {
    String cell = row.cell(column);
    boolean damagedDate =
        cell.chars().filter(Character::isDigit).count() >= 6 && !WORD.matcher(cell).find();
    boolean remark =
        Table.isRemark(row.cell(0))
            || Table.isRemark(cell)
            || row.cells().stream().allMatch(Numbers::isMissing);
    boolean note = row.filled().size() == 1 && !Numbers.isNumber(row.filled().get(0));
    return remark || (!damagedDate && (outside || note));
  }

  public boolean countsHours(Table table) {
    return table.mostly(clock, WHOLE_NUMBER.asMatchPredicate());
  }

  public static int whole(Table table, Row row, int column, int most) {
    Matcher digits = WHOLE_NUMBER.matcher(row.cell(column));
    if (!digits.matches() || Integer.parseInt(digits.group(1)) > most) {
      throw table.refusal(row, column, "is not a whole number up to " + most + ". Correct it.");
    }
    return Integer.parseInt(digits.group(1));
  }

  /** Whether the header says that the hours are numbered by their ends. */
  public boolean namesHoursByEnd(Table table) {
    return END_NAME.test(table.name(clock));
  }
}
