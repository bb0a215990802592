package org.thermohedge.series.publisher.market;

import java.time.ZoneId;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** The Bundesnetzagentur's market data, in German or English. */
final class Smard implements Publisher {

  @Override
  public String title() {
    return "SMARD";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    Table table = sheet.table();
    return table.has("datumvon|startdate|anfang|uhrzeit|timeofday|start")
        && table.has("datum(von)?|(start)?date")
        && table.names().stream()
            .anyMatch(
                name ->
                    HeaderText.fold(name).matches(".*\\[(eur|euro|[^a-z£$]{1,3}|a.{1,3})/mwh].*"));
  }

  @Override
  public FileZone zone(Table table) {
    return FileZone.of(ZoneId.of("Europe/Berlin"));
  }
}
