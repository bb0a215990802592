package org.thermohedge.series.publisher.market;

import java.util.List;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.Row;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** The day-ahead prices of ENTSO-E's transparency platform, whose header names the clock. */
final class EntsoE implements Publisher {

  @Override
  public String title() {
    return "ENTSO-E";
  }

  @Override
  public boolean recognises(Sheet sheet) {
    return sheet.table().has("mtu");
  }

  /** Where a zone has two day-ahead auctions, the coupled one is sequence 1. */
  @Override
  public List<Table> tables(Sheet sheet) {
    Table table = sheet.table();
    int sequence = table.find("sequence");
    if (sequence < 0) {
      return List.of(table);
    }
    List<Row> first =
        table.rows().stream().filter(row -> !row.cell(sequence).matches(".*[2-9]")).toList();
    return List.of(first.isEmpty() ? table : table.withRows(first));
  }

  @Override
  public DateOrder dateOrder() {
    return DateOrder.DAY_FIRST;
  }
}
