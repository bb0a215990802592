package org.thermohedge.series.publisher.market;

import java.util.List;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** The prices that Tibber's API gives as JSON, for today, tomorrow or a range. */
final class Tibber implements Publisher {

  @Override
  public String title() {
    return "Tibber";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("startsat") && sheet.table().has("total|energy");
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    Table table = sheet.table();
    return List.of(table.withUnit("total|energy|tax", table.pricedPer("kWh")));
  }

  /** The total, with taxes, is what is billed. */
  @Override
  public List<String> priceKeys() {
    return List.of("total", "energy");
  }

  @Override
  public boolean includesTaxes(String key) {
    return key.equals("total");
  }
}
