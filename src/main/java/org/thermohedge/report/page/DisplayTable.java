package org.thermohedge.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A table for people. A terminal shows its {@link #text}, and a {@link Page} shows it as HTML. */
public record DisplayTable(List<String> header, List<List<String>> rows) {
  /** Whether it has nothing but the rows' names. */
  public boolean isEmpty() {
    return rows.isEmpty() || header.size() < 2;
  }

  /** Its lines, each ended: the first column to the left, the others to the right. */
  public String text() {
    List<List<String>> lines = Stream.concat(Stream.of(header), rows.stream()).toList();
    int[] widths = new int[header.size()];
    Arrays.setAll(
        widths, column -> lines.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> row : lines) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.append(column == 0 ? row.get(column) + padding : "  " + padding + row.get(column));
      }
      text.append(line.toString().stripTrailing()).append(System.lineSeparator());
    }
    return text.toString();
  }
}
