package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.choice;
import static org.thermohedge.document.ValueType.file;
import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.document.Document;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.input.Sha256;
import org.thermohedge.scenario.model.ModelFile;
import org.thermohedge.series.ForecastFile;
import org.thermohedge.series.Quantity;
import org.thermohedge.series.SeriesFile;
import org.thermohedge.series.samples.SamplesFile;
import org.thermohedge.table.DateOrder;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.time.Readings;

/**
 * Opens the files that one scenario names, says how each was read, and remembers which they were.
 *
 * @hidden
 */
public final class DataFiles {
  /** Files already read, so that the variants of a scenario read each once. */
  static final class Cache {
    private final Map<List<Object>, Object> read = new ConcurrentHashMap<>();
    private final Map<Path, String> hashes = new ConcurrentHashMap<>();

    /** The hash of a file's content; for a folder, nothing; for what is not there, its path. */
    String hash(Path file) {
      return hashes.computeIfAbsent(
          file,
          path ->
              Files.isRegularFile(path)
                  ? Sha256.of(path)
                  : Files.isDirectory(path) ? "" : path.toString());
    }
  }

  /** The keys that name a table and say how to read it. */
  public static final Section TABLE = new Section();

  public static final Key<DocumentNode> FILE =
      TABLE.add("file", file(), "the file with the data, relative to this one");
  public static final Key<String> COLUMN =
      TABLE.add(
          "column",
          text().with("type", List.of("string", "integer")),
          "a unique part of the value column's name");
  public static final Key<String> UNIT =
      TABLE.add("unit", text(), "the unit, where the file does not say");
  public static final Key<ZoneId> TIMEZONE =
      TABLE.add("timezone", Times.ZONE, "the zone of stamps that have no offset");
  public static final Key<DateOrder> DATE_ORDER =
      TABLE.add(
          "date_order",
          choice(DateOrder.class),
          "the order of day and month, where the dates leave it open");

  /** The same for one value over time, whose gaps are filled. */
  public static final Section SERIES = new Section(TABLE);

  public static final Key<Double> MAX_GAP =
      SERIES
          .add("max_gap_hours", nonNegative(), "the longest gap that is filled")
          .orElse(ReadOptions.DEFAULT_MAX_GAP_HOURS);

  private final Cache cache;
  private final ZoneId timezone;
  private final Consumer<String> notices;
  private final Set<Path> opened = new LinkedHashSet<>();
  private final Map<List<Object>, Readings> held = new HashMap<>();
  private @Nullable Instant now;

  DataFiles(Cache cache, ZoneId timezone, Consumer<String> notices) {
    this.cache = cache;
    this.timezone = timezone;
    this.notices = notices;
  }

  List<Path> opened() {
    return List.copyOf(opened);
  }

  public SeriesFile series(DocumentNode node, String key, Quantity quantity) {
    ReadOptions options = options(node, key);
    Readings readings = held.isEmpty() ? null : held.get(List.of(FILE.at(node).text(), quantity));
    SeriesFile series =
        readings != null
            ? SeriesFile.of(FILE.at(node).text(), quantity, readings, options)
            : read(
                FILE.in(node),
                SeriesFile.class,
                List.of(quantity, options),
                file -> SeriesFile.read(file, quantity, options));
    notices.accept(key + ": " + series.description());
    return series;
  }

  /** From here on, {@code file: name} gives these readings of a quantity. */
  void hold(String name, Quantity quantity, Readings readings) {
    held.put(List.of(name, quantity), readings);
  }

  /** An archive; after {@link #planningAt}, also a plain table of times and values. */
  public ForecastFile forecasts(DocumentNode node, String key, Quantity quantity) {
    ReadOptions options = options(node, key);
    ForecastFile archive =
        read(
            FILE.at(node),
            ForecastFile.class,
            List.of(quantity, options, Optional.ofNullable(now)),
            file -> ForecastFile.read(file, quantity, options, now));
    notices.accept(key + ": " + archive.description());
    archive.notices().forEach(notices);
    return archive;
  }

  /** Whether the table that a node names has a column that could be a quantity. */
  public boolean offers(DocumentNode node, String key, Quantity quantity) {
    ReadOptions options = options(node, key);
    return read(
        FILE.at(node),
        Boolean.class,
        List.of(quantity, options),
        file -> ForecastFile.offers(file, quantity, options));
  }

  /** From here on, a plain table of times and values is one forecast, issued at this time. */
  void planningAt(Instant time) {
    now = time;
  }

  /** Whether {@link #planningAt} has been called. */
  boolean planning() {
    return now != null;
  }

  public SamplesFile samples(DocumentNode node) {
    SamplesFile samples = read(FILE.at(node), SamplesFile.class, "", SamplesFile::read);
    notices.accept("samples: " + samples.description());
    return samples;
  }

  ThermalModel model(DocumentNode name, OptionalInt stepMinutes) {
    Document.encodingNotice(name.file()).ifPresent(notices);
    return read(name, ThermalModel.class, stepMinutes, file -> ModelFile.read(file, stepMinutes));
  }

  /** Reads the file that a key names, once for each {@code how}, and counts it as opened. */
  <T> T read(DocumentNode name, Class<T> type, Object how, Function<Path, T> reader) {
    Path file = name.file();
    opened.add(file);
    return once(List.of(file, type, how), type, () -> reader.apply(file));
  }

  /** What all variants of a scenario share. The reader must not call this again. */
  <T> T once(List<Object> key, Class<T> type, Supplier<T> reader) {
    return type.cast(cache.read.computeIfAbsent(key, unused -> reader.get()));
  }

  private ReadOptions options(DocumentNode node, String key) {
    return new ReadOptions(
        COLUMN.ifIn(node).orElse(null),
        UNIT.ifIn(node).orElse(null),
        TIMEZONE.ifIn(node).orElse(null),
        timezone,
        MAX_GAP.in(node),
        DATE_ORDER.ifIn(node).orElse(null),
        key + ".");
  }
}
