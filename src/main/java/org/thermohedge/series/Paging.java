package org.thermohedge.series;

import java.util.Optional;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/** Tells from the values beside its list that a JSON reply is one page of several. */
final class Paging {
  private static final String LINK = "next|prev(ious)?";
  private static final String MORE =
      "(odata)?next(page(token|url)?|token|url|link|cursor)|has(nextpage|next|more)";
  private static final String PAGES = "(total|last|numberof)pages?|pages|pagecount";
  private static final String ROWS = "count|total(count|records|items|results|elements)";

  private Paging() {}

  static Optional<String> warning(Sheet sheet) {
    if (!sheet.isJson()) {
      return Optional.empty();
    }
    int rows = sheet.table().rows().size();
    for (Table beside : sheet.tables()) {
      for (int column = 0; beside.rows().size() == 1 && column < beside.names().size(); column++) {
        if (saysThereIsMore(beside, column, rows)) {
          return Optional.of(
              "warning: %s is one page of several: it has %s rows, and its %s is %s. Ask for a larger page, or put the pages one after another in the file."
                  .formatted(
                      sheet.file(),
                      rows,
                      HeaderText.quote(beside.name(column)),
                      HeaderText.quote(beside.rows().get(0).cell(column))));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean saysThereIsMore(Table beside, int column, int rows) {
    String key = HeaderText.key(beside.name(column));
    String value = beside.rows().get(0).cell(column);
    long number = value.matches("\\d{1,18}") ? Long.parseLong(value) : 0;
    boolean countsRows =
        key.matches(ROWS) || (key.equals("total") && beside.has("limit|offset|page"));
    return (key.matches(LINK) && value.matches("(https?:|/|\\?).*"))
        || (key.matches(MORE) && !value.matches("|false|0"))
        || (key.matches(PAGES) && number > 1)
        || (countsRows && number > rows);
  }
}
