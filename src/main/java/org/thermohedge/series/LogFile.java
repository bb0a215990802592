package org.thermohedge.series;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Measurements from a building. */
public final class LogFile {
  private final List<List<String>> rows;

  private LogFile(List<List<String>> rows) {
    this.rows = rows;
  }

  /** Reads a log whose first column is the time. */
  public static LogFile read(Path file, @Nullable String timeColumn, ReadOptions options) {
    return new LogFile(Plain.rows(file));
  }

  /** Each row's time since the first row. */
  public double[] seconds() {
    long start = Plain.time(rows.get(1).get(0));
    return rows.stream()
        .skip(1)
        .mapToDouble(r -> (double) (Plain.time(r.get(0)) - start))
        .toArray();
  }

  /** A column's values, NaN where missing. */
  public double[] column(String name, Quantity quantity, @Nullable String unit) {
    int column = rows.get(0).indexOf(name);
    return rows.stream().skip(1).mapToDouble(r -> Plain.number(r.get(column))).toArray();
  }

  /** The unit that a column's header gives. */
  public Optional<String> statedUnit(String name) {
    return rows.get(0).stream()
        .filter(h -> h.startsWith(name + " ("))
        .map(h -> h.substring(name.length() + 2, h.length() - 1))
        .findFirst();
  }
}
