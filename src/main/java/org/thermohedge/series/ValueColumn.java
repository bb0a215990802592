package org.thermohedge.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.thermohedge.input.BadInputException;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Table;

/**
 * A column converted to its quantity's own unit, and checked for values that cannot be.
 *
 * @param values one for each row of the table, NaN where missing
 * @param stated whether the user or the file gave the unit
 */
record ValueColumn(String name, Unit unit, boolean stated, double[] values) {
  /** What loggers and weather services write for "missing". */
  private static final Set<Double> MISSING_CODES =
      Set.of(
          -99.0, -99.9, -999.0, -999.9, -9999.0, -9999.9, -99999.0, 99.9, 999.0, 999.9, 9999.0,
          9999.9, 99999.0);

  /** The units of a weather file's columns, which rule one out as any other quantity. */
  private static final Pattern WEATHER_UNIT =
      Pattern.compile("%|km/h|m/s|mph|kn|[hk]?pa|mbar|[mc]m|inch|ppm|°[cf]?|w/m2");

  /**
   * What a quantity can be, in its own unit.
   *
   * @param usualMost above this, a value without a unit is more likely in another unit
   */
  private record Range(double least, double most, double usualMost) {
    static Range of(Quantity quantity) {
      return switch (quantity) {
        case TEMPERATURE -> new Range(-95, 70, 52);
        case PRICE -> new Range(-1e6, 1e6, 1e6);
        case IRRADIANCE -> new Range(-50, 2000, 2000);
        case CO2 -> new Range(-5, 5, 2);
        case POWER -> new Range(-1e12, 1e12, 1e12);
      };
    }

    boolean holds(double value) {
      return least <= value && value <= most;
    }
  }

  /** The unit in a column's header, else in its cells, else in a line above the table. */
  static Optional<Unit> statedUnit(Table table, int column, String affix, Quantity quantity) {
    return Unit.named(table.name(column), quantity)
        .or(() -> Unit.named(affix, quantity))
        .or(
            () ->
                table.detail("units?|einheit|eenheid").flatMap(text -> Unit.named(text, quantity)));
  }

  /**
   * Reads and converts a column.
   *
   * @param rowHours how long a row lasts, for amounts such as J/cm²
   */
  static ValueColumn read(
      Table table, int column, Quantity quantity, double rowHours, ReadOptions options) {
    NumberColumn numbers = NumberColumn.read(table, column);
    Optional<Unit> stated =
        options.unit() == null
            ? statedUnit(table, column, numbers.affix(), quantity)
            : Optional.of(chosenUnit(table, options.unit(), quantity, options));
    if (stated.isEmpty()) {
      refuseForeignUnit(table, column, quantity, options);
    }
    Unit unit = stated.orElse(Unit.base(quantity));
    Range range = Range.of(quantity);
    double[] values = new double[numbers.values().length];
    for (int i = 0; i < values.length; i++) {
      double value = unit.convert(numbers.values()[i], rowHours);
      values[i] =
          !range.holds(value) && MISSING_CODES.contains(numbers.values()[i]) ? Double.NaN : value;
    }
    ValueColumn read = new ValueColumn(table.name(column), unit, stated.isPresent(), values);
    read.check(table, column, quantity, options);
    return read;
  }

  private static void refuseForeignUnit(
      Table table, int column, Quantity quantity, ReadOptions options) {
    if (HeaderText.bracketed(table.name(column)).stream()
        .map(HeaderText::fold)
        .anyMatch(WEATHER_UNIT.asMatchPredicate())) {
      throw table.refusal(
          "has "
              + HeaderText.quote(table.name(column))
              + " in a unit that no "
              + quantity.noun()
              + " has. Choose another column, or set "
              + options.option("unit")
              + " if the header is wrong.");
    }
  }

  private static Unit chosenUnit(Table table, String text, Quantity quantity, ReadOptions options) {
    return Unit.named(text, quantity)
        .orElseThrow(
            () ->
                new BadInputException(
                    table.file()
                        + ": "
                        + options.option("unit")
                        + " is "
                        + HeaderText.quote(text)
                        + ", which is not a unit of "
                        + quantity.noun()
                        + ". Use "
                        + Unit.choices(quantity)
                        + "."));
  }

  private void check(Table table, int column, Quantity quantity, ReadOptions options) {
    Range range = Range.of(quantity);
    String setUnit = options.option("unit") + " to " + Unit.choices(quantity) + ".";
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i]) && !range.holds(values[i])) {
        throw table.refusal(
            table.rows().get(i),
            column,
            "is not a possible "
                + quantity.noun()
                + " in "
                + unit.name()
                + ". If it means \"missing\", empty the cell; if the unit is another, set "
                + setUnit);
      }
    }
    DoubleSummaryStatistics sizes =
        Arrays.stream(values)
            .filter(value -> !Double.isNaN(value))
            .map(value -> quantity == Quantity.PRICE ? Math.abs(value) : value)
            .summaryStatistics();
    if (!stated
        && (sizes.getMax() > range.usualMost() || sizes.getAverage() > quantity.usualMean())) {
      throw table.refusal(
          "gives no unit for "
              + HeaderText.quote(name)
              + ", and its values (mean "
              + HeaderText.number(sizes.getAverage())
              + ", up to "
              + HeaderText.number(sizes.getMax())
              + ") are unlikely for a "
              + quantity.noun()
              + (quantity == Quantity.PRICE ? " " : " in ")
              + unit.name()
              + ". Set "
              + setUnit);
    }
  }

  /** The unit, and whether it is only assumed. */
  String unitPhrase() {
    return (unit.name().startsWith("per ") ? "" : "in ")
        + unit.name()
        + (stated ? "" : " (assumed)");
  }
}
