package org.thermohedge.series.log;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.series.RowTimes;
import org.thermohedge.series.Timeline;
import org.thermohedge.table.Dimension;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Table;
import org.thermohedge.table.Unit;
import org.thermohedge.time.Course;

/**
 * One sensor's cells in a log.
 *
 * @param name what messages call it, in quotes
 * @param onChange whether it has a row only when its value changes
 * @param key that of the option that names it
 */
record LoggedSensor(
    LogTimes times, int column, String name, boolean onChange, ReadOptions options, String key) {
  /** Refuses a sensor with no values. */
  static LoggedSensor of(
      LogTimes times, int column, String name, boolean onChange, ReadOptions options, String key) {
    LoggedSensor sensor =
        new LoggedSensor(times, column, HeaderText.quote(name), onChange, options, key);
    if (sensor.cells().allMatch(Numbers::isMissing)) {
      throw sensor.refusal(
          "has no values in "
              + sensor.name
              + ": every cell is empty or marked as missing. Set "
              + options.option(key)
              + " to another, or export the log again.");
    }
    return sensor;
  }

  Table table() {
    return times.table();
  }

  Stream<String> cells() {
    return table().rows().stream().map(row -> row.cell(column));
  }

  NumberColumn numbers() {
    return NumberColumn.read(table(), column);
  }

  /** The unit that the file gives. */
  Optional<Unit> unit(Dimension dimension) {
    return table().unitOf(column, numbers().affix(), dimension);
  }

  Timeline timeline() {
    return new Timeline(table(), times.seconds());
  }

  /** A value for each row, put in order of time. */
  Course course(double[] rowValues) {
    Timeline timeline = timeline();
    RowTimes dates = times.dates();
    if (dates != null) {
      dates.checkSkipped(rowValues, options);
    }
    if (!onChange) {
      String advice = dates == null ? "" : Timeline.adviceOn(dates, options);
      return new Course(timeline.times(), timeline.merge(rowValues, advice), false);
    }
    // A sensor may change twice within a second, as it does on a restart. The last change stands.
    double[] values = new double[timeline.times().length];
    for (int row = 0; row < rowValues.length; row++) {
      int at = Arrays.binarySearch(timeline.times(), times.seconds()[row]);
      if (at >= 0) {
        values[at] = rowValues[row];
      }
    }
    return new Course(timeline.times(), values, true);
  }

  /** A refusal that goes on from the file's name. */
  BadInputException refusal(String predicate) {
    return table().refusal(predicate);
  }

  /** A notice that goes on from the file's name. */
  String notice(String predicate) {
    return table().file() + " " + predicate;
  }
}
