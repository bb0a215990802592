package org.thermohedge.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.Row;
import org.thermohedge.table.SensorTable;
import org.thermohedge.table.Table;
import org.thermohedge.table.TimeColumns;

/**
 * A meter's registers that take turns, such as those for the day and the night tariff. They may be
 * columns, sensors or a column's labels. Import and export take turns too, so it is their names or
 * their empty cells that tell, and never their values.
 */
final class Registers {
  private static final Pattern TARIFF =
      Pattern.compile(
          "\\b(day|night|tag|nacht|dag|natt?|jour|nuit|[hn]t|h[pc]|(off|on|mid) ?peak|peak|high|low|normaa?l|hoog|laag|dal|piek"
              + "|(hoch|nieder)tarif|pleines|creuses|punta|llano|valle|(t|f|tarif+|tarief|rate) ?\\d|(?<=[12] 8 )[1-9])\\b");

  private Registers() {}

  /** The column option of each register, if the user's names several. Otherwise none. */
  static List<String> named(PublishedTable dated, TimeColumns time) {
    String wanted = dated.options().column();
    if (wanted == null) {
      return List.of();
    }
    Table table = dated.table();
    Optional<SensorTable> sensors = SensorTable.of(table);
    if (sensors.isPresent()) {
      List<String> matching = sensors.get().matching(wanted);
      return differByTariff(matching) ? matching : List.of();
    }
    Optional<RowLabels> labels = RowLabels.of(dated, time);
    List<String> names = labels.map(RowLabels::named).orElse(List.of());
    if (names.size() > 1) {
      boolean registers = differByTariff(names) || takeTurns(labels.get(), names, time);
      return registers
          ? names.stream()
              .map(name -> (name + " " + labels.get().otherWords(name)).strip())
              .toList()
          : List.of();
    }
    List<Integer> columns = table.matching(wanted, time.columns());
    boolean inTurn =
        columns.size() > 1
            && ColumnChoice.numeric(table, time.columns()).containsAll(columns)
            && table.rows().stream().allMatch(row -> filled(row, columns) <= 1);
    return inTurn || differByTariff(columns.stream().map(table::name).toList())
        ? columns.stream().map(Table::numbered).toList()
        : List.of();
  }

  private static long filled(Row row, List<Integer> columns) {
    return columns.stream().filter(column -> !Numbers.isMissing(row.cell(column))).count();
  }

  private static boolean differByTariff(List<String> names) {
    List<String> words = names.stream().map(HeaderText::spaced).distinct().toList();
    return names.size() > 1
        && words.size() == names.size()
        && words.stream().map(name -> TARIFF.matcher(name).replaceAll("#")).distinct().count() == 1;
  }

  /** Each has the rows for a stretch of time, where two meters would have them side by side. */
  private static boolean takeTurns(RowLabels labels, Collection<String> names, TimeColumns time) {
    List<List<String>> timeAndName = new ArrayList<>();
    for (String name : names) {
      labels.rowsOf(name).forEach(row -> timeAndName.add(List.of(time.textOf(row), name)));
    }
    List<String> inOrder =
        timeAndName.stream()
            .sorted((a, b) -> a.get(0).compareTo(b.get(0)))
            .map(pair -> pair.get(1))
            .toList();
    int turns = 0;
    for (int i = 1; i < inOrder.size(); i++) {
      turns += inOrder.get(i).equals(inOrder.get(i - 1)) ? 0 : 1;
    }
    return 4 * turns < inOrder.size();
  }
}
