package org.thermohedge.series.log;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thermohedge.series.RowTimes;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Stamp;
import org.thermohedge.table.StampColumn;
import org.thermohedge.table.Table;
import org.thermohedge.table.TableFinder;
import org.thermohedge.table.TimeColumns;

/**
 * The rows of a log that have a time, by dates or by the time elapsed.
 *
 * @param columns those that hold the time
 * @param dates null for elapsed times
 * @param seconds one for each row
 * @param marksEnd whether a row's time is the end of the interval that its amounts are for
 */
record LogTimes(
    Table table, Set<Integer> columns, @Nullable RowTimes dates, long[] seconds, boolean marksEnd) {
  private static final Predicate<String> DAYS = HeaderText.anyOf("d|days?");
  private static final Predicate<String> HOURS = HeaderText.anyOf("h|hrs?|hours?");
  private static final Predicate<String> MINUTES = HeaderText.anyOf("mins?|minutes?");
  private static final Predicate<String> MILLISECONDS = HeaderText.anyOf("ms|millis\\w*");
  private static final String ELAPSED_KEY = "s|secs?|hours?|minutes?|days?";
  private static final double LONGEST_SECONDS = 1e11;

  /** Finds the time column, unless a unique part of its name is given. */
  static LogTimes of(Table table, @Nullable String timeColumn, ReadOptions options) {
    if (timeColumn == null) {
      return TimeColumns.find(table)
          .map(time -> dated(table, time, options))
          .orElseGet(() -> elapsed(table, elapsedColumn(table, options)));
    }
    int column =
        timeColumn.isBlank() ? 0 : table.column(timeColumn, Set.of(), options.option("time"));
    return TimeColumns.find(table)
        .filter(time -> time.date() == column || time.clock() == column)
        .or(
            () ->
                StampColumn.spellingOf(table, column, true)
                    .map(spelling -> TimeColumns.single(column, spelling)))
        .map(time -> dated(table, time, options))
        .orElseGet(() -> elapsed(table, column));
  }

  private static LogTimes dated(Table whole, TimeColumns time, ReadOptions options) {
    Table table = time.dated(whole);
    // Only differences of time matter in a log, so the zone that is assumed needs no notice.
    RowTimes dates = RowTimes.read(table, time, options, notice -> {});
    return new LogTimes(table, time.columns(), dates, dates.seconds(), time.marksEnd(table));
  }

  private static int elapsedColumn(Table table, ReadOptions options) {
    List<Integer> named =
        table.columns(
            column ->
                TimeColumns.isTimeName(table.name(column))
                    || HeaderText.key(table.name(column)).matches(ELAPSED_KEY));
    // Among a building's columns, T and Ts are temperatures.
    List<Integer> likely =
        named.stream()
            .filter(
                column ->
                    !table.name(column).equals("T")
                        && !HeaderText.key(table.name(column)).equals("ts"))
            .toList();
    if (likely.size() == 1) {
      return likely.get(0);
    }
    boolean rowNumbers =
        TableFinder.countsUp(table.rows().stream().map(row -> row.cell(0)).toList());
    if (likely.isEmpty() && table.headed() && table.isUnnamed(0) && !rowNumbers) {
      return 0;
    }
    throw table.refusal(
        "has no column that is clearly the time. Set "
            + options.option("time")
            + " to the one with dates or elapsed seconds, of: "
            + HeaderText.list(table.names())
            + ".");
  }

  private static LogTimes elapsed(Table whole, int column) {
    if (!whole.mostly(column, Numbers::isNumber)) {
      throw whole.refusal(
          whole.rows().get(0),
          column,
          "is neither a date nor an elapsed time. Write dates like 2025-01-13 07:00.");
    }
    Table table =
        TimeColumns.rowsWithTime(whole, column, row -> Numbers.isNumber(row.cell(column)));
    double unitSeconds = unitSeconds(table.name(column));
    double[] elapsed = NumberColumn.read(table, column).values();
    long[] seconds = new long[elapsed.length];
    for (int row = 0; row < seconds.length; row++) {
      if (!(Math.abs(elapsed[row] * unitSeconds) < LONGEST_SECONDS)) {
        throw table.refusal(
            table.rows().get(row), column, "is neither a date nor an elapsed time. Correct it.");
      }
      seconds[row] = Math.round(elapsed[row] * unitSeconds);
    }
    return new LogTimes(table, Set.of(column), null, seconds, false);
  }

  private static double unitSeconds(String name) {
    if (DAYS.test(name)) {
      return Stamp.DAY;
    }
    if (HOURS.test(name)) {
      return 3600;
    }
    if (MINUTES.test(name)) {
      return 60;
    }
    return MILLISECONDS.test(name) ? 0.001 : 1;
  }
}
