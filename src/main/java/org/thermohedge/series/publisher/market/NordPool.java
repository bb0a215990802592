package org.thermohedge.series.publisher.market;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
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
  private static final String AREAS = "(DK|NO|SE)\\d|EE|LT|LV|AT|BE|BG|FR|GER|NL|PL|FI|SYS|TEL";

  @Override
  public String title() {
    return "Nord Pool";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("deliverystart")
        || isHomeAssistantsReply(sheet.table())
        || sheet.notes().stream().anyMatch(line -> line.startsWith("Elspot Prices"));
  }

  /** Home Assistant's action passes on the API's prices, in a list for each area. */
  private static boolean isHomeAssistantsReply(Table table) {
    return table.names().containsAll(List.of("start", "end", "price"))
        && table.firstCell("listedunder").filter(code -> code.matches(AREAS)).isPresent();
  }

  /** The API's prices are per MWh. A table from the web site may be in either unit. */
  @Override
  public List<Table> tables(Sheet sheet) {
    Table table = sheet.table();
    boolean ofTheApi = sheet.isJson() && !table.has("units?(ofmeasurement)?");
    return List.of(
        ofTheApi
            ? table.withUnit("price|" + AREAS.toLowerCase(Locale.ROOT), table.pricedPer("MWh"))
            : table);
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
