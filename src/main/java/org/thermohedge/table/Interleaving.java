package org.thermohedge.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the column that tells a long table's series apart, where no name gives it away. */
public final class Interleaving {
  private static final int MOST_ROWS = 2000;
  private static final int MOST_LABELS = 50;

  /** How much smoother the values must be within each label than from row to row. */
  private static final double SMOOTHER = 2;

  private Interleaving() {}

  /**
   * A column of a few recurring words, between which the values jump to and fro; or -1. A column
   * that describes one series, such as the sky's state, makes it no smoother.
   */
  public static int labelColumn(Table table) {
    List<Integer> worded = worded(table);
    Optional<TimeColumns> time = worded.isEmpty() ? Optional.empty() : TimeColumns.find(table);
    if (time.isEmpty()) {
      return -1;
    }
    List<Integer> numeric = numeric(table, time.get());
    // The text of a stamp puts at least each day's rows in order, also where the series follow each
    // other.
    List<Row> rows =
        table.rows().stream()
            .sorted(Comparator.comparing(row -> row.cell(time.get().date())))
            .limit(MOST_ROWS)
            .toList();
    return worded.stream()
        .filter(
            label ->
                !numeric.isEmpty()
                    && numeric.stream().allMatch(value -> separates(rows, label, value)))
        .findFirst()
        .orElse(-1);
  }

  /**
   * A column of words that tells apart rows of one time with different values, as a meter's import
   * and export; or -1.
   */
  public static int columnThatRepeatsTimes(Table table, TimeColumns time) {
    List<Integer> worded = worded(table).stream().filter(table::varies).toList();
    if (worded.isEmpty()) {
      return -1;
    }
    List<List<Row>> repeated =
        table.rows().stream().collect(Collectors.groupingBy(time::textOf)).values().stream()
            .filter(rows -> rows.size() > 1)
            .toList();
    // The hour that clocks repeat is too little to count, and so is a column that numbers the
    // meter.
    boolean conflicting =
        numeric(table, time).stream()
            .filter(table::varies)
            .allMatch(value -> repeated.stream().anyMatch(rows -> distinct(rows, value) > 1));
    return worded.stream()
        .filter(
            label ->
                conflicting
                    && 2
                            * repeated.stream()
                                .filter(rows -> distinct(rows, label) > 1)
                                .mapToInt(List::size)
                                .sum()
                        > table.rows().size())
        .findFirst()
        .orElse(-1);
  }

  private static long distinct(List<Row> rows, int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !Numbers.isMissing(cell))
        .distinct()
        .count();
  }

  private static List<Integer> worded(Table table) {
    return table.columns(
        column ->
            table.mostly(column, cell -> Character.isLetter(cell.charAt(0)))
                && !NumberColumn.isNumeric(table, column));
  }

  private static List<Integer> numeric(Table table, TimeColumns time) {
    return table.columns(
        column -> !time.columns().contains(column) && NumberColumn.isNumeric(table, column));
  }

  private static boolean separates(List<Row> rows, int label, int value) {
    Map<String, Double> lastByLabel = new HashMap<>();
    double last = Double.NaN;
    double within = 0;
    double between = 0;
    int pairs = 0;
    for (Row row : rows) {
      double number = Numbers.parse(row.cell(value).replace(',', '.'), '.');
      Double own = Double.isNaN(number) ? null : lastByLabel.put(row.cell(label), number);
      if (own != null) {
        within += Math.abs(number - own);
        between += Math.abs(number - last);
        pairs++;
      }
      last = Double.isNaN(number) ? last : number;
    }
    // A tariff's name also fixes its price, but changes only a few times a day.
    long changes =
        IntStream.range(1, rows.size())
            .filter(i -> !rows.get(i).cell(label).equals(rows.get(i - 1).cell(label)))
            .count();
    return lastByLabel.size() <= Math.min(MOST_LABELS, pairs)
        && between > SMOOTHER * within
        && within > 0
        && 4 * changes > rows.size();
  }
}
