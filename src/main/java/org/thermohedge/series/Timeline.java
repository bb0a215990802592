package org.thermohedge.series;

import java.util.Arrays;
import org.thermohedge.input.BadInputException;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Row;
import org.thermohedge.table.Stamp;
import org.thermohedge.table.Table;

/** Rows sorted by time, with those of one time taken together. */
public final class Timeline {
  private final Table table;
  private final long[] rowSeconds;
  private final long[] times;

  /**
   * Sorts a table's rows.
   *
   * @param rowSeconds each row's time; a row at {@link RowTimes#SKIPPED} is left out
   */
  public Timeline(Table table, long[] rowSeconds) {
    this.table = table;
    this.rowSeconds = rowSeconds;
    long[] sorted = rowSeconds.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (long time : sorted) {
      if (time != RowTimes.SKIPPED && (count == 0 || time != sorted[count - 1])) {
        sorted[count++] = time;
      }
    }
    this.times = Arrays.copyOf(sorted, count);
  }

  /** Where a row's time is, or a negative number. Rows mostly come in order. */
  private int placeOf(int row) {
    return row < times.length && times[row] == rowSeconds[row]
        ? row
        : Arrays.binarySearch(times, rowSeconds[row]);
  }

  /** Strictly increasing. */
  public long[] times() {
    return times;
  }

  /**
   * A value for each time, from one for each row. Rows that disagree are refused.
   *
   * @param advice another way out than removing a row, or nothing
   */
  public double[] merge(double[] rowValues, String advice) {
    double[] values = new double[times.length];
    int[] source = new int[times.length];
    Arrays.fill(values, Double.NaN);
    for (int row = 0; row < rowValues.length; row++) {
      int at = placeOf(row);
      if (at < 0 || Double.isNaN(rowValues[row])) {
        continue;
      }
      if (!Double.isNaN(values[at]) && values[at] != rowValues[row]) {
        throw conflict(table, source[at], row, values[at], rowValues[row], advice);
      }
      values[at] = rowValues[row];
      source[at] = row;
    }
    return values;
  }

  /** For each time, the value of its last row: a sensor may change twice within a second. */
  double[] last(double[] rowValues) {
    double[] values = new double[times.length];
    for (int row = 0; row < rowValues.length; row++) {
      int at = placeOf(row);
      if (at >= 0) {
        values[at] = rowValues[row];
      }
    }
    return values;
  }

  /** For each time, the longest of the lengths that its rows give. */
  long[] longest(long[] rowLengths) {
    long[] lengths = new long[times.length];
    for (int row = 0; row < rowLengths.length; row++) {
      int at = placeOf(row);
      if (at >= 0) {
        lengths[at] = Math.max(lengths[at], rowLengths[row]);
      }
    }
    return lengths;
  }

  static BadInputException conflict(
      Table table, int earlier, int later, double first, double second, String advice) {
    Row row = table.rows().get(later);
    String time =
        row.cells().stream()
            .filter(cell -> Stamp.parse(cell) != null)
            .findFirst()
            .map(cell -> " " + HeaderText.quote(cell))
            .orElse("");
    return table.refusal(
        row,
        "the time"
            + time
            + " is a duplicate of line "
            + table.rows().get(earlier).line()
            + ", with a conflicting value ("
            + HeaderText.number(second)
            + " against "
            + HeaderText.number(first)
            + "). Remove one of the two rows."
            + advice);
  }

  /** Advice for a file whose times may be local ones that were read on a fixed clock. */
  public static String adviceOn(RowTimes times, ReadOptions options) {
    return times.local().needZone() && times.zone().getRules().isFixedOffset()
        ? " If this is the hour that clocks repeat in autumn, set "
            + options.option("timezone")
            + " to the file's zone, such as Europe/Berlin."
        : "";
  }
}
