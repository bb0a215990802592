package org.thermohedge.series.publisher.market;

import java.util.List;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.Sheet;

/** aWATTar's market data as JSON: Unix times in milliseconds, and a unit beside each price. */
final class Awattar implements Publisher {

  @Override
  public String title() {
    return "aWATTar";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("marketprice") && sheet.table().has("starttimestamp");
  }

  @Override
  public List<String> priceKeys() {
    return List.of("marketprice");
  }

  @Override
  public boolean mayPricePerKwh() {
    return false;
  }
}
