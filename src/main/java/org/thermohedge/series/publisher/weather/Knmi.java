package org.thermohedge.series.publisher.weather;

import java.util.List;
import java.util.Optional;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** The KNMI's hourly and daily station data. Hour 5 runs from 04:00 to 05:00 UTC. */
final class Knmi implements Publisher {

  @Override
  public String title() {
    return "KNMI";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("stn") && sheet.table().has("yyyymmdd");
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    return List.of(
        sheet
            .table()
            .withName("hh?", "hour ending")
            .withUnit("t|td|t10n?|tg|tn|tx", "0.1 °C")
            .withUnit("q", "J/cm²"));
  }

  @Override
  public List<String> temperatureKeys() {
    return List.of("t", "tg");
  }

  @Override
  public List<String> irradianceKeys() {
    return List.of("q");
  }

  @Override
  public FileZone zone(Table table) {
    return FileZone.UTC;
  }

  /** An hour is stamped with its end, when its temperature is read. */
  @Override
  public LocalTimes adjust(LocalTimes times, ReadOptions options) {
    return times.table().has("hourending") ? times.moved(time -> time + 3600) : times;
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    if (key.matches("tg|tn|tx") || (daily && key.equals("q"))) {
      return Optional.of(Timing.MEAN_AFTER);
    }
    return Optional.of(key.equals("q") ? Timing.MEAN_BEFORE : Timing.INSTANT);
  }
}
