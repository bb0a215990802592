package org.thermohedge.series.publisher.weather;

import java.util.Optional;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/**
 * An EPW file from PVGIS. It has the rows of PVGIS's CSV as they are, in UTC whatever LOCATION
 * says: hour 1 is the row of 00:00.
 */
final class PvgisEpw extends Epw {
  @Override
  public boolean recognises(Sheet sheet) {
    return super.recognises(sheet)
        && sheet.notes().stream()
            .anyMatch(
                line ->
                    line.contains("Irradiance Time Offset")
                        || line.matches("LOCATION\\W+unknown\\W+unknown\\W+ECMWF/ERA.*"));
  }

  @Override
  public FileZone zone(Table table) {
    return FileZone.standard(0);
  }

  @Override
  public Optional<Timing> timing(String key, boolean daily) {
    return Optional.of(key.endsWith("irradiance") ? Timing.MEAN_AFTER : Timing.INSTANT);
  }
}
