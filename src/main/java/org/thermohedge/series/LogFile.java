package org.thermohedge.series;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Stamp;
import org.thermohedge.table.StampColumn;
import org.thermohedge.table.Table;
import org.thermohedge.table.TableFinder;
import org.thermohedge.table.TimeColumns;

/** Measurements from a building, timed by dates or by the time elapsed. */
public final class LogFile {
  private static final Predicate<String> DAYS = HeaderText.anyOf("d|days?");
  private static final Predicate<String> HOURS = HeaderText.anyOf("h|hrs?|hours?");
  private static final Predicate<String> MINUTES = HeaderText.anyOf("mins?|minutes?");
  private static final Predicate<String> MILLISECONDS = HeaderText.anyOf("ms|millis\\w*");
  private static final Predicate<String> ENERGY = HeaderText.anyOf("[km]? ?wh|[mg]j");
  private static final String ELAPSED_KEY = "s|secs?|hours?|minutes?|days?";
  private static final double LONGEST_SECONDS = 1e11;

  private final Table table;
  private final Set<Integer> timeColumns;
  private final @Nullable RowTimes dates;
  private final Timeline timeline;
  private final ReadOptions options;

  private LogFile(
      Table table,
      Set<Integer> timeColumns,
      @Nullable RowTimes dates,
      long[] seconds,
      ReadOptions options) {
    this.table = table;
    this.timeColumns = timeColumns;
    this.dates = dates;
    this.timeline = new Timeline(table, seconds);
    this.options = options;
  }

  /**
   * Reads a file.
   *
   * @param timeColumn a unique part of the time column's name, or null to find it
   * @throws BadInputException if it is damaged, or leaves open what the options do not settle
   */
  public static LogFile read(Path file, @Nullable String timeColumn, ReadOptions options) {
    Table table = TableFinder.tablesOf(Sheet.read(file)).get(0);
    if (timeColumn == null) {
      return TimeColumns.find(table)
          .map(time -> dated(table, time, options))
          .orElseGet(() -> elapsed(table, elapsedColumn(table, options), options));
    }
    int column =
        timeColumn.isBlank()
            ? 0
            : ColumnChoice.byName(table, Set.of(), timeColumn, options.option("time"));
    return TimeColumns.find(table)
        .filter(time -> time.date() == column || time.clock() == column)
        .or(
            () ->
                StampColumn.spellingOf(table, column, true)
                    .map(spelling -> TimeColumns.single(column, spelling)))
        .map(time -> dated(table, time, options))
        .orElseGet(() -> elapsed(table, column, options));
  }

  private static LogFile dated(Table whole, TimeColumns time, ReadOptions options) {
    Table table = time.dated(whole);
    // Only differences of time matter in a log, so the zone that is assumed needs no notice.
    RowTimes dates =
        RowTimes.of(
            new TimeReader(time).read(table, Source.PLAIN, options),
            Source.PLAIN,
            options,
            notice -> {});
    return new LogFile(table, time.columns(), dates, dates.seconds(), options);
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

  private static LogFile elapsed(Table whole, int column, ReadOptions options) {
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
    return new LogFile(table, Set.of(column), null, seconds, options);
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

  /** The times of the rows, strictly increasing from 0. Rows that repeat a time count once. */
  public double[] seconds() {
    long[] times = timeline.times();
    return Arrays.stream(times).mapToDouble(time -> (double) (time - times[0])).toArray();
  }

  /**
   * A column's value at each of {@link #seconds}, in the quantity's own unit, NaN where missing.
   *
   * @param name a unique part of the column's name
   * @param unit replaces the header's; with neither, the quantity's own unit is assumed
   */
  public double[] column(String name, Quantity quantity, @Nullable String unit) {
    double[] values =
        ValueColumn.read(
                table,
                find(name),
                quantity,
                timeline.rowHours(),
                options
                    .withUnit(unit)
                    .withPrefix(
                        options.optionPrefix() + (quantity == Quantity.POWER ? "heat-" : "")))
            .values();
    if (dates == null) {
      return timeline.merge(values, "");
    }
    dates.checkSkipped(values, options);
    return timeline.merge(values, Timeline.adviceOn(dates, options));
  }

  /**
   * The unit of power that the file gives for a column, such as "W" or "kW".
   *
   * @throws BadInputException if it gives an energy, which may be a meter's reading or each row's
   *     use
   */
  public Optional<String> statedUnit(String name) {
    int column = find(name);
    String affix = NumberColumn.read(table, column).affix();
    Optional<Unit> unit = ValueColumn.statedUnit(table, column, affix, Quantity.POWER);
    if (unit.isEmpty() && ENERGY.test(table.name(column))) {
      throw table.refusal(
          "has an energy in column "
              + HeaderText.quote(table.name(column))
              + ", where a power is needed. Convert it to kW; if it is the kWh used in each hour, set "
              + options.option("heat_unit")
              + " to kW.");
    }
    return unit.map(Unit::name);
  }

  private int find(String name) {
    return ColumnChoice.byName(table, timeColumns, name, "the column");
  }
}
