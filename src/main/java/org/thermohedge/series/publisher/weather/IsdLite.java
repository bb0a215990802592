package org.thermohedge.series.publisher.weather;

import java.util.List;
import java.util.stream.IntStream;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** NOAA's ISD-Lite: twelve columns of whole numbers without names, in UTC. */
final class IsdLite implements Publisher {
  private static final List<String> NAMES =
      List.of(
          "year",
          "month",
          "day",
          "hour",
          "air temperature (0.1 °C)",
          "dew point (0.1 °C)",
          "pressure",
          "wind direction",
          "wind speed",
          "cloud",
          "rain in 1 h",
          "rain in 6 h");

  @Override
  public String title() {
    return "NOAA ISD-Lite";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    Table table = sheet.table();
    return !table.headed()
        && table.names().size() == NAMES.size()
        && table.mostly(0, cell -> cell.matches("(19|20)\\d\\d"))
        && IntStream.range(1, NAMES.size())
            .allMatch(column -> table.mostly(column, cell -> cell.matches("-?\\d+")));
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    return List.of(new Table(sheet, NAMES, true, sheet.table().rows()));
  }

  @Override
  public FileZone zone(Table table) {
    return FileZone.UTC;
  }
}
