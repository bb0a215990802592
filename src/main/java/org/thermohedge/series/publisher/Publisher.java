package org.thermohedge.series.publisher;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;

/**
 * A source whose files need more than the common reading. It is known by a file's content, never by
 * its name, and overrides only what is special to it.
 */
public interface Publisher {
  /** What reads a table that is no publisher's. */
  Publisher NONE =
      new Publisher() {
        @Override
        public String title() {
          return "CSV";
        }

        @Override
        public boolean recognises(Sheet sheet) {
          return true;
        }
      };

  String title();

  boolean recognises(Sheet sheet);

  /**
   * The tables of data, the best first, with the names and units that the publisher leaves out and
   * only the rows that count.
   */
  default List<Table> tables(Sheet sheet) {
    return List.of(sheet.table());
  }

  /**
   * Patterns for the {@link HeaderText#key} of the outdoor temperature's column, the best first.
   */
  default List<String> temperatureKeys() {
    return List.of();
  }

  /** The same for the global irradiance. */
  default List<String> irradianceKeys() {
    return List.of();
  }

  /** The same for the price. */
  default List<String> priceKeys() {
    return List.of();
  }

  /** Whether a price without a unit may be taken to be per kWh, if its size fits. */
  default boolean mayPricePerKwh() {
    return true;
  }

  /** Whether a column of prices has its taxes in it, though its name does not say so. */
  default boolean includesTaxes(String key) {
    return false;
  }

  /** The clock of times that have no offset. */
  default FileZone zone(Table table) {
    return FileZone.UNKNOWN;
  }

  /** The order of day and month, where the file leaves it open. */
  default @Nullable DateOrder dateOrder() {
    return null;
  }

  /** The rows' times, where the stamps are not what they seem. */
  default LocalTimes adjust(LocalTimes times, ReadOptions options) {
    return times;
  }

  /**
   * What a column's value has to do with its row's time; empty for the common reading.
   *
   * @param key the column's {@link HeaderText#key}
   * @param daily whether the rows are a day or more apart
   */
  default Optional<Timing> timing(String key, boolean daily) {
    return Optional.empty();
  }

  /** Whether the rows may be laid on the dates of any year. */
  default boolean mayBeTypicalYear(Table table) {
    return false;
  }

  /** Whether the file says which year its rows are of. */
  default boolean givesYears() {
    return true;
  }

  /** What the user should know of a column, as a sentence that goes on from the file's name. */
  default Optional<String> caution(Table table, int column, ReadOptions options) {
    return Optional.empty();
  }
}
