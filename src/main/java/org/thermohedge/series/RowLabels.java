package org.thermohedge.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.thermohedge.input.BadInputException;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Interleaving;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.Row;
import org.thermohedge.table.SensorTable;
import org.thermohedge.table.Table;
import org.thermohedge.table.TimeColumns;

/**
 * The stations, price areas, rooms or registers in a table that holds several series, one under the
 * other. Words of the column option pick one.
 */
final class RowLabels {
  private static final String DEVICE_KEY = "(sensor|device|entity)(id|name)?|room|location|site";

  private final PublishedTable dated;
  private final int column;
  private final List<String> words;
  private final Map<String, List<Row>> rowsByLabel = new TreeMap<>();

  private RowLabels(PublishedTable dated, int column) {
    this.dated = dated;
    this.column = column;
    words = dated.columnWords();
    Map<String, String> bySpelling = new HashMap<>();
    Map<String, String> byFolded = new HashMap<>();
    for (Row row : dated.table().rows()) {
      String label =
          bySpelling.computeIfAbsent(
              row.cell(column),
              cell -> byFolded.computeIfAbsent(HeaderText.fold(cell), unused -> cell));
      rowsByLabel.computeIfAbsent(label, unused -> new ArrayList<>()).add(row);
    }
    rowsByLabel.remove("");
  }

  /** Empty if no column tells series apart. */
  static Optional<RowLabels> of(PublishedTable dated, TimeColumns time) {
    Table table = dated.table();
    int column = table.find(SensorTable.PLACE_KEY);
    if (column < 0 && SensorTable.of(table).isEmpty()) {
      int device = table.find(DEVICE_KEY);
      if (device >= 0 && repeatsLabels(table, device)) {
        column = device;
      } else if (dated.isPlain()) {
        column = Interleaving.labelColumn(table);
        column = column >= 0 ? column : Interleaving.columnThatRepeatsTimes(table, time);
      }
    }
    return column < 0 ? Optional.empty() : Optional.of(new RowLabels(dated, column));
  }

  /** A column named "room" may as well hold the room's temperature. */
  private static boolean repeatsLabels(Table table, int column) {
    return table.varies(column)
        && (!NumberColumn.isNumeric(table, column)
            || HeaderText.key(table.name(column)).endsWith("id"));
  }

  List<Row> rowsOf(String label) {
    return rowsByLabel.getOrDefault(label, List.of());
  }

  /** The label that one word picks, else those that have all the words which any label has. */
  List<String> named() {
    List<String> fitting = List.of();
    for (String word : words) {
      List<String> found =
          rowsByLabel.keySet().stream().filter(label -> picks(word, label)).toList();
      if (found.size() == 1) {
        return found;
      }
      if (!found.isEmpty()) {
        fitting = fitting.isEmpty() ? found : fitting.stream().filter(found::contains).toList();
      }
    }
    return fitting;
  }

  private boolean picks(String word, String label) {
    return label.equalsIgnoreCase(word)
        || ((rowsByLabel.size() > 1 || label.startsWith("BZN|")) && hasWord(label, word));
  }

  private static boolean hasWord(String label, String word) {
    return List.of(HeaderText.fold(label).split("[ |._]", -1)).contains(HeaderText.fold(word));
  }

  /** What is left of the column option once it has picked a label. */
  String otherWords(String label) {
    return words.stream()
        .filter(word -> !label.equalsIgnoreCase(word) && !hasWord(label, word))
        .collect(Collectors.joining(" "));
  }

  /** The table with the rows of one label. */
  PublishedTable picked() {
    List<String> named = named();
    if (named.size() == 1) {
      String rest = otherWords(named.get(0));
      return new PublishedTable(
          dated.publisher(),
          dated.table().withRows(rowsOf(named.get(0))),
          dated.options().withColumn(rest.isEmpty() ? null : rest));
    }
    if (rowsByLabel.size() > 1) {
      throw severalSeries();
    }
    return dated;
  }

  private BadInputException severalSeries() {
    String first = named().stream().findFirst().orElse(rowsByLabel.keySet().iterator().next());
    return dated
        .table()
        .refusal(
            "holds several series, with %s in column %s. Put the one that you want in %s, before any part of the column's name, as in %s."
                .formatted(
                    HeaderText.list(rowsByLabel.keySet()),
                    HeaderText.quote(dated.table().name(column)),
                    dated.options().option("column"),
                    HeaderText.quote((first + " " + otherWords(first)).strip())));
  }
}
