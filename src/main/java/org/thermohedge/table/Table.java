package org.thermohedge.table;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thermohedge.input.BadInputException;

/**
 * Named columns over rows of a sheet.
 *
 * @param names "column 3" and the like where the file gives none
 * @param headed whether the file has a header row
 */
public record Table(Sheet sheet, List<String> names, boolean headed, List<Row> rows) {
  private static final int ROWS_SAMPLED = 50;
  private static final int MOST_ROWS_ABOVE = 200;
  private static final Pattern UNNAMED = Pattern.compile("column \\d+|Unnamed: \\d+");
  private static final Pattern NUMBERED = Pattern.compile("(#|column )? ?(\\d{1,4})");
  private static final Predicate<String> TOTAL =
      HeaderText.anyOf(
          "(sub)?totals?|summe?|gesamt|totaal|mean|average|avg|mittel(wert)?|min(imum)?|max(imum)?");

  static String unnamed(int column) {
    return "column " + (column + 1);
  }

  /** How a user names a column by its number, whatever the names are. */
  public static String numbered(int column) {
    return "#" + (column + 1);
  }

  /** Whether a row that begins so is a comment or a summary, and no data. */
  public static boolean isRemark(String cell) {
    return (cell.startsWith("#") && !Numbers.isMissing(cell))
        || (cell.chars().anyMatch(Character::isLetter) && TOTAL.test(cell));
  }

  public Path file() {
    return sheet.file();
  }

  public String name(int column) {
    return names.get(column);
  }

  public boolean isUnnamed(int column) {
    return UNNAMED.matcher(name(column)).matches();
  }

  /** The columns that pass a test. */
  public List<Integer> columns(IntPredicate test) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      if (test.test(column)) {
        columns.add(column);
      }
    }
    return columns;
  }

  /** The first column whose {@link HeaderText#key} matches a pattern, or -1. */
  public int find(String keyPattern) {
    Pattern pattern = HeaderText.pattern(keyPattern);
    for (int column = 0; column < names.size(); column++) {
      if (pattern.matcher(HeaderText.key(name(column))).matches()) {
        return column;
      }
    }
    return -1;
  }

  public boolean has(String keyPattern) {
    return find(keyPattern) >= 0;
  }

  /** The first row's cell in the column that {@link #find} gives, unless that is empty. */
  public Optional<String> firstCell(String keyPattern) {
    int column = find(keyPattern);
    return column < 0
        ? Optional.empty()
        : Optional.of(rows.get(0).cell(column)).filter(cell -> !cell.isEmpty());
  }

  /** The unit of a price per so much energy, with the table's currency if it has one. */
  public String pricedPer(String energy) {
    return firstCell("currency").map(currency -> currency + "/").orElse("per ") + energy;
  }

  /**
   * The columns that a user may mean by a name or a part of one, else by a number from 1. After
   * "#", the number goes before any part of a name.
   */
  public List<Integer> matching(String wanted, Set<Integer> excluded) {
    List<Integer> open = columns(column -> !excluded.contains(column));
    List<Integer> named =
        HeaderText.matching(open.stream().map(this::name).toList(), wanted).stream()
            .map(open::get)
            .toList();
    Matcher number = NUMBERED.matcher(wanted);
    if (!number.matches()
        || (!named.isEmpty() && (number.group(1) == null || names.contains(wanted)))) {
      return named;
    }
    return open.stream().filter(column -> column + 1 == Integer.parseInt(number.group(2))).toList();
  }

  /**
   * The one column that a user means.
   *
   * @param option what the user set to {@code wanted}
   */
  public int column(String wanted, Set<Integer> excluded, String option) {
    List<Integer> found = matching(wanted, excluded);
    if (found.size() > 1) {
      throw refusal(
          "has several columns that match "
              + HeaderText.quote(wanted)
              + ": "
              + list(found)
              + ". Set "
              + option
              + " to a part of the name that only one has, or to its number: "
              + HeaderText.list(found.stream().map(Table::numbered).toList())
              + ".");
    }
    if (found.isEmpty()) {
      throw refusal(
          "has no column that matches "
              + HeaderText.quote(wanted)
              + ". Set "
              + option
              + " to a part of one of: "
              + list(columns(column -> !excluded.contains(column)))
              + ".");
    }
    return found.get(0);
  }

  /** Whether a column has different cells. */
  public boolean varies(int column) {
    String first = rows.get(0).cell(column);
    return rows.stream().anyMatch(row -> !row.cell(column).equals(first));
  }

  /**
   * The unit in a column's header, else in its cells, else in a column of units, else in the notes
   * round the table.
   *
   * @param affix what {@link NumberColumn} found in the cells
   */
  public Optional<Unit> unitOf(int column, String affix, Dimension dimension) {
    return dimension
        .unitIn(name(column))
        .or(() -> dimension.unitIn(affix))
        .or(() -> new UnitColumns(this).unitOf(column, dimension))
        .or(() -> new TableNotes(this).unitOf(column, dimension));
  }

  /** The names of some columns, for a message. */
  public String list(List<Integer> columns) {
    return HeaderText.list(columns.stream().map(this::name).toList());
  }

  /** Rows from all over the table, enough to tell what a column holds. */
  public List<Row> sample() {
    int count = Math.min(rows.size(), ROWS_SAMPLED);
    List<Row> sample = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      sample.add(rows.get((int) ((long) i * rows.size() / count)));
    }
    return sample;
  }

  /** Whether at least half of a column's sampled cells, leaving out missing ones, pass a test. */
  public boolean mostly(int column, Predicate<String> test) {
    int present = 0;
    int passed = 0;
    for (Row row : sample()) {
      if (!Numbers.isMissing(row.cell(column))) {
        present++;
        passed += test.test(row.cell(column)) ? 1 : 0;
      }
    }
    return present > 0 && passed * 2 >= present;
  }

  /** Titles, export details and the header, without any rows of data that were left out. */
  public List<Row> above() {
    int firstLine = rows.get(0).line();
    return sheet.rows().stream()
        .limit(MOST_ROWS_ABOVE)
        .takeWhile(row -> row.line() < firstLine)
        .filter(row -> !row.hasStamp() || row.width() < names.size())
        .toList();
  }

  /** Legends and footnotes. */
  List<Row> below() {
    int lastLine = rows.get(rows.size() - 1).line();
    List<Row> all = sheet.rows();
    int from = all.size();
    while (from > 0
        && all.size() - from < MOST_ROWS_ABOVE
        && all.get(from - 1).line() > lastLine
        && !all.get(from - 1).hasValue()) {
      from--;
    }
    return all.subList(from, all.size());
  }

  /** What a line such as "Unit: °F" above the table says, or a row of such labels and the next. */
  public Optional<String> detail(String labelPattern) {
    return new TableNotes(this).detail(labelPattern);
  }

  /** The one zone that a column of zones or the notes round the table give. */
  public Optional<ZoneId> statedZone() {
    int column = find("timezone|tz");
    return column >= 0 && !varies(column)
        ? Zones.stated(rows.get(0).cell(column))
        : new TableNotes(this).zone();
  }

  /** The same columns over other rows, of which there must be some. */
  public Table withRows(List<Row> kept) {
    if (kept.isEmpty()) {
      throw refusal("has no rows of data. Check that the download is complete.");
    }
    return new Table(sheet, names, headed, kept);
  }

  /**
   * Where tables stand side by side, each with its own times under the same name, the one that has
   * a column. The other cells are emptied, so that the columns keep their numbers.
   */
  public Table partWith(int column) {
    List<Integer> starts =
        names.stream()
            .filter(TimeColumns::isTimeName)
            .findFirst()
            .map(time -> columns(other -> name(other).equals(time)))
            .orElse(List.of());
    if (starts.size() < 2 || starts.get(1) == starts.get(0) + 1) {
      return this;
    }
    int from = starts.stream().skip(1).filter(start -> start <= column).reduce(0, Math::max);
    int to =
        starts.stream().skip(1).filter(start -> start > column).reduce(names.size(), Math::min);
    return withRows(
        rows.stream()
            .map(
                row ->
                    new Row(
                        row.line(),
                        IntStream.range(0, to).mapToObj(i -> i < from ? "" : row.cell(i)).toList()))
            .filter(row -> row.width() > 0)
            .toList());
  }

  Table withName(int column, String name) {
    List<String> renamed = new ArrayList<>(names);
    renamed.set(column, name);
    return new Table(sheet, renamed, headed, rows);
  }

  /** Renames the first column whose key matches a pattern, if there is one. */
  public Table withName(String keyPattern, String name) {
    int column = find(keyPattern);
    return column < 0 ? this : withName(column, name);
  }

  private static boolean hasUnit(String name) {
    return HeaderText.bracketed(name).stream().anyMatch(Dimension::isUnit);
  }

  /** Adds the unit that a publisher leaves out to the columns whose key matches a pattern. */
  public Table withUnit(String keyPattern, String unit) {
    List<String> renamed =
        names.stream()
            .map(
                name ->
                    HeaderText.key(name).matches(keyPattern) && !hasUnit(name)
                        ? name + " (" + unit + ")"
                        : name)
            .toList();
    return new Table(sheet, renamed, headed, rows);
  }

  /** Refuses a row that spills over the header, since its cells may have slipped. */
  public void checkWidths() {
    for (Row row : rows) {
      if (row.width() > names.size()) {
        throw refusal(
            row,
            "the row has "
                + row.width()
                + " cells, but the table has "
                + names.size()
                + " columns. Put quotes round any cell that contains "
                + sheet.separator().plural()
                + ", such as a number with a decimal comma, or name the extra column.");
      }
    }
  }

  /** A refusal that goes on from the file's name. */
  public BadInputException refusal(String predicate) {
    return new BadInputException(file() + " " + predicate);
  }

  public BadInputException refusal(Row row, String sentence) {
    return new BadInputException(file() + ":" + row.line() + ": " + sentence);
  }

  /** A refusal that goes on from a cell's text and column. */
  public BadInputException refusal(Row row, int column, String predicate) {
    return refusal(
        row,
        HeaderText.quote(row.cell(column))
            + " in "
            + (isUnnamed(column) ? "" : "column ")
            + (isUnnamed(column) ? name(column) : HeaderText.quote(name(column)))
            + " "
            + predicate);
  }
}
