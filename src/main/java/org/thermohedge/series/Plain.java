package org.thermohedge.series;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import org.thermohedge.input.Limit;
import org.thermohedge.input.TextFile;

/** Comma-separated rows with ISO 8601 stamps. */
final class Plain {
  private Plain() {}

  static List<List<String>> rows(Path file) {
    return TextFile.read(file, Limit.TABLE_BYTES)
        .text()
        .lines()
        .filter(l -> !l.isBlank())
        .map(l -> List.of(l.split(",", -1)))
        .toList();
  }

  static long time(String cell) {
    return OffsetDateTime.parse(cell.replace(' ', 'T')).toEpochSecond();
  }

  static double number(String cell) {
    return cell.isBlank() ? Double.NaN : Double.parseDouble(cell);
  }
}
