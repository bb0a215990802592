package org.thermohedge.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.input.TextFile;

/** Every line of a file that is not blank, cut into cells; or the tables of a JSON file. */
public final class Sheet {
  private static final int LINES_TRIED = 60;
  private static final int PIECE = 1 << 16;
  private static final Pattern SPACES = Pattern.compile("[ \\t]+");
  private static final int LINES_OF_NOTES = 100;
  private static final Pattern JSON =
      Pattern.compile("\\s*+(?://.*+\\s*+){0,50}(\\{\\s*\"|\\[[\\s\\[]*\\{)");
  private static final Pattern MARKUP = Pattern.compile("\\s*(<[!?a-zA-Z]|```)");

  /** What stands between cells. Where two fit equally well, the earlier is taken. */
  enum Separator {
    TAB("\t", "tabs"),
    SEMICOLON(";", "semicolons"),
    COMMA(",", "commas"),
    BAR("|", "bars"),
    SPACES(" ", "spaces");

    private static final int CELLS_TRIED = 200;

    /** Spaces also stand inside dates, so they must do this many times better than the others. */
    private static final int HANDICAP_OF_SPACES = 4;

    private final String mark;
    private final String plural;

    Separator(String mark, String plural) {
      this.mark = mark;
      this.plural = plural;
    }

    /** The separator that cuts these lines into the most numbers and dates. */
    static Separator of(List<String> lines) {
      Separator best = COMMA;
      long most = 0;
      for (Separator candidate : values()) {
        long count = 0;
        for (String line : lines) {
          count += candidate.valuesIn(line);
        }
        if (count > most * (candidate == SPACES ? HANDICAP_OF_SPACES : 1)) {
          best = candidate;
          most = count;
        }
      }
      return best;
    }

    private long valuesIn(String line) {
      if (!line.contains(mark) && (this != SPACES || !line.contains("\t"))) {
        return 0;
      }
      String[] cells = line.strip().split(this == SPACES ? "\\s+" : "\\" + mark, CELLS_TRIED);
      long count = 0;
      for (String cell : cells) {
        String bare = cell.replace('"', ' ').strip();
        count += Stamp.parse(bare) != null || Numbers.isNumber(bare) ? 1 : 0;
      }
      return cells.length < 2 ? 0 : count;
    }

    String mark() {
      return mark;
    }

    String plural() {
      return plural;
    }
  }

  private record Extent(int lines, int characters, boolean quoted) {}

  private final Path file;
  private final Charset encoding;
  private final Separator separator;
  private final List<Row> rows;
  private final List<JsonTables.JsonTable> json;
  private @Nullable List<Table> tables;

  private Sheet(
      Path file,
      Charset encoding,
      Separator separator,
      List<Row> rows,
      List<JsonTables.JsonTable> json) {
    this.file = file;
    this.encoding = encoding;
    this.separator = separator;
    this.rows = rows;
    this.json = json;
  }

  public static Sheet read(Path file) {
    return read(file, lines -> {});
  }

  /**
   * The same for a file that has a lower limit on its lines, which {@code checkLines} holds before
   * any is parsed.
   */
  public static Sheet read(Path file, IntConsumer checkLines) {
    try {
      TextFile content = TextFile.read(file, Limit.TABLE_BYTES);
      if (isJson(file, content.reader())) {
        List<JsonTables.JsonTable> json = JsonTables.in(file, content.reader());
        return new Sheet(file, content.encoding(), Separator.COMMA, List.of(), json);
      }
      Extent extent = measure(file, content.reader());
      checkLines.accept(extent.lines());
      Separator separator = Separator.of(someLines(content.reader(), extent.characters()));
      return new Sheet(
          file,
          content.encoding(),
          separator,
          extent.quoted() || separator == Separator.SPACES
              ? unwrapped(file, split(file, content.reader(), separator), separator)
              : splitPlain(file, content.reader(), separator),
          List.of());
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    } catch (OutOfMemoryError e) {
      throw new BadInputException(
          file
              + " does not fit in Java's memory. "
              + TextFile.SHRINK
              + " Or give Java more, as in JAVA_OPTS=-Xmx4g.",
          e);
    }
  }

  public Path file() {
    return file;
  }

  /** None for JSON. */
  public List<Row> rows() {
    return rows;
  }

  Separator separator() {
    return separator;
  }

  public boolean isJson() {
    return !json.isEmpty();
  }

  /** The encoding and the separator, in words. */
  public String layout() {
    return encoding.name() + (isJson() ? ", JSON" : ", cells separated by " + separator.plural());
  }

  /** At least one table, the largest first. */
  public List<Table> tables() {
    if (tables == null) {
      tables = TableFinder.find(this, json);
    }
    return tables;
  }

  /** The largest table. */
  public Table table() {
    return tables().get(0);
  }

  /** The first lines that do not begin with a digit, as text; for JSON, the names. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (JsonTables.JsonTable block : json) {
      notes.add(String.join(",", block.names()));
    }
    for (Row row : rows.subList(0, Math.min(LINES_OF_NOTES, rows.size()))) {
      if (!row.startsWithDigit(0)) {
        notes.add(text(row));
      }
    }
    return notes;
  }

  /** A row as one line again. */
  public String text(Row row) {
    return String.join(separator == Separator.SPACES ? " " : ",", row.cells());
  }

  private static boolean isJson(Path file, Reader text) throws IOException {
    CharBuffer start = CharBuffer.allocate(PIECE);
    if (text.read(start) > 0 && MARKUP.matcher(start.flip()).lookingAt()) {
      throw new BadInputException(
          file + " holds XML, Markdown or a web page, not a table. Download it as CSV.");
    }
    return JSON.matcher(start).lookingAt();
  }

  /** Checks the limits in one pass that keeps nothing. */
  private static Extent measure(Path file, Reader text) throws IOException {
    char[] piece = new char[PIECE];
    int passed = 0;
    int lines = 0;
    int lineStart = 0;
    int longest = 0;
    char lastBreak = '\n';
    boolean quoted = false;
    for (int count = text.read(piece); count >= 0; count = text.read(piece)) {
      for (int i = 0; i < count; i++) {
        char c = piece[i];
        quoted |= c == '"';
        if (c == '\n' || c == '\r') {
          int length = passed + i - lineStart;
          lines += length == 0 && c == '\n' && lastBreak == '\r' ? 0 : 1;
          longest = Math.max(longest, length);
          lineStart = passed + i + 1;
          lastBreak = c;
        }
      }
      passed += count;
    }
    Limit.TABLE_LINES.check(lines, file.toString(), TextFile.SHRINK);
    Limit.LINE_LENGTH.check(
        Math.max(longest, passed - lineStart),
        file.toString(),
        "Check that the file is a table with a row on each line.");
    return new Extent(lines, passed, quoted);
  }

  /** The first lines, and as many again from all over the file. */
  private static List<String> someLines(BufferedReader text, int characters) throws IOException {
    List<String> some = new ArrayList<>();
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      some.add(line);
      if (some.size() >= LINES_TRIED && text.skip(characters / LINES_TRIED) > 0) {
        text.readLine();
      }
    }
    return some;
  }

  /** Without quotation marks a line is a row, which takes a fraction of a CSV parser's time. */
  private static List<Row> splitPlain(Path file, BufferedReader text, Separator separator)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    int number = 1;
    for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
      Row row = new Row(number, line, separator.mark().charAt(0));
      if (row.width() > Limit.TABLE_COLUMNS.most()) {
        Limit.TABLE_COLUMNS.check(row.width(), file + ":" + number, TextFile.SHRINK);
      }
      if (row.width() > 0) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static List<Row> split(Path file, BufferedReader text, Separator separator) {
    Reader cells =
        separator == Separator.SPACES
            ? new StringReader(
                text.lines()
                    .map(line -> SPACES.matcher(line.strip()).replaceAll(" "))
                    .collect(Collectors.joining("\n")))
            : text;
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator.mark())
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    List<Row> rows = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(cells, format)) {
      for (CSVRecord record : parser) {
        if (record.size() > Limit.TABLE_COLUMNS.most()) {
          Limit.TABLE_COLUMNS.check(record.size(), file + ":" + line, TextFile.SHRINK);
        }
        Row row = new Row(line, Arrays.asList(record.values()));
        if (row.width() > 0) {
          rows.add(row);
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          file + ":" + line + ": a quotation mark opens here and never closes. Remove it.", e);
    }
    return rows;
  }

  /** A spreadsheet that expected another separator saves each whole line as one quoted cell. */
  private static List<Row> unwrapped(Path file, List<Row> rows, Separator separator) {
    if (rows.isEmpty()
        || rows.stream().anyMatch(row -> row.width() > 1)
        || rows.stream()
            .allMatch(
                row -> !row.cell(0).contains(separator.mark()) || Numbers.isNumber(row.cell(0)))) {
      return rows;
    }
    StringBuilder text = new StringBuilder();
    int line = 1;
    for (Row row : rows) {
      text.append("\n".repeat(row.line() - line)).append(row.cell(0));
      line = row.line();
    }
    return split(file, new BufferedReader(new StringReader(text.toString())), separator);
  }
}
