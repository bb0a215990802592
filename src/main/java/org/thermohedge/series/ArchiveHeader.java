package org.thermohedge.series;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.thermohedge.series.samples.NumberedName;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Table;
import org.thermohedge.table.TimeColumns;

/**
 * What the names of its columns say of an archive of forecasts: its form, its times and its leads.
 */
final class ArchiveHeader {
  static final Predicate<String> ISSUED =
      HeaderText.anyOf(
          "issue\\w*|init\\w*|run\\w*|ref(erence)?(time)?|base(time)?|origin|made|cycle|analysis");
  static final Predicate<String> VALID = HeaderText.anyOf("valid\\w*|target\\w*");
  private static final Predicate<String> LEAD =
      HeaderText.anyOf(
          "lead\\w*|horizon|(hours?|steps?|minutes) ahead|^ahead|^step|fxx|fhr|forecast hours?|^k$");
  private static final Predicate<String> MINUTES = HeaderText.anyOf("min(utes?|s)?");
  private static final Predicate<String> SECONDS = HeaderText.anyOf("s|sec(onds?|s)?");
  private static final Pattern LEAD_FAMILY =
      Pattern.compile(
          "(.*[^a-z])?(k|h|f|fc|lead|step|hour|horizon|\\+)[_ +]?#.*|#|.*#[_ ]?(h|hr|hours?|min)(?![a-z]).*");

  private ArchiveHeader() {}

  static Optional<TimeColumns> named(Table table, List<TimeColumns> dates, Predicate<String> name) {
    return dates.stream().filter(column -> name.test(table.name(column.date()))).findFirst();
  }

  /** Whether a table has many forecasts, and no one lead of them has been picked as a series. */
  static boolean isArchive(PublishedTable found) {
    Table table = found.table();
    String column = found.options().column();
    return found.isPlain()
        && (isLongForm(table)
            || (isWideForm(table)
                && (column == null || table.matching(column, Set.of()).size() != 1)));
  }

  /** Whether the header names an issue time, with a valid time or a lead beside it. */
  static boolean isLongForm(Table table) {
    if (table.names().stream().noneMatch(ISSUED.or(LEAD))) {
      return false;
    }
    List<TimeColumns> dates = TimeColumns.singles(table);
    Optional<TimeColumns> issued = named(table, dates, ISSUED);
    boolean manyIssues =
        issued.isPresent()
            && table.sample().stream().map(row -> row.cell(issued.get().date())).distinct().count()
                > 1;
    return (manyIssues && dates.size() > 1)
        || (!dates.isEmpty()
            && leadColumn(table) >= 0
            && (manyIssues || repeatsTimes(table, dates.get(0))));
  }

  private static boolean repeatsTimes(Table table, TimeColumns time) {
    return table.rows().stream().map(row -> row.cell(time.date())).distinct().count() * 2
        <= table.rows().size();
  }

  /** Whether the header names a column for each lead. */
  static boolean isWideForm(Table table) {
    return NumberedName.families(table, table.columns(column -> true)).stream()
        .anyMatch(
            family ->
                family.size() > 1
                    && family.get(0).number() < 100
                    && LEAD_FAMILY.matcher(family.get(0).family()).matches());
  }

  static int leadColumn(Table table) {
    List<Integer> leads =
        table.columns(
            column ->
                LEAD.test(table.name(column))
                    && !table.name(column).matches(".*\\d.*")
                    && NumberColumn.isNumeric(table, column));
    return leads.isEmpty() ? -1 : leads.get(0);
  }

  /** The columns by lead that hold a quantity. */
  static List<NumberedName> leadFamily(
      Table table, TimeColumns time, Quantity quantity, ReadOptions options) {
    String part = HeaderText.fold(Objects.requireNonNullElse(options.column(), ""));
    List<List<NumberedName>> families =
        NumberedName.families(
                table,
                table.columns(
                    column ->
                        !time.columns().contains(column)
                            && HeaderText.fold(table.name(column)).contains(part)))
            .stream()
            .filter(family -> !family.get(0).family().contains("day"))
            .filter(
                family ->
                    family.size() > 1 || LEAD_FAMILY.matcher(family.get(0).family()).matches())
            .toList();
    if (families.isEmpty()) {
      throw table.refusal(
          "is not an archive of forecasts. It needs the columns issued, valid and "
              + quantity.noun()
              + ", or an issue time and a column for each hour ahead (k1, k2, …). Only plan takes a plain table, as one forecast. Its columns are "
              + HeaderText.list(table.names())
              + ".");
    }
    List<List<NumberedName>> fitting =
        families.stream().filter(family -> quantity.isNamedBy(stem(family))).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (families.size() > 1
        || (part.isEmpty() && Quantity.named(stem(families.get(0))).isPresent())) {
      throw table.refusal(
          "has no one set of columns by lead that is clearly the "
              + quantity.noun()
              + ". Its sets begin with "
              + table.list(families.stream().map(family -> family.get(0).column()).toList())
              + ". Set "
              + options.option("column")
              + " to the part that the names of the one that you want share.");
    }
    return families.get(0);
  }

  /** What the names say beside their lead. In t+1, the t is the time. */
  private static String stem(List<NumberedName> family) {
    return family.get(0).family().replaceFirst("^t\\W?#$", "");
  }

  static int leadUnitSeconds(String name) {
    if (MINUTES.test(name)) {
      return 60;
    }
    return SECONDS.test(name) ? 1 : 3600;
  }
}
