package org.thermohedge.series;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.thermohedge.input.BadInputException;

/** A file of one quantity over time. Immutable. */
public final class SeriesFile {
  private final Path file;
  private final Quantity quantity;
  private final Readings readings;
  private final boolean typical;

  private SeriesFile(Path file, Quantity quantity, Readings readings, boolean typical) {
    this.file = file;
    this.quantity = quantity;
    this.readings = readings;
    this.typical = typical;
  }

  /** Reads plain CSV or EPW. */
  public static SeriesFile read(Path file, Quantity quantity, ReadOptions options) {
    List<List<String>> rows = Plain.rows(file);
    if (rows.get(0).get(0).equals("LOCATION")) {
      long start =
          LocalDate.of(2025, 1, 1).atStartOfDay().toEpochSecond(ZoneOffset.UTC)
              - (long) (3600 * Plain.number(rows.get(0).get(8)));
      double[] values =
          rows.stream()
              .skip(8)
              .mapToDouble(r -> Plain.number(r.get(quantity == Quantity.TEMPERATURE ? 6 : 13)))
              .toArray();
      return new SeriesFile(
          file,
          quantity,
          Readings.at(
              LongStream.range(0, values.length).map(h -> start + 3600 * h).toArray(), values),
          true);
    }
    int column = options.column() == null ? 1 : rows.get(0).indexOf(options.column());
    return new SeriesFile(
        file,
        quantity,
        Readings.at(
            rows.stream().skip(1).mapToLong(r -> Plain.time(r.get(0))).toArray(),
            rows.stream().skip(1).mapToDouble(r -> Plain.number(r.get(column))).toArray()),
        false);
  }

  /** One line on how the file was read. */
  public String description() {
    return file + ": " + readings.count() + " values of " + quantity.noun();
  }

  /** The time of the first value. */
  public Instant first() {
    return Instant.ofEpochSecond(readings.start());
  }

  /** The time of the last value. */
  public Instant last() {
    return Instant.ofEpochSecond(readings.starts()[readings.count() - 1]);
  }

  /** Whether the file is laid on any year. */
  public boolean typicalYear() {
    return typical;
  }

  /** A value for every step. */
  public TimeSeries onto(TimeGrid grid, Consumer<String> notices) {
    if (grid.start().isBefore(first()) || grid.end().getEpochSecond() > readings.end()) {
      throw new BadInputException(file + " does not cover " + grid.start() + " to " + grid.end());
    }
    return Resampling.of(quantity).filled(readings, grid);
  }

  /** NaN wherever there is no observation. */
  public TimeSeries history(TimeGrid grid) {
    return Resampling.of(quantity).measured(readings, grid);
  }
}
