package org.thermohedge.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.thermohedge.input.Digits;

/** A table in which no text can become a spreadsheet formula. */
public final class Csv implements Closeable {
  static final CSVFormat FORMAT = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private static final int DIGITS = 12;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  /** A spreadsheet may also start a new cell after a semicolon or a tab. */
  private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+@-])");

  private final CSVPrinter printer;

  Csv(Path file, List<String> header) throws IOException {
    printer = new CSVPrinter(Files.newBufferedWriter(file), FORMAT);
    row(header);
  }

  /** Writes numbers and texts. A number that is not finite leaves its cell empty. */
  public void row(List<?> cells) throws IOException {
    printer.printRecord(cells.stream().map(Csv::cell));
  }

  /** One row as text, with its line's end. */
  static String line(List<?> cells) {
    return FORMAT.format(cells.stream().map(Csv::cell).toArray()) + "\n";
  }

  private static String cell(Object value) {
    if (value instanceof Number number) {
      return Digits.significant(number.doubleValue(), DIGITS);
    }
    String text = value.toString();
    return NUMBER.matcher(text).matches() ? text : FORMULA.matcher(text).replaceAll("$1'");
  }

  @Override
  public void close() throws IOException {
    printer.close();
  }
}
