package org.thermohedge.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The trimmed cells of one line. They share one string, because a file can have millions. */
public final class Row {
  private final int line;
  private final String text;
  private final int[] ends;

  public Row(int line, List<String> cells) {
    StringBuilder joined = new StringBuilder();
    int[] allEnds = new int[cells.size()];
    int width = 0;
    for (int i = 0; i < allEnds.length; i++) {
      String cell =
          cells.get(i).replace('\u00A0', ' ').replace('\u202F', ' ').replace('\uFEFF', ' ').strip();
      allEnds[i] = joined.append(cell).length();
      width = cell.isEmpty() ? width : i + 1;
    }
    this.line = line;
    this.text = joined.toString();
    this.ends = Arrays.copyOf(allEnds, width);
  }

  /** The line in the file, from 1. */
  public int line() {
    return line;
  }

  /** The number of cells up to the last that is not empty. */
  public int width() {
    return ends.length;
  }

  /** Empty beyond the row's end. */
  public String cell(int column) {
    return column < ends.length
        ? text.substring(column == 0 ? 0 : ends[column - 1], ends[column])
        : "";
  }

  public List<String> cells() {
    return IntStream.range(0, width()).mapToObj(this::cell).toList();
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
