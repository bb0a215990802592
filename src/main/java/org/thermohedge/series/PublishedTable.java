package org.thermohedge.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.market.MarketPublishers;
import org.thermohedge.series.publisher.weather.WeatherPublishers;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Interleaving;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Row;
import org.thermohedge.table.SensorTable;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/**
 * The table of a file that a user means, tidied in its publisher's way.
 *
 * @param options what is left of the user's options, once a place or a sensor has been picked
 */
record PublishedTable(Publisher publisher, Table table, ReadOptions options) {

  /** The same, in the tables that people make themselves. */
  private static final String DEVICE_KEY = "(sensor|device|entity)(id|name)?|room|location|site";

  /** The largest table that has what is wanted, since one download may hold hours and days. */
  static PublishedTable of(Sheet sheet, Quantity likely, ReadOptions options) {
    Publisher publisher = publisherOf(sheet);
    List<Table> tables = publisher.tables(sheet);
    for (Table table : tables) {
      if (tables.size() == 1 || offers(table, likely, options)) {
        return new PublishedTable(publisher, table, options);
      }
    }
    return new PublishedTable(publisher, tables.get(0), options);
  }

  private static Publisher publisherOf(Sheet sheet) {
    for (List<Publisher> kind : List.of(WeatherPublishers.ALL, MarketPublishers.ALL)) {
      for (Publisher publisher : kind) {
        if (publisher.recognises(sheet)) {
          return publisher;
        }
      }
    }
    return Publisher.NONE;
  }

  private static boolean offers(Table table, Quantity quantity, ReadOptions options) {
    return options.column() == null
        ? !ColumnChoice.candidates(table, Set.of(), quantity).isEmpty()
        : words(options).stream()
            .anyMatch(word -> !word.matches("\\d+") && !table.matching(word, Set.of()).isEmpty());
  }

  private static List<String> words(ReadOptions options) {
    return options.column() == null
        ? List.of()
        : List.of(options.column().strip().split("\\s+", -1));
  }

  boolean isPlain() {
    return publisher.equals(Publisher.NONE);
  }

  /** What {@code inspect} calls the format. */
  String format() {
    return isPlain() && table.sheet().isJson() ? "JSON" : publisher.title();
  }

  /**
   * Keeps one station, price area or room. Where there are several, a word of the column option
   * picks it.
   */
  PublishedTable atOnePlace(Table dated) {
    int column = dated.find(SensorTable.PLACE_KEY);
    if (column < 0 && SensorTable.of(dated).isEmpty()) {
      int device = dated.find(DEVICE_KEY);
      column =
          device >= 0 && repeatsLabels(dated, device)
              ? device
              : isPlain() ? Interleaving.labelColumn(dated) : -1;
    }
    return column < 0 ? new PublishedTable(publisher, dated, options) : atOnePlace(dated, column);
  }

  /** A column named "room" may as well hold the room's temperature. */
  private static boolean repeatsLabels(Table table, int column) {
    return table.varies(column)
        && (!NumberColumn.isNumeric(table, column)
            || HeaderText.key(table.name(column)).endsWith("id"));
  }

  private PublishedTable atOnePlace(Table dated, int column) {
    Map<String, String> bySpelling = new HashMap<>();
    Map<String, String> byFolded = new HashMap<>();
    for (Row row : dated.rows()) {
      bySpelling.computeIfAbsent(
          row.cell(column),
          cell -> byFolded.computeIfAbsent(HeaderText.fold(cell), unused -> cell));
    }
    List<String> places =
        byFolded.values().stream().filter(cell -> !cell.isEmpty()).sorted().toList();
    List<String> words = words(options);
    for (String word : words) {
      List<String> named =
          places.stream()
              .filter(
                  name ->
                      name.equalsIgnoreCase(word)
                          || ((places.size() > 1 || name.startsWith("BZN|"))
                              && hasWord(name, word)))
              .toList();
      if (named.size() == 1) {
        String place = named.get(0);
        String rest =
            words.stream()
                .filter(other -> !other.equals(word) && !hasWord(place, other))
                .collect(Collectors.joining(" "));
        Table rows =
            dated.withRows(
                dated.rows().stream()
                    .filter(row -> place.equals(bySpelling.get(row.cell(column))))
                    .toList());
        return new PublishedTable(
            publisher, rows, options.withColumn(rest.isEmpty() ? null : rest));
      }
    }
    if (places.size() > 1) {
      String example = (places.get(0) + " " + String.join(" ", words)).strip();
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
    return new PublishedTable(publisher, dated, options);
  }

  private static boolean hasWord(String place, String word) {
    return List.of(HeaderText.fold(place).split("[ |._]", -1)).contains(HeaderText.fold(word));
  }

  /**
   * Keeps the rows of the sensor that the column option names, or of the only one. A second word
   * picks another column than the sensor's value, such as an attribute.
   */
  PublishedTable ofOneSensor(SensorTable sensors) {
    String option = options.option("column");
    String wanted = Objects.requireNonNullElse(options.column(), "");
    List<String> words = words(options);
    String other = "";
    if (!sensors.has(wanted) && words.size() == 2) {
      wanted = words.get(0);
      other = words.get(1);
    } else if (!sensors.has(wanted)
        && sensors.sensors().size() == 1
        && !table.matching(wanted, Set.of()).isEmpty()) {
      other = wanted;
      wanted = "";
    }
    if (wanted.isEmpty() && sensors.sensors().size() > 1) {
      throw table.refusal(
          "has a row for each sensor and time. Set "
              + option
              + " to a unique part of the sensor that you want, of: "
              + HeaderText.list(sensors.sensors())
              + ".");
    }
    Table rows = sensors.rowsOf(wanted, option);
    int column = other.isEmpty() ? sensors.valueColumn() : table.column(other, Set.of(), option);
    return new PublishedTable(publisher, rows, options.withColumn(rows.name(column)));
  }

  /** The column that the user names, else the publisher's, else the one that fits. */
  int valueColumn(Set<Integer> timeColumns, Quantity quantity) {
    int published = publishedColumn(quantity);
    return options.column() == null && published >= 0
        ? published
        : ColumnChoice.choose(table, timeColumns, quantity, options);
  }

  /** The one column in which the publisher keeps a quantity, or -1. */
  int publishedColumn(Quantity quantity) {
    List<String> keys =
        switch (quantity) {
          case TEMPERATURE -> publisher.temperatureKeys();
          case IRRADIANCE -> publisher.irradianceKeys();
          case PRICE -> publisher.priceKeys();
          default -> List.of();
        };
    for (String key : keys) {
      List<Integer> found =
          table.columns(column -> HeaderText.key(table.name(column)).matches(key));
      if (!found.isEmpty()) {
        return found.size() == 1 ? found.get(0) : -1;
      }
    }
    return -1;
  }
}
