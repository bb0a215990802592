package org.thermohedge.series.publisher.market;

import java.time.ZoneId;
import java.util.List;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** Energinet's prices and emissions, as CSV or JSON, with no units stated. */
final class EnergiDataService implements Publisher {

  @Override
  public String title() {
    return "Energi Data Service";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    Table table = sheet.table();
    return table.has("(hour|time|minutes5)dk")
        || (table.has("(hour|time|minutes5)utc")
            && table.has("pricearea|(spot|dayahead)price(eur|dkk)|co2emission"));
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    return List.of(
        sheet
            .table()
            .withUnit(".*priceeur", "EUR/MWh")
            .withUnit(".*pricedkk", "DKK/MWh")
            .withUnit("co2emission", "g/kWh"));
  }

  @Override
  public FileZone zone(Table table) {
    return FileZone.of(ZoneId.of("Europe/Copenhagen"));
  }

  @Override
  public DateOrder dateOrder() {
    return DateOrder.DAY_FIRST;
  }
}
