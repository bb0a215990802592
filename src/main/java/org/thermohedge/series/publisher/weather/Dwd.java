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

/** The station files of the Deutscher Wetterdienst's Climate Data Center. */
final class Dwd implements Publisher {
  private static final String RADIATION_KEY = "[gd]s10|f[gd](lberg|strahl)";

  @Override
  public String title() {
    return "DWD";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("messdatum");
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    return List.of(
        sheet
            .table()
            .withUnit("tt(tu|10|std|ter)?|td(10|std)?|tm510|t[mxn]k|lufttemperatur", "°C")
            .withUnit(RADIATION_KEY, "J/cm²"));
  }

  @Override
  public List<String> temperatureKeys() {
    return List.of("tt(tu|10|std|ter)?", "tmk|lufttemperatur");
  }

  @Override
  public List<String> irradianceKeys() {
    return List.of("gs10|fglberg|fgstrahl");
  }

  @Override
  public FileZone zone(Table table) {
    return FileZone.UTC;
  }

  /** Ten-minute values from before 2000 are stamped in UTC+1. */
  @Override
  public LocalTimes adjust(LocalTimes times, ReadOptions options) {
    long year2000 = LocalDate.of(2000, 1, 1).toEpochDay() * Stamp.DAY;
    return options.timezone() == null && times.table().has("(tt|gs)10")
        ? times.moved(time -> time < year2000 ? time - 3600 : time)
        : times;
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    if (daily) {
      return Optional.of(Timing.MEAN_AFTER);
    }
    return Optional.of(key.matches(RADIATION_KEY) ? Timing.MEAN_BEFORE : Timing.INSTANT);
  }

  @Override
  public Optional<String> caution(Table table, int column, ReadOptions options) {
    String first = table.rows().get(0).cell(table.find("messdatum"));
    return options.timezone() == null && first.matches("1\\d{9}")
        ? Optional.of(
            "has hours from before 2000, which some stations stamped in UTC+1. They are read as UTC. If the download's Metadaten_Parameter says MEZ for your period, set "
                + options.option("timezone")
                + " to +01:00.")
        : Optional.empty();
  }
}
