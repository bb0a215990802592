package org.thermohedge.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Row;
import org.thermohedge.table.Stamp;
import org.thermohedge.table.StampColumn;
import org.thermohedge.table.Table;
import org.thermohedge.table.TimeColumns;

/** Reads the time of each row from the columns that hold it. */
record TimeReader(TimeColumns columns) {
  private static final Pattern HOUR_RANGE =
      Pattern.compile("(\\d{1,2}(?::\\d\\d)?) ?[-–] ?\\d{1,2}(?::\\d\\d)?");

  /**
   * Reads the time of each row of a {@link TimeColumns#dated} table.
   *
   * @param usualOrder the publisher's order of day and month
   */
  LocalTimes read(Table table, @Nullable DateOrder usualOrder, ReadOptions options) {
    LocalTimes times =
        LocalTimes.blank(
            table,
            table.name(columns.date())
                + (columns.clock() < 0 ? "" : " " + table.name(columns.clock())));
    if (columns.month() < 0) {
      readDates(
          times, new StampColumn(table, columns.date(), columns.spelling(), usualOrder, options));
    } else {
      Arrays.setAll(times.seconds(), row -> midnight(table, table.rows().get(row)));
    }
    if (columns.clock() >= 0 && columns.countsHours(table)) {
      addHours(times);
    } else if (columns.clock() >= 0) {
      addTimesOfDay(times);
    }
    return times;
  }

  private void readDates(LocalTimes times, StampColumn stamps) {
    for (int row = 0; row < times.seconds().length; row++) {
      Stamp stamp = stamps.stamp(row);
      times.seconds()[row] = stamps.localSeconds(row);
      times.lengths()[row] =
          stamps.secondsUntil(
              row,
              columns.end() < 0 ? stamp.end() : times.table().rows().get(row).cell(columns.end()));
      if (stamp.offset() != null) {
        times.offsets()[row] = stamp.offset().getTotalSeconds();
      }
    }
  }

  private long midnight(Table table, Row row) {
    Stamp stamp =
        new Stamp(
            TimeColumns.whole(table, row, columns.date(), 9999),
            TimeColumns.whole(table, row, columns.month(), 12),
            TimeColumns.whole(table, row, columns.day(), 31),
            Stamp.DateForm.SETTLED,
            0,
            null,
            "");
    LocalDate found = stamp.date(DateOrder.MONTH_FIRST);
    if (found == null) {
      throw table.refusal(
          row,
          "year "
              + stamp.year()
              + ", month "
              + stamp.first()
              + ", day "
              + stamp.second()
              + " is not a possible date. Correct it.");
    }
    return found.toEpochDay() * Stamp.DAY;
  }

  /** Hours that are numbered 1 to 24 start an hour before their number. */
  private void addHours(LocalTimes times) {
    Table table = times.table();
    boolean withMinutes = table.mostly(columns.clock(), cell -> cell.matches("\\d{3,4}"));
    int[] hours =
        table.rows().stream()
            .mapToInt(
                row -> TimeColumns.whole(table, row, columns.clock(), withMinutes ? 2400 : 24))
            .toArray();
    IntSummaryStatistics range = Arrays.stream(hours).summaryStatistics();
    boolean fromOne =
        !withMinutes
            && (columns.namesHoursByEnd(table) || (range.getMin() > 0 && range.getMax() == 24));
    for (int row = 0; row < hours.length; row++) {
      int minutes =
          withMinutes
              ? hours[row] / 100 * 60 + hours[row] % 100
              : (hours[row] - (fromOne ? 1 : 0)) * 60;
      times.seconds()[row] +=
          60L
              * (minutes
                  + (columns.minute() < 0
                      ? 0
                      : TimeColumns.whole(table, table.rows().get(row), columns.minute(), 60)));
    }
  }

  private void addTimesOfDay(LocalTimes times) {
    for (int i = 0; i < times.seconds().length; i++) {
      Row row = times.table().rows().get(i);
      Matcher range = HOUR_RANGE.matcher(row.cell(columns.clock()));
      Stamp stamp =
          row.cell(columns.clock()).isEmpty()
              ? null
              : Stamp.parse(
                  "2000-01-01 " + (range.matches() ? range.group(1) : row.cell(columns.clock())));
      if (stamp == null) {
        throw times
            .table()
            .refusal(row, columns.clock(), "is not a time of day. Write it like 07:00.");
      }
      times.seconds()[i] += stamp.secondOfDay();
      if (stamp.offset() != null) {
        times.offsets()[i] = stamp.offset().getTotalSeconds();
      }
    }
  }
}
