package org.thermohedge.series.publisher.weather;

import java.util.List;
import java.util.Optional;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** NREL's typical years as CSV: a line on the station, then hours that end at 01:00 to 24:00. */
final class Tmy3 implements Publisher {
  private static final int ZONE_IN_STATION = 3;
  private static final int ELEVATION_IN_STATION = 6;

  @Override
  public String title() {
    return "TMY3";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("drybulb")
        && sheet.table().has("date")
        && sheet.table().has("time")
        && sheet.table().has("ghi");
  }

  @Override
  public List<String> temperatureKeys() {
    return List.of("drybulb");
  }

  @Override
  public List<String> irradianceKeys() {
    return List.of("ghi");
  }

  @Override
  public FileZone zone(Table table) {
    return FileZone.standard(
        table.above().stream()
            .filter(
                row ->
                    row.width() > ELEVATION_IN_STATION
                        && Numbers.isNumber(row.cell(ELEVATION_IN_STATION)))
            .mapToDouble(row -> Numbers.parse(row.cell(ZONE_IN_STATION), '.'))
            .findFirst()
            .orElse(Double.NaN));
  }

  @Override
  public DateOrder dateOrder() {
    return DateOrder.MONTH_FIRST;
  }

  /** Dated by its start, the last hour of a month stays in that month. */
  @Override
  public LocalTimes adjust(LocalTimes times, ReadOptions options) {
    return times.moved(time -> time - 3600);
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    return Optional.of(key.matches("[gd]hi|dni|etrn?") ? Timing.MEAN_AFTER : Timing.INSTANT_AT_END);
  }

  @Override
  public boolean mayBeTypicalYear(Table table) {
    return true;
  }
}
