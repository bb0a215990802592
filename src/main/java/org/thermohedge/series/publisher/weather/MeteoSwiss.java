package org.thermohedge.series.publisher.weather;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Stamp;
import org.thermohedge.table.Table;

/**
 * MeteoSwiss's station data. A column's name is a code, whose last but one letter gives the
 * interval: s an instant, z ten minutes, h an hour, d a day.
 */
final class MeteoSwiss implements Publisher {
  private static final String TEMPERATURE_KEY = "tre(200|005)[shd][0nx]";
  private static final String RADIATION_KEY = "gre000[zhd]0";

  @Override
  public String title() {
    return "MeteoSwiss";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has(TEMPERATURE_KEY + "|" + RADIATION_KEY);
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    Table table = sheet.table().withUnit(TEMPERATURE_KEY, "°C").withUnit(RADIATION_KEY, "W/m²");
    int time = table.find("referencetimestamp|time");
    if (time < 0
        || !isHourly(table)
        || table.rows().stream()
            .noneMatch(row -> row.cell(time).matches("01.01.2018 00:00|2018010100"))) {
      return List.of(table);
    }
    // The last hour that is stamped the old way is also the first that is stamped the new way.
    return List.of(
        table.withRows(
            table.rows().stream()
                .filter(row -> !row.cell(time).matches("31.12.2017 23:00|2017123123"))
                .toList()));
  }

  @Override
  public List<String> temperatureKeys() {
    return List.of("tre200[shd]0");
  }

  @Override
  public List<String> irradianceKeys() {
    return List.of(RADIATION_KEY);
  }

  @Override
  public FileZone zone(Table table) {
    return FileZone.UTC;
  }

  /** Before 2018, the hour stamped 16:00 ran from 15:50 to 16:40. */
  @Override
  public LocalTimes adjust(LocalTimes times, ReadOptions options) {
    long year2018 = LocalDate.of(2018, 1, 1).toEpochDay() * Stamp.DAY;
    return isHourly(times.table())
        ? times.moved(time -> time < year2018 ? time + 3600 : time)
        : times;
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    if (key.matches(".{6}s.")) {
      return Optional.of(Timing.INSTANT);
    }
    return Optional.of(key.matches(".{6}[zh].") ? Timing.MEAN_BEFORE : Timing.MEAN_AFTER);
  }

  private static boolean isHourly(Table table) {
    return table.has("tre200h.|gre000h0");
  }
}
