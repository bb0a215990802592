package org.thermohedge.series;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Table;
import org.thermohedge.table.TableFinder;

/** Picks the column that holds a quantity, and asks where several could. */
final class ColumnChoice {
  /** Words that make a column something else than the outdoor air or the whole of the sunshine. */
  private static final Predicate<String> SIDE_ISSUE =
      HeaderText.anyOf(
          "dew\\w*|soil|wet\\w*|apparent|feels\\w*|\\w*chill|ground|water|sea|indoor|inside|room|supply|return|setpoint|min(imum)?|max(imum)?"
              + "|\\w*humid\\w*|rh|wind\\w*|pressure|precip\\w*|rain\\w*|cloud\\w*|flag|quality|qc|taupunkt\\w*|boden\\w*|innen\\w*"
              + "|direct|diffuse|terrestrial|tilted|duration|intraday|ppm");

  private static final Predicate<String> OF_THE_SKY =
      HeaderText.anyOf("height|elevation|angle|zenith|azimuth|clear ?sky");

  private static final Predicate<String> LABEL =
      HeaderText.anyOf("index|id|no|nr|row|record|stn|station|lat(itude)?|lon(gitude)?|elevation");

  private static final Predicate<String> OF_THE_METER =
      HeaderText.anyOf(
          "serial|id|\\w*(number|nummer|tunnus)|ean|mpan|mprn|prm|cups|zahlpunkt\\w*|malepunkt\\w*");

  private ColumnChoice() {}

  /** Whether a name says that it is the quantity that a run needs, and its unit agrees. */
  static boolean fits(String name, Quantity quantity) {
    return quantity.isNamedBy(name)
        && (quantity != Quantity.IRRADIANCE || !OF_THE_SKY.test(name))
        && (quantity == Quantity.GAINS || !SIDE_ISSUE.test(name))
        && (quantity.dimension().unitIn(name).isPresent()
            || HeaderText.bracketed(name).stream()
                .allMatch(unit -> Quantity.measuredIn(unit).isEmpty()));
  }

  /** The columns of numbers whose names say that they are the quantity that a run needs. */
  static List<Integer> candidates(Table table, Set<Integer> timeColumns, Quantity quantity) {
    return named(table, timeColumns, quantity).stream()
        .filter(column -> NumberColumn.isNumeric(table, column))
        .toList();
  }

  /** The same, also where they are empty. */
  static List<Integer> named(Table table, Set<Integer> timeColumns, Quantity quantity) {
    return table.columns(
        column ->
            !timeColumns.contains(column)
                && fits(table.name(column), quantity)
                && !(quantity == Quantity.ELECTRICITY && describesTheMeter(table, column)));
  }

  /** An export repeats the meter's number, its type and its unit in every row. */
  private static boolean describesTheMeter(Table table, int column) {
    return OF_THE_METER.test(table.name(column))
        || table.mostly(column, cell -> !NumberColumn.isNumeric(cell));
  }

  static int choose(Table table, Set<Integer> timeColumns, Quantity quantity, ReadOptions options) {
    if (options.column() != null) {
      return table.column(options.column(), timeColumns, options.option("column"));
    }
    List<Integer> candidates = candidates(table, timeColumns, quantity);
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    String ask =
        ". Set " + options.option("column") + " to a unique part of the name that you want.";
    if (candidates.size() > 1) {
      throw table.refusal(
          "has several columns that could be the "
              + quantity.noun()
              + ": "
              + table.list(candidates)
              + ask);
    }
    List<Integer> byUnit =
        table.columns(
            column ->
                quantity == Quantity.ELECTRICITY
                    && HeaderText.bracketed(table.name(column)).stream()
                        .anyMatch(unit -> unit.matches("[kM]?Wh?")));
    if (byUnit.size() == 1) {
      return byUnit.get(0);
    }
    List<Integer> empty = named(table, timeColumns, quantity);
    if (empty.size() == 1) {
      return empty.get(0);
    }
    List<Integer> numeric = numeric(table, timeColumns);
    if (numeric.isEmpty()) {
      throw table.refusal(
          "has no column of numbers for the "
              + quantity.noun()
              + ". Its columns are "
              + HeaderText.list(table.names())
              + ".");
    }
    String only = table.name(numeric.get(0));
    if (numeric.size() == 1 && !SIDE_ISSUE.test(only) && !namesAnother(only, quantity)) {
      return numeric.get(0);
    }
    throw table.refusal(
        "has no column that is clearly the "
            + quantity.noun()
            + ". Its columns of numbers are "
            + table.list(numeric)
            + ask);
  }

  /** The columns of numbers that are not times or labels. */
  static List<Integer> numeric(Table table, Set<Integer> timeColumns) {
    return table.columns(
        column ->
            !timeColumns.contains(column)
                && NumberColumn.isNumeric(table, column)
                && !isLabel(table, column));
  }

  /**
   * A unit of this quantity outweighs a word for another, as in "solar (kW)". Words such as
   * "energy" or "internal" are too common to rule anything out.
   */
  private static boolean namesAnother(String name, Quantity quantity) {
    return !quantity.isNamedBy(name)
        && Stream.of(
                Quantity.TEMPERATURE,
                Quantity.PRICE,
                Quantity.IRRADIANCE,
                Quantity.CO2,
                Quantity.POWER)
            .anyMatch(other -> other.isNamedBy(name))
        && (quantity == Quantity.PRICE || quantity.dimension().unitIn(name).isEmpty());
  }

  private static boolean isLabel(Table table, int column) {
    return LABEL.test(table.name(column))
        || ((OF_THE_METER.test(table.name(column))
                || table.mostly(column, cell -> cell.matches("\\d{10,}")))
            && !table.varies(column))
        || (table.isUnnamed(column)
            && column == 0
            && TableFinder.countsUp(table.rows().stream().map(row -> row.cell(0)).toList()));
  }
}
