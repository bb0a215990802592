package org.thermohedge.series.publisher.weather;

import java.util.List;
import java.util.Optional;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.Dimension;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** The CAMS radiation service: the energy of each interval, stamped with its start and its end. */
final class Cams implements Publisher {

  @Override
  public String title() {
    return "CAMS";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("observationperiod");
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    Table table = sheet.table();
    boolean inLegend =
        table.find("ghi") >= 0
            && table.unitOf(table.find("ghi"), "", Dimension.POWER_PER_AREA).isPresent();
    return List.of(inLegend ? table : table.withUnit("(clearsky)?([gbd]hi|bni)|toa", "Wh/m²"));
  }

  @Override
  public List<String> irradianceKeys() {
    return List.of("ghi", "clearskyghi");
  }

  @Override
  public FileZone zone(Table table) {
    if (!isSolarTime(table)) {
      return FileZone.UTC;
    }
    return FileZone.standard(
        table
            .detail("longitude[^:]*")
            .map(degrees -> Numbers.parse(degrees, '.') / 15)
            .orElse(Double.NaN));
  }

  @Override
  public Optional<String> caution(Table table, int column, ReadOptions options) {
    return isSolarTime(table)
        ? Optional.of(
            "is in true solar time. It is read as the mean solar time of its longitude, which is up to 17 minutes off. Download it in universal time to avoid that.")
        : Optional.empty();
  }

  private static boolean isSolarTime(Table table) {
    return table.detail("time reference").filter(clock -> clock.contains("TST")).isPresent();
  }
}
