package org.thermohedge.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.time.Readings;
import org.thermohedge.time.TimeGrid;

/** A file that a test has written, with the options to read it by. */
public record Written(Path file, ReadOptions options) {
  public static final ReadOptions PLAIN = ReadOptions.defaults(ZoneOffset.UTC, "weather.");

  public static Written in(Path folder, String text) {
    return in(folder, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Written in(Path folder, byte[] bytes) {
    try {
      return new Written(Files.write(folder.resolve("data.csv"), bytes), PLAIN);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static TimeGrid grid(String start, int stepMinutes, int count) {
    return new TimeGrid(
        OffsetDateTime.parse(start).toInstant(), Duration.ofMinutes(stepMinutes), count);
  }

  public Written column(String column) {
    return new Written(file, options.withColumn(column));
  }

  public Written unit(String unit) {
    return new Written(file, options.withUnit(unit));
  }

  public Written timezone(String zone) {
    return new Written(
        file,
        new ReadOptions(
            options.column(),
            options.unit(),
            ZoneId.of(zone),
            ZoneOffset.UTC,
            3,
            options.dateOrder(),
            "weather."));
  }

  public Written order(DateOrder order) {
    return new Written(
        file, new ReadOptions(null, null, null, ZoneOffset.UTC, 3, order, "weather."));
  }

  public SeriesFile read(Quantity quantity) {
    return SeriesFile.read(file, quantity, options);
  }

  /** Asserts the first time, the spacing and every value. */
  public void holds(Quantity quantity, String first, int stepMinutes, double... expected) {
    Readings readings = read(quantity).readings();
    TimeGrid grid = grid(first, stepMinutes, expected.length);
    assertThat(Arrays.stream(readings.starts()).mapToObj(Instant::ofEpochSecond))
        .containsExactlyElementsOf(IntStream.range(0, expected.length).mapToObj(grid::at).toList());
    assertThat(readings.values()).containsExactly(expected, within(1e-9));
  }

  public void isRefused(Quantity quantity, String... parts) {
    assertThatThrownBy(() -> read(quantity))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts)
        .hasMessageContaining("data.csv");
  }

  public Inspection inspect() {
    return Inspection.of(file, null, options);
  }

  public boolean isTypicalYear() {
    return read(Quantity.TEMPERATURE).typicalYear();
  }

  public static Instant first(SeriesFile file) {
    return Instant.ofEpochSecond(file.readings().start());
  }

  public static Instant last(SeriesFile file) {
    return Instant.ofEpochSecond(file.readings().lastStart());
  }
}
