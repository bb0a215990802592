package org.thermohedge.series;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.market.MarketPublishers;
import org.thermohedge.series.publisher.weather.WeatherPublishers;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.SensorTable;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/**
 * The table of a file that a user means, tidied in its publisher's way.
 *
 * @param options what is left of the user's options, once a place or a sensor has been picked
 */
record PublishedTable(Publisher publisher, Table table, ReadOptions options) {

  /** The largest table that has what is wanted, since one download may hold hours and days. */
  static PublishedTable of(Sheet sheet, Quantity likely, ReadOptions options) {
    Publisher publisher = publisherOf(sheet);
    List<Table> tables = publisher.tables(sheet);
    for (Table table : tables) {
      if (tables.size() == 1 || offers(table, likely, options)) {
        return new PublishedTable(publisher, partWanted(table, options), options);
      }
    }
    return new PublishedTable(publisher, tables.get(0), options);
  }

  private static Table partWanted(Table table, ReadOptions options) {
    List<Integer> columns =
        options.column() == null ? List.of() : table.matching(options.column(), Set.of());
    return columns.size() == 1 ? table.partWith(columns.get(0)) : table;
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

  List<String> columnWords() {
    return words(options);
  }

  PublishedTable withColumn(String column) {
    return new PublishedTable(publisher, table, options.withColumn(column));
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
    return new PublishedTable(publisher, rows, options.withColumn(Table.numbered(column)));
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
