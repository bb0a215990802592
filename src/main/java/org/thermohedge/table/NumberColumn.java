package org.thermohedge.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A column's numbers as written.
 *
 * @param values NaN where missing
 * @param affix the unit or currency that the cells carry, as in "5.4 °C", or nothing
 */
public record NumberColumn(double[] values, String affix) {
  private static final Pattern AFFIXED =
      Pattern.compile(
          "([-−]?)(\\p{Sc}?) ?([-−+]?[\\d.,]{1,30}) ?([\\p{L}\\p{Sc}°℃℉][\\p{L}\\p{Sc}/ ²]{0,11})?");
  private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|[A-Z]{3}");
  private static final Pattern HUNDREDS = Pattern.compile("-?\\d{3}");

  /** Whether a column holds numbers more than it holds text. */
  public static boolean isNumeric(Table table, int column) {
    List<String> cells =
        table.rows().stream()
            .map(row -> row.cell(column))
            .filter(cell -> !Numbers.isMissing(cell))
            .limit(20)
            .toList();
    return !cells.isEmpty()
        && 2 * cells.stream().filter(NumberColumn::isNumeric).count() >= cells.size();
  }

  public static boolean isNumeric(String cell) {
    return Numbers.isNumber(cell) || !affixOf(cell).isEmpty();
  }

  public static NumberColumn read(Table table, int column) {
    String affix = affixIn(table, column);
    List<String> cells = new ArrayList<>(table.rows().size());
    for (Row row : table.rows()) {
      cells.add(affix.isEmpty() ? row.cell(column) : without(affix, row.cell(column)));
    }
    char mark = decimalMark(table, column, cells);
    double[] values = new double[cells.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Numbers.parse(cells.get(i), mark);
      if (Double.isNaN(values[i]) && !Numbers.isMissing(cells.get(i))) {
        throw table.refusal(
            table.rows().get(i), column, "is not a number. Correct it, or leave the cell empty.");
      }
    }
    return new NumberColumn(values, affix);
  }

  /** The unit or currency in a column's first cell, or nothing. */
  public static String affixIn(Table table, int column) {
    for (Row row : table.rows()) {
      if (!Numbers.isMissing(row.cell(column))) {
        return affixOf(row.cell(column));
      }
    }
    return "";
  }

  private static String affixOf(String cell) {
    Matcher parts = AFFIXED.matcher(cell);
    if (Numbers.isNumber(cell) || !parts.matches()) {
      return "";
    }
    String affix = parts.group(2) + Objects.requireNonNullElse(parts.group(4), "");
    boolean known = CURRENCY.matcher(affix).matches() || Dimension.isUnit(affix);
    return known ? affix : "";
  }

  private static String without(String affix, String cell) {
    Matcher parts = AFFIXED.matcher(cell);
    boolean same =
        parts.matches()
            && affix.equals(parts.group(2) + Objects.requireNonNullElse(parts.group(4), ""));
    return same ? parts.group(1) + parts.group(3) : cell;
  }

  /** The mark for cells such as 1,234: from the column's other cells, else from other columns. */
  private static char decimalMark(Table table, int column, List<String> cells) {
    int doubtful = 0;
    while (doubtful < cells.size() && !Numbers.isAmbiguous(cells.get(doubtful))) {
      doubtful++;
    }
    if (doubtful == cells.size()) {
      return '.';
    }
    Set<Character> proved = marksIn(cells.stream());
    if (proved.isEmpty()) {
      proved = marksIn(table.sample().stream().flatMap(row -> row.cells().stream()));
    }
    if (proved.size() == 1) {
      return proved.iterator().next();
    }
    char written = cells.get(doubtful).contains(",") ? ',' : '.';
    boolean commaSeparated = table.sheet().separator() == Sheet.Separator.COMMA;
    boolean amongHundreds = cells.stream().anyMatch(HUNDREDS.asMatchPredicate());
    if (commaSeparated ? written == ',' : amongHundreds || !proved.isEmpty()) {
      throw table.refusal(
          table.rows().get(doubtful),
          column,
          "may have a decimal mark or a thousands separator, and no other cell tells which. Save the file with a decimal point and no thousands separators.");
    }
    return written;
  }

  private static Set<Character> marksIn(Stream<String> cells) {
    return cells
        .map(Numbers::markOf)
        .filter(mark -> mark != Numbers.UNKNOWN_MARK)
        .collect(Collectors.toSet());
  }
}
