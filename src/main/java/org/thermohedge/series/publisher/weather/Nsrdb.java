package org.thermohedge.series.publisher.weather;

import java.util.List;
import java.util.Optional;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** NREL's National Solar Radiation Database, and weather files in SAM's CSV layout. */
final class Nsrdb implements Publisher {

  @Override
  public String title() {
    return "NSRDB";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("year")
        && sheet.table().has("hour")
        && sheet.table().detail("location id|source").isPresent()
        && sheet.table().detail("time zone").isPresent();
  }

  @Override
  public List<String> temperatureKeys() {
    return List.of("temperature|tdry");
  }

  @Override
  public List<String> irradianceKeys() {
    return List.of("ghi");
  }

  /** "Time Zone" is that of the stamps, and "Local Time Zone" that of the place. */
  @Override
  public FileZone zone(Table table) {
    return FileZone.standard(
        table.detail("time zone").map(hours -> Numbers.parse(hours, '.')).orElse(Double.NaN));
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    return Optional.of(Timing.INSTANT);
  }

  @Override
  public boolean mayBeTypicalYear(Table table) {
    return table.varies(table.find("year"));
  }
}
