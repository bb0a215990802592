package org.thermohedge.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Table;
import org.thermohedge.table.TableFinder;

/** Picks the column that holds a quantity, and asks where several could. */
final class ColumnChoice {
  private static final Map<Quantity, Predicate<String>> NAMES =
      Map.of(
          Quantity.TEMPERATURE,
          HeaderText.anyOf(
              "\\w*temp(?!o)\\w*|tmp[fc]?|t ?2m|2t|dry ?bulb|t|tt|t ?(air|amb|out|ext)|tas|oat|outdoor|outside|ambient|deg [cf]|celsius|fahrenheit|kelvin"),
          Quantity.PRICE,
          HeaderText.anyOf(
              "\\w*(price|preis|prijs|pris)\\w*|prix|precio|prezzo|cena|hinta|tariff?|cost|lmp|rrp|(eur|usd|gbp|dkk|sek|nok|chf|ct|cents?|ore|p) (per )?(k ?wh|mwh)"),
          Quantity.IRRADIANCE,
          HeaderText.anyOf(
              "ghi|g h|\\w*(irradia|radiation|strahlung|straling)\\w*|solar|sun(shine)?|global|w m2"),
          Quantity.CO2,
          HeaderText.anyOf("\\w*co2\\w*|carbon|emissions?"),
          Quantity.POWER,
          HeaderText.anyOf("power|heat\\w*|load|leistung|k w|[km]?w$"));

  /** Words that make a column something else than the outdoor air or the whole of the sunshine. */
  private static final Predicate<String> SIDE_ISSUE =
      HeaderText.anyOf(
          "dew\\w*|soil|wet\\w*|apparent|feels\\w*|\\w*chill|ground|water|sea|indoor|inside|room|supply|return|setpoint|min(imum)?|max(imum)?"
              + "|\\w*humid\\w*|rh|wind\\w*|pressure|precip\\w*|rain\\w*|cloud\\w*|flag|quality|qc|taupunkt\\w*|boden\\w*|innen\\w*"
              + "|direct|diffuse|terrestrial|tilted|duration|intraday|ppm");

  private static final Predicate<String> LABEL =
      HeaderText.anyOf("index|id|no|nr|row|record|stn|station|lat(itude)?|lon(gitude)?|elevation");
  private static final Pattern MONEY_PER_ENERGY = Pattern.compile("\\p{Sc} ?/ ?[km]wh");

  private ColumnChoice() {}

  /** Whether a name suggests a quantity, even if of the soil or of a room. */
  static boolean suggests(String name, Quantity quantity) {
    return Objects.requireNonNull(NAMES.get(quantity)).test(name)
        || (quantity == Quantity.PRICE && MONEY_PER_ENERGY.matcher(HeaderText.fold(name)).find());
  }

  static Optional<Quantity> quantityOf(String name) {
    return Arrays.stream(Quantity.values())
        .filter(quantity -> suggests(name, quantity))
        .findFirst();
  }

  /** The columns of numbers whose names say that they are the quantity that a run needs. */
  static List<Integer> candidates(Table table, Set<Integer> timeColumns, Quantity quantity) {
    return named(table, timeColumns, quantity).stream()
        .filter(column -> NumberColumn.isNumeric(table, column))
        .toList();
  }

  private static List<Integer> named(Table table, Set<Integer> timeColumns, Quantity quantity) {
    return table.columns(
        column ->
            !timeColumns.contains(column)
                && suggests(table.name(column), quantity)
                && !SIDE_ISSUE.test(table.name(column)));
  }

  static int choose(Table table, Set<Integer> timeColumns, Quantity quantity, ReadOptions options) {
    if (options.column() != null) {
      return byName(table, timeColumns, options.column(), options.option("column"));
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
    List<Integer> empty = named(table, timeColumns, quantity);
    if (empty.size() == 1) {
      return empty.get(0);
    }
    List<Integer> numeric =
        table.columns(
            column ->
                !timeColumns.contains(column)
                    && NumberColumn.isNumeric(table, column)
                    && !isLabel(table, column));
    if (numeric.isEmpty()) {
      throw table.refusal(
          "has no column of numbers for the "
              + quantity.noun()
              + ". Its columns are "
              + HeaderText.list(table.names())
              + ".");
    }
    String only = table.name(numeric.get(0));
    if (numeric.size() == 1 && quantityOf(only).isEmpty() && !SIDE_ISSUE.test(only)) {
      return numeric.get(0);
    }
    throw table.refusal(
        "has no column that is clearly the "
            + quantity.noun()
            + ". Its columns of numbers are "
            + table.list(numeric)
            + ask);
  }

  private static boolean isLabel(Table table, int column) {
    return LABEL.test(table.name(column))
        || (table.isUnnamed(column)
            && column == 0
            && TableFinder.countsUp(table.rows().stream().map(row -> row.cell(0)).toList()));
  }

  /** The columns with this very name, else with this name before a unit, else with it as a part. */
  static List<Integer> matching(Table table, Set<Integer> excluded, String wanted) {
    String part = HeaderText.fold(wanted);
    List<Predicate<String>> tests =
        List.of(
            wanted::equals,
            name -> HeaderText.fold(name).equals(part),
            name -> HeaderText.fold(HeaderText.withoutBrackets(name)).equals(part),
            name -> HeaderText.fold(name).contains(part));
    return tests.stream()
        .map(
            test ->
                table.columns(
                    column -> !excluded.contains(column) && test.test(table.name(column))))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /**
   * The one column that a user means.
   *
   * @param option what the user set to {@code wanted}
   */
  static int byName(Table table, Set<Integer> excluded, String wanted, String option) {
    List<Integer> found = matching(table, excluded, wanted);
    if (found.size() > 1) {
      throw table.refusal(
          "has several columns that match "
              + HeaderText.quote(wanted)
              + ": "
              + table.list(found)
              + ". Set "
              + option
              + " to a part of the name that only one has.");
    }
    if (found.isEmpty()) {
      throw table.refusal(
          "has no column that matches "
              + HeaderText.quote(wanted)
              + ". Set "
              + option
              + " to a part of one of: "
              + table.list(table.columns(column -> !excluded.contains(column)))
              + ".");
    }
    return found.get(0);
  }
}
