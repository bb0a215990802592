package org.thermohedge.series.publisher.weather;

import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.Row;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;
import org.thermohedge.table.TimeColumns;

/**
 * EnergyPlus weather files: eight header lines, then rows without names. Hours run from 1 to 24 in
 * local standard time, and a row is given the time at which its hour, or part of an hour, begins.
 */
class Epw implements Publisher {
  private static final int YEAR = 0;
  private static final int HOUR = 3;
  private static final int MINUTE = 4;
  private static final int DRY_BULB = 6;
  private static final int DEW_POINT = 7;
  private static final int GLOBAL_HORIZONTAL = 13;
  private static final int ROWS_PER_HOUR_IN_PERIODS = 2;
  private static final double MISSING_TEMPERATURE = 99.9;
  private static final double MISSING_RADIATION = 9999;

  /** Stands in for a year such as 0, which some typical years have. It has a leap day. */
  private static final String ANY_YEAR = "2000";

  private static final List<String> NAMES =
      List.of(
          "year",
          "month",
          "day",
          "hour",
          "minute",
          "dry bulb temperature (°C)",
          "dew point temperature (°C)",
          "global horizontal irradiance (W/m²)");

  @Override
  public String title() {
    return "EPW";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return EpwHeader.hasLocation(sheet)
        && !EpwHeader.isCommentedOut(sheet)
        && (EpwHeader.line(sheet, "dataperiods").isPresent()
            || EpwHeader.line(sheet, "designconditions").isPresent());
  }

  /** The data as a plain table, with hours from 0 and empty cells for the missing-value codes. */
  @Override
  public List<Table> tables(Sheet sheet) {
    int headerEnd = EpwHeader.line(sheet, "dataperiods").map(Row::line).orElse(0);
    List<Row> data =
        sheet.rows().stream()
            .filter(row -> row.line() > headerEnd)
            .dropWhile(row -> !Numbers.isNumber(row.cell(YEAR)))
            .toList();
    Table all =
        new Table(sheet, NAMES, true, data)
            .withRows(
                data.stream()
                    .filter(row -> row.width() > 1 && !Table.isRemark(row.cell(YEAR)))
                    .toList());
    int[] minutes = startMinutes(all);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < minutes.length; i++) {
      rows.add(plain(all, all.rows().get(i), minutes[i]));
    }
    return List.of(all.withRows(rows));
  }

  @Override
  public FileZone zone(Table table) {
    return EpwHeader.zone(table.sheet());
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    return Optional.of(key.endsWith("irradiance") ? Timing.MEAN_AFTER : Timing.INSTANT_AT_END);
  }

  @Override
  public boolean mayBeTypicalYear(Table table) {
    return true;
  }

  private static Row plain(Table table, Row row, int minute) {
    int hour = TimeColumns.whole(table, row, HOUR, 24);
    if (hour == 0) {
      throw table.refusal(row, HOUR, "is not an hour of an EPW file. Number them from 1 to 24.");
    }
    int year = TimeColumns.whole(table, row, YEAR, 9999);
    boolean leapDay = Numbers.parse(row.cell(1), '.') == 2 && Numbers.parse(row.cell(2), '.') == 29;
    boolean dated = year >= 1800 && year <= 2300 && (!leapDay || Year.isLeap(year));
    return new Row(
        row.line(),
        List.of(
            dated ? row.cell(YEAR) : ANY_YEAR,
            row.cell(1),
            row.cell(2),
            Integer.toString(hour - 1),
            Integer.toString(minute),
            unless(MISSING_TEMPERATURE, row.cell(DRY_BULB)),
            unless(MISSING_TEMPERATURE, row.cell(DEW_POINT)),
            unless(MISSING_RADIATION, row.cell(GLOBAL_HORIZONTAL))));
  }

  private static String unless(double missingFrom, String cell) {
    return Numbers.parse(cell, '.') >= missingFrom ? "" : cell;
  }

  /**
   * The minute at which each row begins. An hourly file writes 0 or 60 for every row; a finer one
   * should write the minute at which a row ends, but some count from 0.
   */
  private static int[] startMinutes(Table table) {
    int[] written =
        table.rows().stream()
            .mapToInt(
                row -> row.cell(MINUTE).isEmpty() ? 0 : TimeColumns.whole(table, row, MINUTE, 60))
            .toArray();
    double declared =
        EpwHeader.line(table.sheet(), "dataperiods")
            .map(row -> Numbers.parse(row.cell(ROWS_PER_HOUR_IN_PERIODS), '.'))
            .orElse(1.0);
    int distinct = (int) Arrays.stream(written).map(minute -> minute % 60).distinct().count();
    int perHour = declared > 1 && declared <= 60 ? (int) declared : distinct;
    int length = 60 / perHour;
    boolean ends = distinct > 1 && Arrays.stream(written).allMatch(minute -> minute >= length);
    int[] starts = new int[written.length];
    for (int i = 0; i < starts.length && perHour > 1; i++) {
      boolean sameHour =
          i > 0 && table.rows().get(i).cell(HOUR).equals(table.rows().get(i - 1).cell(HOUR));
      int next = sameHour ? Math.min(starts[i - 1] + length, 60 - length) : 0;
      starts[i] = ends ? written[i] - length : next;
    }
    return starts;
  }
}
