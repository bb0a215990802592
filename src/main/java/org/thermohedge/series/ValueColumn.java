package org.thermohedge.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.thermohedge.input.BadInputException;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Table;
import org.thermohedge.table.Unit;

/**
 * A column converted to its quantity's own unit, and checked for values that cannot be.
 *
 * @param stated whether the user or the file gave the unit
 * @param values one for each row of the table, NaN where missing
 * @param notices which values were taken for an idle sensor's
 */
public record ValueColumn(
    String name, Unit unit, boolean stated, double[] values, List<String> notices) {
  /** What loggers and weather services write for "missing". */
  private static final Set<Double> MISSING_CODES =
      Set.of(
          -99.0, -99.9, -999.0, -999.9, -9900.0, -9999.0, -9999.9, -99999.0, 99.9, 999.0, 999.9,
          9999.0, 9999.9, 99999.0);

  /** The units of a weather or price file's columns, which rule one out as any other quantity. */
  private static final Pattern KNOWN_UNIT =
      Pattern.compile("%|km/h|m/s|mph|kn|[hk]?pa|mbar|[mc]m|inch|ppm|°[cf]?|w/m2|.+/[km]wh");

  /**
   * Reads and converts a column.
   *
   * @param rowHours how long a row lasts, for amounts such as J/cm²
   */
  public static ValueColumn read(
      Table table, int column, Quantity quantity, double rowHours, ReadOptions options) {
    NumberColumn numbers = NumberColumn.read(table, column);
    Optional<Unit> stated =
        options.unit() == null
            ? table.unitOf(column, numbers.affix(), quantity.dimension())
            : Optional.of(chosenUnit(table, options.unit(), quantity, options));
    if (stated.isEmpty()) {
      refuseForeignUnit(table, column, quantity, options);
    }
    Unit unit = stated.orElse(quantity.dimension().base());
    double[] written = numbers.values();
    double[] values = new double[written.length];
    for (int i = 0; i < values.length; i++) {
      double value = unit.convert(written[i], rowHours);
      boolean missing = !quantity.canBe(value) && MISSING_CODES.contains(written[i]);
      values[i] = missing ? Double.NaN : value;
    }
    List<String> notices = dropIdleCodes(table, column, quantity, written, values);
    ValueColumn read =
        new ValueColumn(table.name(column), unit, stated.isPresent(), values, notices);
    read.checkRange(table, column, quantity, options);
    if (stated.isEmpty()) {
      read.checkSize(table, quantity, options);
    }
    return read;
  }

  private static List<String> dropIdleCodes(
      Table table, int column, Quantity quantity, double[] written, double[] values) {
    Set<Double> codes = IdleCodes.among(values, quantity);
    Map<Double, Integer> rowsByCode = new TreeMap<>();
    for (int i = 0; i < values.length && !codes.isEmpty(); i++) {
      if (codes.contains(values[i])) {
        rowsByCode.merge(written[i], 1, Integer::sum);
        values[i] = Double.NaN;
      }
    }
    List<String> notices = new ArrayList<>();
    for (Map.Entry<Double, Integer> code : rowsByCode.entrySet()) {
      notices.add(
          table.file()
              + " has "
              + HeaderText.number(code.getKey())
              + " in "
              + code.getValue()
              + (code.getValue() == 1 ? " row of " : " rows of ")
              + HeaderText.quote(table.name(column))
              + ", far from every other value. It is taken for an idle sensor's code, and so for a gap.");
    }
    return notices;
  }

  static boolean hasKnownUnit(Table table, int column) {
    return HeaderText.bracketed(table.name(column)).stream()
        .anyMatch(unit -> KNOWN_UNIT.matcher(HeaderText.fold(unit)).matches());
  }

  private static void refuseForeignUnit(
      Table table, int column, Quantity quantity, ReadOptions options) {
    if (hasKnownUnit(table, column)) {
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
    return quantity
        .dimension()
        .unitIn(text)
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
                        + quantity.dimension().choices()
                        + "."));
  }

  private void checkRange(Table table, int column, Quantity quantity, ReadOptions options) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i]) && !quantity.canBe(values[i])) {
        throw table.refusal(
            table.rows().get(i),
            column,
            "is not a possible "
                + quantity.noun()
                + " in "
                + unit.name()
                + ". If it means \"missing\", empty the cell; if the unit is another, set "
                + unitOption(quantity, options));
      }
    }
  }

  private void checkSize(Table table, Quantity quantity, ReadOptions options) {
    double most = Double.NEGATIVE_INFINITY;
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        double size = quantity == Quantity.PRICE ? Math.abs(value) : value;
        most = Math.max(most, size);
        sum += size;
        count++;
      }
    }
    if (most > quantity.usualMost() || sum / count > quantity.usualMean()) {
      throw table.refusal(
          "gives no unit for "
              + HeaderText.quote(name)
              + ", and its values (mean "
              + HeaderText.number(sum / count)
              + ", up to "
              + HeaderText.number(most)
              + ") are unlikely for the "
              + quantity.noun()
              + (quantity == Quantity.PRICE ? " " : " in ")
              + unit.name()
              + ". Set "
              + unitOption(quantity, options));
    }
  }

  /** The end of a sentence that asks for the unit. */
  static String unitOption(Quantity quantity, ReadOptions options) {
    return options.option("unit") + " to " + quantity.dimension().choices() + ".";
  }

  /** The unit, and whether it is only assumed. */
  String unitPhrase() {
    return (unit.name().startsWith("per ") ? "" : "in ")
        + unit.name()
        + (stated ? "" : " (assumed)");
  }

  ValueColumn named(String other) {
    return new ValueColumn(other, unit, stated, values, notices);
  }
}
