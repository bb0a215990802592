package org.thermohedge.series.samples;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.Numbers;
import org.thermohedge.table.Row;
import org.thermohedge.table.Sheet;
import org.thermohedge.table.Table;
import org.thermohedge.table.TableFinder;

/**
 * Paths of error: a row for each path and a column for each step ahead. Columns or rows may name
 * their source: outdoor (K), solar (W/m²) or model (K).
 *
 * @param bySource the paths of each source that the file has, by its name. All have one shape
 * @param weights one for each path; they sum to 1
 * @param description one line on how the file was read
 */
public record SamplesFile(Map<String, double[][]> bySource, double[] weights, String description) {
  private static final String WEIGHT_KEY = "weights?|prob(ability)?";
  private static final String LABEL_KEY = "index|idx|id|row|no|nr|name|label";
  private static final String SAMPLE_KEY = "(sample|path|scenario|member)(id|no|nr)?";
  private static final String FEWER = "Keep fewer rows.";

  /** With a blank line after each row, and a header. A longer file is refused unparsed. */
  private static final double MOST_LINES_PER_SAMPLE = 2.1;

  /**
   * Reads a file. The header, an index column and a column named weight are optional.
   *
   * @throws BadInputException if it is damaged, or a value is missing
   */
  public static SamplesFile read(Path file) {
    Sheet sheet =
        Sheet.read(
            file,
            lines -> {
              if (lines > MOST_LINES_PER_SAMPLE * Limit.SAMPLES.most()) {
                Limit.SAMPLES.check(lines, file.toString(), FEWER);
              }
            });
    return of(sheet.table());
  }

  public static SamplesFile of(Table found) {
    Table table =
        withoutCountingHeader(
            found.withRows(found.rows().stream().filter(row -> !isAside(found, row)).toList()));
    Limit.SAMPLES.check(table.rows().size(), table.file().toString(), FEWER);
    table.checkWidths();
    int weight = table.find(WEIGHT_KEY);
    int source = table.find("sources?");
    List<Integer> errors = table.columns(column -> column != weight && !isLabel(table, column));
    if (errors.isEmpty()) {
      throw table.refusal(
          "has no columns of errors. It needs a row for each path and a column for each step ahead.");
    }
    Map<String, double[][]> bySource = new LinkedHashMap<>();
    Table weighted = table;
    if (source >= 0 && table.mostly(source, SampleSources::isSource)) {
      Map<SampleSources.SampleSource, Table> rows =
          SampleSources.ofRows(table, source, table.find(SAMPLE_KEY));
      rows.forEach((kind, own) -> bySource.put(kind.label(), paths(own, errors, kind)));
      weighted = rows.values().iterator().next();
    } else {
      SampleSources.ofColumns(table, errors)
          .forEach((kind, own) -> bySource.put(kind.label(), paths(table, own, kind)));
    }
    int steps = bySource.values().iterator().next()[0].length;
    if (bySource.values().stream().anyMatch(paths -> paths[0].length != steps)) {
      throw table.refusal(
          "has more steps of one source than of another. Give "
              + String.join(" and ", bySource.keySet())
              + " a column for each step ahead.");
    }
    List<Integer> ignored =
        table.columns(column -> column != weight && column != source && !errors.contains(column));
    String description =
        table.file()
            + ": "
            + weighted.rows().size()
            + " error samples of "
            + steps
            + " steps, "
            + (bySource.keySet().equals(Set.of("outdoor"))
                ? ""
                : "of " + String.join(" and ", bySource.keySet()) + ", ")
            + (weight < 0 ? "equally likely" : "weighted")
            + (ignored.isEmpty() ? "" : ", leaving out " + table.list(ignored));
    return new SamplesFile(bySource, weights(weighted, weight), description);
  }

  private static double[][] paths(
      Table table, List<Integer> columns, SampleSources.SampleSource kind) {
    List<Integer> steps = inOrder(table, columns);
    double[][] paths = new double[table.rows().size()][steps.size()];
    for (int step = 0; step < steps.size(); step++) {
      double[] errors =
          column(
              table,
              steps.get(step),
              -kind.largest,
              kind.largest,
              "is not a forecast error in "
                  + kind.unit
                  + ". Give every step of every path a value, or remove the row.");
      for (int path = 0; path < paths.length; path++) {
        paths[path][step] = errors[path];
      }
    }
    return paths;
  }

  private static boolean isAside(Table table, Row row) {
    boolean note = table.names().size() > 1 && row.width() == 1 && !Numbers.isNumber(row.cell(0));
    boolean blankUnits =
        row.line() == table.rows().get(0).line() && row.cells().stream().allMatch("-"::equals);
    return note || blankUnits || row.cells().stream().anyMatch(Table::isRemark);
  }

  /** pandas heads unnamed columns 0, 1, 2, which no path of errors looks like. */
  private static Table withoutCountingHeader(Table table) {
    List<String> first = table.rows().get(0).cells();
    boolean othersHaveDecimals =
        table.sample().stream()
            .skip(1)
            .flatMap(row -> row.cells().stream())
            .anyMatch(cell -> Numbers.markOf(cell) != Numbers.UNKNOWN_MARK);
    if (table.headed()
        || !TableFinder.countsUp(first)
        || (first.size() < 4 && !othersHaveDecimals)) {
      return table;
    }
    return new Table(table.sheet(), first, true, table.rows())
        .withRows(table.rows().subList(1, table.rows().size()));
  }

  /** In the order of the numbers in their names where they have them, else as they stand. */
  private static List<Integer> inOrder(Table table, List<Integer> columns) {
    List<List<NumberedName>> families = NumberedName.families(table, columns);
    if (families.isEmpty() || families.get(0).size() < 2) {
      return columns;
    }
    List<Integer> steps = families.get(0).stream().map(NumberedName::column).toList();
    List<Integer> strays = columns.stream().filter(column -> !steps.contains(column)).toList();
    if (!strays.isEmpty()) {
      throw table.refusal(
          "has numbers in "
              + table.list(strays)
              + ", which is not named like the steps ("
              + HeaderText.quote(table.name(steps.get(0)))
              + " and so on). Remove or rename it.");
    }
    checkEvenlyNumbered(table, families.get(0));
    return steps;
  }

  private static void checkEvenlyNumbered(Table table, List<NumberedName> steps) {
    int stride =
        IntStream.range(1, steps.size())
            .map(i -> steps.get(i).number() - steps.get(i - 1).number())
            .min()
            .orElse(1);
    for (int i = 1; i < steps.size(); i++) {
      if (steps.get(i).number() - steps.get(i - 1).number() != Math.max(1, stride)) {
        throw table.refusal(
            "goes from column "
                + HeaderText.quote(table.name(steps.get(i - 1).column()))
                + " to "
                + HeaderText.quote(table.name(steps.get(i).column()))
                + ". Give each step ahead one column.");
      }
    }
  }

  private static boolean isLabel(Table table, int column) {
    if (table.mostly(column, cell -> !Numbers.isNumber(cell))
        && !NumberColumn.isNumeric(table, column)) {
      return true;
    }
    if (table.headed()) {
      return HeaderText.key(table.name(column)).matches(LABEL_KEY + "|" + SAMPLE_KEY)
          || (table.isUnnamed(column) && (column == 0 || table.name(column).startsWith("Unnamed")));
    }
    return column == 0
        && table.names().size() > 1
        && table.rows().size() > 2
        && TableFinder.countsUp(table.rows().stream().map(row -> row.cell(0)).toList());
  }

  private static double[] weights(Table table, int column) {
    double[] weights =
        column < 0
            ? table.rows().stream().mapToDouble(row -> 1).toArray()
            : column(table, column, 0, 1e100, "is not a weight. Give a number of 0 or more.");
    double sum = Arrays.stream(weights).sum();
    if (sum == 0) {
      throw table.refusal("has only weights of 0. Give some path a weight above 0.");
    }
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private static double[] column(
      Table table, int column, double least, double most, String complaint) {
    double[] values = NumberColumn.read(table, column).values();
    for (int row = 0; row < values.length; row++) {
      if (!(least <= values[row] && values[row] <= most)) {
        throw table.refusal(table.rows().get(row), column, complaint);
      }
    }
    return values;
  }
}
