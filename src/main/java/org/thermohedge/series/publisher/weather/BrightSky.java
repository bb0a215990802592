package org.thermohedge.series.publisher.weather;

import java.util.List;
import java.util.Optional;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/**
 * Bright Sky's JSON of DWD's observations and forecasts. Its solar is the kWh/m² of the hour
 * before, and its sunshine that hour's minutes of sun.
 */
final class BrightSky implements Publisher {

  @Override
  public String title() {
    return "Bright Sky";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.isJson()
        && sheet.table().names().containsAll(List.of("timestamp", "temperature", "sunshine"))
        && sheet.table().has("solar|sourceid");
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    return List.of(
        sheet.table().withName("sunshine", "sunshine duration (min)").withUnit("solar", "kWh/m²"));
  }

  @Override
  public List<String> temperatureKeys() {
    return List.of("temperature");
  }

  @Override
  public List<String> irradianceKeys() {
    return List.of("solar");
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    return key.equals("solar") ? Optional.of(Timing.MEAN_BEFORE) : Optional.empty();
  }
}
