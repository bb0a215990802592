package org.thermohedge.series.publisher.weather;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.Row;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Stamp;
import org.thermohedge.table.Table;

/**
 * The tables of the Modelica libraries' ReaderTMY3: seconds since 1 January in standard time, then
 * an EPW file's fields. They have no year.
 */
final class Modelica implements Publisher {
  private static final int GLOBAL_HORIZONTAL = 8;
  private static final double YEAR_SECONDS = 365.0 * Stamp.DAY;
  private static final double LEAP_YEAR_SECONDS = 366.0 * Stamp.DAY;
  private static final List<String> NAMES =
      List.of(
          "time",
          "dry bulb temperature (°C)",
          "dew point temperature (°C)",
          "global horizontal irradiance (W/m²)");

  @Override
  public String title() {
    return "Modelica weather";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.notes().stream()
        .anyMatch(line -> line.matches("(?i)(double|float)\\W+\\w+\\W*\\(.*"));
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    List<Row> data =
        sheet.rows().stream()
            .map(
                row ->
                    row.width() > 1
                        ? row
                        : new Row(row.line(), List.of(row.cell(0).split("\\s+", -1))))
            .filter(row -> row.width() > 1 && Numbers.isNumber(row.cell(0)))
            .toList();
    Table all = new Table(sheet, NAMES, true, data).withRows(data);
    if (data.get(0).width() <= GLOBAL_HORIZONTAL) {
      throw all.refusal(
          "is a Modelica table of "
              + data.get(0).width()
              + " columns, but weather has 30. Save its times as dates in a CSV file.");
    }
    double first = seconds(data.get(0));
    double span = seconds(data.get(data.size() - 1)) - first;
    if (!(Math.abs(first) <= LEAP_YEAR_SECONDS && span <= LEAP_YEAR_SECONDS)) {
      throw all.refusal(
          "runs past a year, and has no dates. Keep one year, from 1 January at 0 s.");
    }
    // A row that closes the year repeats the one that opens it.
    boolean leap = span > YEAR_SECONDS;
    LocalDateTime zero = LocalDate.of(leap ? 2000 : 2001, 1, 1).atStartOfDay();
    List<Row> rows = new ArrayList<>();
    for (Row row : data) {
      if (!(first <= seconds(row) && seconds(row) <= first + span)) {
        throw all.refusal(row, 0, "is out of order. Sort the rows by their time.");
      }
      if (seconds(row) - first < (leap ? LEAP_YEAR_SECONDS : YEAR_SECONDS)) {
        rows.add(
            new Row(
                row.line(),
                List.of(
                    zero.plusSeconds(Math.round(seconds(row))).toString(),
                    row.cell(1),
                    row.cell(2),
                    row.cell(GLOBAL_HORIZONTAL))));
      }
    }
    return List.of(all.withRows(rows));
  }

  @Override
  public FileZone zone(Table table) {
    return EpwHeader.hasLocation(table.sheet())
        ? EpwHeader.zone(table.sheet())
        : FileZone.standard(Double.NaN);
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    return Optional.of(key.endsWith("irradiance") ? Timing.MEAN_BEFORE : Timing.INSTANT);
  }

  @Override
  public boolean mayBeTypicalYear(Table table) {
    return true;
  }

  @Override
  public boolean givesYears() {
    return false;
  }

  private static double seconds(Row row) {
    return Numbers.parse(row.cell(0), '.');
  }
}
