package org.thermohedge.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Table;
import org.thermohedge.table.Unit;

/** Tells from its units and names which quantity a table holds. */
record QuantityChoice(PublishedTable found, Set<Integer> timeColumns) {
  /** What the units or the names show the file to hold. */
  Optional<Quantity> evident() {
    ReadOptions options = found.options();
    Table table = found.table();
    Optional<Quantity> ofUnit = Optional.ofNullable(options.unit()).flatMap(Quantity::measuredIn);
    if (options.column() != null) {
      int column = table.column(options.column(), timeColumns, options.option("column"));
      Optional<Quantity> named = Quantity.named(table.name(column));
      Optional<Quantity> measured = ofUnit.or(() -> Quantity.measuredIn(table.name(column)));
      // Gains and irradiance share their units, as do the two kinds of power.
      return measured
          .map(unit -> named.filter(name -> name.sharesUnitsWith(unit)).orElse(unit))
          .or(
              () ->
                  Arrays.stream(Quantity.values())
                      .filter(quantity -> found.publishedColumn(quantity) == column)
                      .findFirst())
          .or(() -> named)
          .or(() -> quantityInNotes(column));
    }
    List<Integer> others = table.columns(column -> !timeColumns.contains(column));
    return ofUnit
        .or(
            () ->
                Arrays.stream(Quantity.values())
                    .filter(
                        quantity ->
                            found.publishedColumn(quantity) >= 0
                                || !ColumnChoice.named(table, timeColumns, quantity).isEmpty())
                    .min(Comparator.comparing(this::isEmpty)))
        .or(
            () ->
                others.stream()
                    .flatMap(column -> Quantity.measuredIn(table.name(column)).stream())
                    .findFirst())
        .or(
            () ->
                Stream.concat(ColumnChoice.numeric(table, timeColumns).stream(), others.stream())
                    .limit(1)
                    .flatMap(column -> quantityInNotes(column).stream())
                    .findFirst());
  }

  private boolean isEmpty(Quantity quantity) {
    return found.publishedColumn(quantity) < 0
        && ColumnChoice.candidates(found.table(), timeColumns, quantity).isEmpty();
  }

  private Optional<Quantity> quantityInNotes(int column) {
    Table table = found.table();
    String affix = NumberColumn.affixIn(table, column);
    Function<Quantity, Optional<Unit>> unit =
        quantity -> table.unitOf(column, affix, quantity.dimension());
    boolean bareEnergy =
        unit.apply(Quantity.ELECTRICITY).isPresent()
            && unit.apply(Quantity.PRICE)
                .filter(price -> price.name().startsWith("per "))
                .isPresent()
            && !table.has("currency");
    return Quantity.byUnit(
            quantity ->
                unit.apply(quantity).isPresent() && !(bareEnergy && quantity == Quantity.PRICE))
        .or(
            () ->
                affix.isEmpty() && found.publisher().mayPricePerKwh()
                    ? Optional.empty()
                    : Optional.of(Quantity.PRICE));
  }

  /** Refuses a table of several columns of numbers, none of which says what it is. */
  void requireOneColumn() {
    Table table = found.table();
    List<Integer> numeric = ColumnChoice.numeric(table, timeColumns);
    if (found.options().column() == null && numeric.size() != 1) {
      throw table.refusal(
          numeric.isEmpty()
              ? "has no column of numbers. Its columns are " + HeaderText.list(table.names()) + "."
              : "does not say what it holds. Set "
                  + found.options().option("column")
                  + " to a unique part of one of: "
                  + table.list(numeric)
                  + ".");
    }
  }

  /** Whether the one column that is meant has a unit, though of no quantity that we read. */
  boolean statesUnit() {
    Table table = found.table();
    String asked = found.options().column();
    return (asked == null
            ? ColumnChoice.numeric(table, timeColumns)
            : table.matching(asked, Set.of()))
        .stream().anyMatch(column -> ValueColumn.hasKnownUnit(table, column));
  }
}
