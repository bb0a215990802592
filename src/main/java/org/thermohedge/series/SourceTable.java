package org.thermohedge.series;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;
import org.thermohedge.table.TableFinder;

/**
 * The table of a file that a user means, tidied in its publisher's way.
 *
 * @param options what is left of the user's options, once a station or an area has been picked
 */
record SourceTable(Source source, Table table, ReadOptions options) {
  /** Columns that tell apart the series in a table that holds several, one under the other. */
  private static final String PLACE_KEY = "pricearea|area|stn|station|stationsid|locationid";

  /** The largest table that has what is wanted, since one download may hold hours and days. */
  static SourceTable of(Sheet sheet, Quantity likely, ReadOptions options) {
    if (Epw.recognises(sheet)) {
      return new SourceTable(Source.EPW, Epw.table(sheet), options);
    }
    List<Table> tables = TableFinder.tablesOf(sheet);
    Table largest = tables.get(0);
    Source source = Source.of(largest);
    Table table =
        tables.stream()
            .filter(
                other ->
                    source == Source.OPEN_METEO
                        && other.has("time")
                        && offers(other, likely, options))
            .findFirst()
            .orElse(largest);
    return new SourceTable(source, source.tidy(table), options);
  }

  private static boolean offers(Table table, Quantity quantity, ReadOptions options) {
    return options.column() == null
        ? !ColumnChoice.candidates(table, Set.of(), quantity).isEmpty()
        : !table.matching(options.column(), Set.of()).isEmpty();
  }

  /**
   * Keeps one station or price area. Where there are several, a word of the column option picks it.
   */
  SourceTable atOnePlace(Table dated) {
    int column = dated.find(PLACE_KEY);
    if (column < 0) {
      return new SourceTable(source, dated, options);
    }
    Set<String> places =
        dated.rows().stream()
            .map(row -> row.cell(column))
            .filter(cell -> !cell.isEmpty())
            .collect(Collectors.toCollection(TreeSet::new));
    List<String> words =
        options.column() == null ? List.of() : List.of(options.column().strip().split("\\s+", -1));
    for (String word : words) {
      Optional<String> place =
          places.stream()
              .filter(name -> name.equalsIgnoreCase(word) || name.equalsIgnoreCase("BZN|" + word))
              .findFirst();
      if (place.isPresent()) {
        String rest =
            words.stream().filter(other -> !other.equals(word)).collect(Collectors.joining(" "));
        Table rows =
            dated.withRows(
                dated.rows().stream().filter(row -> row.cell(column).equals(place.get())).toList());
        return new SourceTable(source, rows, options.withColumn(rest.isEmpty() ? null : rest));
      }
    }
    if (places.size() > 1) {
      String example = (places.iterator().next() + " " + String.join(" ", words)).strip();
      throw dated.refusal(
          "holds several series, with "
              + HeaderText.list(places)
              + " in column "
              + HeaderText.quote(dated.name(column))
              + ". Put the one that you want in "
              + options.option("column")
              + ", before any part of the column's name, as in "
              + HeaderText.quote(example)
              + ".");
    }
    return new SourceTable(source, dated, options);
  }

  /** The column that the user names, else the publisher's, else the one that fits. */
  int valueColumn(Set<Integer> timeColumns, Quantity quantity) {
    int published = publishedColumn(quantity);
    return options.column() == null && published >= 0
        ? published
        : ColumnChoice.choose(table, timeColumns, quantity, options);
  }

  /** The column in which the publisher keeps a quantity, or -1. */
  int publishedColumn(Quantity quantity) {
    String key = source.columnKey(quantity);
    return key.isEmpty() ? -1 : table.find(key);
  }
}
