package org.thermohedge.series.publisher.market;

import java.util.List;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** The state of a Nord Pool sensor in Home Assistant, whose attributes give its unit in parts. */
final class NordPoolSensor implements Publisher {

  @Override
  public String title() {
    return "Nord Pool sensor";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    Table table = sheet.table();
    return table.has("priceincents") && table.has("value");
  }

  @Override
  public List<Table> tables(Sheet sheet) {
    Table table = sheet.table();
    String energy = table.firstCell("unit").orElse("kWh");
    boolean cents = table.firstCell("priceincents").orElse("").equals("true");
    String unit =
        table
            .firstCell("unitofmeasurement")
            .filter(text -> text.contains("/"))
            .orElse(cents ? "ct/" + energy : table.pricedPer(energy));
    return List.of(table.withUnit("value", unit));
  }

  @Override
  public List<String> priceKeys() {
    return List.of("value");
  }
}
