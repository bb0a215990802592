package org.thermohedge.series;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.input.TextFile;

/** Every line of a file that is not blank, cut into cells. */
record Sheet(Path file, Charset encoding, Separator separator, List<Row> rows) {
  private static final int LINES_TRIED = 60;
  private static final Pattern SPACES = Pattern.compile("[ \\t]+");
  private static final Pattern MARKUP = Pattern.compile("\\s*(\\{\\s*\"|\\[\\s*\\{|<[!?a-zA-Z])");
  private static final String SHRINK = "Cut the file down to what you need.";

  static Sheet read(Path file) {
    try {
      TextFile content = TextFile.read(file, Limit.TABLE_BYTES);
      String text = content.text();
      if (MARKUP.matcher(text).lookingAt()) {
        throw new BadInputException(
            file + " holds JSON, XML or a web page, not a table. Download it as CSV.");
      }
      Separator separator = Separator.of(someLines(text, countLines(file, text)));
      return new Sheet(
          file,
          content.encoding(),
          separator,
          unwrapped(file, split(file, text, separator), separator));
    } catch (OutOfMemoryError e) {
      throw new BadInputException(
          file
              + " does not fit in Java's memory. "
              + SHRINK
              + " Or give Java more, as in JAVA_OPTS=-Xmx4g.",
          e);
    }
  }

  /** The encoding and the separator, in words. */
  String layout() {
    return encoding.name() + ", cells separated by " + separator.plural();
  }

  /** Checks the limits in one pass that allocates nothing. */
  private static int countLines(Path file, String text) {
    int lines = 0;
    int lineStart = 0;
    int longest = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r') {
        lines += c == '\n' && i > 0 && text.charAt(i - 1) == '\r' ? 0 : 1;
        lineStart = i + 1;
      }
      longest = Math.max(longest, i + 1 - lineStart);
    }
    Limit.TABLE_LINES.check(lines, file.toString(), SHRINK);
    Limit.LINE_LENGTH.check(
        longest, file.toString(), "Check that the file is a table with a row on each line.");
    return lines;
  }

  /** The first lines, and as many again from all over the file. */
  private static List<String> someLines(String text, int lineCount) {
    List<String> some = new ArrayList<>();
    int stride = lineCount / LINES_TRIED + 1;
    Iterator<String> lines = text.lines().iterator();
    for (int i = 0; lines.hasNext(); i++) {
      String line = lines.next();
      if (i < LINES_TRIED || i % stride == 0) {
        some.add(line);
      }
    }
    return some;
  }

  private static List<Row> split(Path file, String text, Separator separator) {
    String cells =
        separator == Separator.SPACES
            ? text.lines()
                .map(line -> SPACES.matcher(line.strip()).replaceAll(" "))
                .collect(Collectors.joining("\n"))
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
          Limit.TABLE_COLUMNS.check(record.size(), file + ":" + line, SHRINK);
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
    return split(file, text.toString(), separator);
  }
}
