package org.thermohedge.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermohedge.input.BadInputException;

/** Finds the tables in a sheet among its titles, export details and footnotes. */
public final class TableFinder {
  /** A table with dates counts as this many times larger, so that it beats a block of details. */
  private static final int WORTH_OF_DATES = 4;

  private static final int MOST_TABLES = 1000;
  private static final Pattern UNIT_CELL =
      Pattern.compile(
          "[(\\[].*[)\\]]|%|units?|(deg(rees?)? ?|°)?[cfk]|celsius|fahrenheit|kelvin|[km]?wh?|\\S{1,8} ?/ ?\\S{1,4}|\\p{Sc}|eur|usd|gbp|chf|[ds]ek|[dn][ko]k|ct");

  private final Sheet sheet;
  private final Map<List<String>, List<Row>> rowsByHeader = new LinkedHashMap<>();
  private final List<Row> textSinceData = new ArrayList<>();
  private List<String> header = List.of();
  private List<Row> current = new ArrayList<>();

  private TableFinder(Sheet sheet) {
    this.sheet = sheet;
  }

  /** At least one table, the largest first. Tables under equal headers are joined. */
  static List<Table> find(Sheet sheet, List<JsonTables.JsonTable> ofJson) {
    TableFinder finder = new TableFinder(sheet);
    for (Row row : sheet.rows()) {
      finder.take(row);
    }
    List<Table> tables = new ArrayList<>();
    for (JsonTables.JsonTable block : ofJson) {
      tables.add(finder.table(block.names(), block.rows()));
    }
    finder.rowsByHeader.forEach((names, rows) -> tables.add(finder.table(names, rows)));
    if (tables.isEmpty()) {
      throw new BadInputException(
          sheet.file()
              + (sheet.rows().isEmpty()
                  ? " is empty."
                  : " has no rows of data: no line holds numbers or dates.")
              + " Check that it is the right file, and that the download is complete.");
    }
    if (tables.size() > 1) {
      tables.sort(Comparator.comparingLong(TableFinder::worth).reversed());
    }
    return tables;
  }

  private static long worth(Table table) {
    Row middle = table.rows().get(table.rows().size() / 2);
    boolean dated =
        stampColumn(middle) >= 0
            || middle.cells().stream().anyMatch(cell -> cell.matches("\\d{8,}"));
    return (long) table.rows().size() * Math.max(2, middle.width()) * (dated ? WORTH_OF_DATES : 1);
  }

  private void take(Row row) {
    if (isText(row)) {
      textSinceData.add(row);
      return;
    }
    if (current.isEmpty() || !textSinceData.isEmpty()) {
      List<Row> wide =
          textSinceData.stream().filter(text -> text.width() > 1 || row.width() == 1).toList();
      if (current.isEmpty() || (!wide.isEmpty() && !interrupts(wide.get(wide.size() - 1), row))) {
        begin(namesIn(wide));
      } else {
        current.addAll(textSinceData);
      }
      textSinceData.clear();
    }
    current.add(row);
  }

  static void checkCount(int tables, Path file) {
    if (tables > MOST_TABLES) {
      throw new BadInputException(
          file + " has more than " + MOST_TABLES + " different headers. Keep one table.");
    }
  }

  private void begin(List<String> names) {
    checkCount(rowsByHeader.size(), sheet.file());
    header = names;
    current = rowsByHeader.computeIfAbsent(names, unused -> new ArrayList<>());
  }

  /** Whether text is a damaged row or a remark amid like rows, and not the next table's header. */
  private boolean interrupts(Row text, Row next) {
    Row last = current.get(current.size() - 1);
    if (text.cells().stream().anyMatch(TimeColumns::isTimeName)
        || namesIn(List.of(text)).equals(header)) {
      return false;
    }
    boolean alike =
        stampColumn(last) == stampColumn(next)
            && last.width() == next.width()
            && Numbers.isNumber(last.cell(0)) == Numbers.isNumber(next.cell(0));
    return alike
        && (text.cell(0).startsWith("#") || textSinceData.get(0).line() == last.line() + 1);
  }

  private boolean isText(Row row) {
    if (!current.isEmpty()
        && textSinceData.isEmpty()
        && row.width() > 1
        && row.startsWithDigit(0)) {
      return false;
    }
    String first = row.cell(0);
    List<String> cells = row.cells().stream().filter(cell -> !Numbers.isMissing(cell)).toList();
    if (cells.isEmpty() || stampColumn(row) >= 0) {
      return false;
    }
    List<String> numbers = cells.stream().filter(Numbers::isNumber).toList();
    if (numbers.isEmpty() || TimeColumns.isTimeName(first)) {
      return true;
    }
    boolean underHeader =
        !textSinceData.isEmpty()
            && textSinceData.get(textSinceData.size() - 1).width() == row.width();
    return countsUp(numbers)
        && (first.isEmpty()
            || (current.isEmpty() && !underHeader && numbers.size() < cells.size()));
  }

  /** Whether cells are 0, 1, 2 … or 1, 2, 3 …, as pandas names columns and rows. */
  public static boolean countsUp(List<String> cells) {
    int from = !cells.isEmpty() && cells.get(0).equals("1") ? 1 : 0;
    return cells.size() > 1
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(Integer.toString(from + i)));
  }

  private static int stampColumn(Row row) {
    return IntStream.range(0, row.width())
        .filter(column -> Stamp.parse(row.cell(column)) != null)
        .findFirst()
        .orElse(-1);
  }

  /** The last row of text names the columns, unless it gives the units of the row before it. */
  private static List<String> namesIn(List<Row> text) {
    if (text.isEmpty()) {
      return List.of();
    }
    Row last = text.get(text.size() - 1);
    Row before = text.get(Math.max(0, text.size() - 2));
    boolean units =
        before.line() + 1 == last.line()
            && before.width() >= last.width()
            && givesUnits(last, before);
    Row named = units ? before : last;
    List<String> names = new ArrayList<>();
    for (int i = 0; i < named.width(); i++) {
      String name = named.cell(i).replaceFirst("^#+\\s*", "").replaceAll("\\s+", " ");
      String unit = units ? last.cell(i).replaceAll("[()\\[\\]]", "") : "";
      names.add(unit.isEmpty() || name.isEmpty() ? name : name + " (" + unit + ")");
    }
    return names;
  }

  private static boolean givesUnits(Row row, Row before) {
    if (row.cells().stream().anyMatch(TimeColumns::isTimeName)
        && before.cells().stream().noneMatch(TimeColumns::isTimeName)) {
      return false;
    }
    return row.cells().stream()
        .anyMatch(cell -> UNIT_CELL.matcher(HeaderText.fold(cell)).matches());
  }

  private Table table(List<String> given, List<Row> rows) {
    int width = given.isEmpty() ? usualWidth(rows) : given.size();
    List<String> names =
        IntStream.range(0, width)
            .mapToObj(
                i -> i < given.size() && !given.get(i).isEmpty() ? given.get(i) : Table.unnamed(i))
            .toList();
    Table table = new Table(sheet, names, !given.isEmpty(), rows);
    // A header may leave its last column unnamed, but a decimal comma that spills over is no
    // column.
    if (table.headed() && table.mostly(width, cell -> Stamp.parse(cell) != null)) {
      return new Table(
          sheet,
          Stream.concat(names.stream(), Stream.of(Table.unnamed(width))).toList(),
          true,
          rows);
    }
    return table;
  }

  private static int usualWidth(List<Row> rows) {
    return rows.stream()
        .mapToInt(Row::width)
        .sorted()
        .skip(rows.size() * 3L / 4)
        .findFirst()
        .orElse(0);
  }
}
