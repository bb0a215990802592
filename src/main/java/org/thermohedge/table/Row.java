package org.thermohedge.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The trimmed cells of one line. They share one string, because a file can have millions. */
public final class Row {
  private final int line;
  private final String text;

  /** Where each cell starts and ends in the text. */
  private final int[] bounds;

  public Row(int line, List<String> cells) {
    StringBuilder joined = new StringBuilder();
    int[] all = new int[2 * cells.size()];
    for (int i = 0; i < cells.size(); i++) {
      all[2 * i] = joined.length();
      all[2 * i + 1] = joined.append(withPlainSpaces(cells.get(i)).strip()).length();
    }
    this.line = line;
    this.text = joined.toString();
    this.bounds = withoutEmptyEnd(all);
  }

  /** Cuts a line that has no quotation marks. */
  Row(int line, String written, char separator) {
    this.line = line;
    this.text = withPlainSpaces(written);
    int count = 1;
    for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
      count++;
    }
    int[] all = new int[2 * count];
    int next = 0;
    for (int i = 0; i < count; i++) {
      int from = next;
      int to = i == count - 1 ? text.length() : text.indexOf(separator, from);
      next = to + 1;
      while (from < to && Character.isWhitespace(text.charAt(from))) {
        from++;
      }
      while (from < to && Character.isWhitespace(text.charAt(to - 1))) {
        to--;
      }
      all[2 * i] = from;
      all[2 * i + 1] = to;
    }
    this.bounds = withoutEmptyEnd(all);
  }

  private static String withPlainSpaces(String text) {
    return text.replace('\u00A0', ' ').replace('\u202F', ' ').replace('\uFEFF', ' ');
  }

  private static int[] withoutEmptyEnd(int[] bounds) {
    int length = bounds.length;
    while (length > 0 && bounds[length - 2] == bounds[length - 1]) {
      length -= 2;
    }
    return length == bounds.length ? bounds : Arrays.copyOf(bounds, length);
  }

  /** The line in the file, from 1. */
  public int line() {
    return line;
  }

  /** The number of cells up to the last that is not empty. */
  public int width() {
    return bounds.length / 2;
  }

  /** Empty beyond the row's end. */
  public String cell(int column) {
    return column < width() ? text.substring(bounds[2 * column], bounds[2 * column + 1]) : "";
  }

  /** Whether a cell begins with a digit, as those of data do. */
  boolean startsWithDigit(int column) {
    return column < width()
        && bounds[2 * column] < bounds[2 * column + 1]
        && Character.isDigit(text.charAt(bounds[2 * column]));
  }

  public List<String> cells() {
    List<String> cells = new ArrayList<>(width());
    for (int column = 0; column < width(); column++) {
      cells.add(cell(column));
    }
    return cells;
  }

  /** The cells that are not empty. */
  List<String> filled() {
    return cells().stream().filter(cell -> !cell.isEmpty()).toList();
  }

  boolean hasStamp() {
    return cells().stream().anyMatch(cell -> Stamp.parse(cell) != null);
  }

  /** Whether any cell is a number or a date. */
  boolean hasValue() {
    return hasStamp() || cells().stream().anyMatch(Numbers::isNumber);
  }

  public Row with(int column, String cell) {
    return new Row(
        line,
        IntStream.range(0, Math.max(width(), column + 1))
            .mapToObj(i -> i == column ? cell : cell(i))
            .toList());
  }
}
