package org.thermohedge.series.publisher.market;

import java.time.ZoneId;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/**
 * Nord Pool's day-ahead prices, in Central European time. They can be as low per MWh as others are
 * per kWh.
 */
final class NordPool implements Publisher {

  @Override
  public String title() {
    return "Nord Pool";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("deliverystart")
        || sheet.notes().stream().anyMatch(line -> line.startsWith("Elspot Prices"));
  }

  @Override
  public boolean mayPricePerKwh() {
    return false;
  }

  @Override
  public FileZone zone(Table table) {
    return FileZone.of(table.statedZone().orElse(ZoneId.of("Europe/Oslo")));
  }

  @Override
  public DateOrder dateOrder() {
    return DateOrder.DAY_FIRST;
  }
}
