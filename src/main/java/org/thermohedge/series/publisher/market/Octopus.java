package org.thermohedge.series.publisher.market;

import java.util.List;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** Octopus Energy's API, which states no units: rates are in pence, and consumption in kWh. */
final class Octopus implements Publisher {

  @Override
  public String title() {
    return "Octopus Energy";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    Table table = sheet.table();
    return (table.has("valueincvat") && table.has("validfrom"))
        || (sheet.isJson()
            && table.names().size() == 3
            && table.names().containsAll(List.of("consumption", "interval_start", "interval_end")));
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    return List.of(
        sheet.table().withUnit("value(inc|exc)vat", "p/kWh").withUnit("consumption", "kWh"));
  }

  @Override
  public List<String> priceKeys() {
    return List.of("valueincvat");
  }
}
