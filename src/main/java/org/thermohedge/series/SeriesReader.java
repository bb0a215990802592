package org.thermohedge.series;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.SensorTable;
import org.thermohedge.table.Stamp;
import org.thermohedge.table.Table;
import org.thermohedge.table.TimeColumns;
import org.thermohedge.time.Readings;
import org.thermohedge.time.TypicalYear;

/** The one way from a table to a series: the times, then the values, then both in order. */
final class SeriesReader {
  private static final long LONGEST_YEAR = 366L * Stamp.DAY;
  private static final long SHORTEST_DAY = 23 * 3600;

  /** Rows come at a steady pace if this share of their intervals is about the usual one. */
  private static final double STEADY_SHARE = 0.8;

  private static final Predicate<String> WITH_TAXES =
      HeaderText.anyOf(
          "(inc|in[ck]l\\w*|with|mit|med|con|sis) ?(vat|tax\\w*|btw|mwst|ust|steuern?|moms|mva|alv|[ti]va)|brutto\\w*|gross|ttc");

  private final TimeColumns timeColumns;
  private final PublishedTable found;

  /** The table with a column option for each register, where the user's names several. */
  private final List<PublishedTable> registers;

  private final PublishedTable dated;

  /** The rows of every sensor, where the table has a row for each sensor and time. */
  private final @Nullable Table allSensors;

  /** One column's series, and whether it is the rise of a meter's running total. */
  private record Read(SeriesFile series, boolean fromTotal) {}

  SeriesReader(PublishedTable whole) {
    this(whole, true);
  }

  private SeriesReader(PublishedTable whole, boolean joinRegisters) {
    if (whole.isPlain() && ArchiveHeader.isLongForm(whole.table())) {
      throw whole
          .table()
          .refusal(
              "is an archive of forecasts, with many values for each time. Give it as forecast.file, and a file of observations here.");
    }
    this.timeColumns = TimeColumns.require(whole.table());
    this.dated =
        new PublishedTable(whole.publisher(), timeColumns.dated(whole.table()), whole.options());
    this.registers =
        joinRegisters
            ? Registers.named(dated, timeColumns).stream().map(dated::withColumn).toList()
            : List.of();
    PublishedTable first = registers.isEmpty() ? dated : registers.get(0);
    PublishedTable place = RowLabels.of(first, timeColumns).map(RowLabels::picked).orElse(first);
    Optional<SensorTable> sensors = SensorTable.of(place.table());
    this.found = sensors.isPresent() ? place.ofOneSensor(sensors.get()) : place;
    this.allSensors = sensors.isPresent() ? place.table() : null;
  }

  /** For a user who has not said what the file holds. */
  QuantityChoice quantityChoice() {
    return new QuantityChoice(found, timeColumns.columns());
  }

  SeriesFile read(Quantity quantity) {
    if (registers.isEmpty()) {
      return readOne(quantity).series();
    }
    return quantity == Quantity.ELECTRICITY
        ? sumOfRegisters()
        : new SeriesReader(dated, false).read(quantity);
  }

  /** Beside a running total, a constant is a register that was not in use. */
  private SeriesFile sumOfRegisters() {
    List<Read> all =
        registers.stream()
            .map(register -> new SeriesReader(register, false).readOne(Quantity.ELECTRICITY))
            .toList();
    boolean totals = all.stream().anyMatch(Read::fromTotal);
    List<SeriesFile> parts = new ArrayList<>();
    for (Read read : all) {
      if (read.fromTotal() == totals) {
        parts.add(read.series());
      } else if (!isConstantEnergy(read.series().readings())) {
        throw dated
            .table()
            .refusal(
                "has registers of which only some read as running totals; %s does not. Export a longer time, or set %s to one register."
                    .formatted(
                        HeaderText.quote(read.series().provenance().column()),
                        dated.options().option("column")));
      }
    }
    return SeriesFile.sum(
        parts,
        "%s: %d registers that match %s are joined."
            .formatted(
                dated.table().file(),
                all.size(),
                HeaderText.quote(String.valueOf(dated.options().column()))));
  }

  private static boolean isConstantEnergy(Readings kw) {
    double first = kw.values()[0] * kw.seconds(0);
    return IntStream.range(0, kw.count())
        .allMatch(i -> Math.abs(kw.values()[i] * kw.seconds(i) - first) <= 1e-12 * Math.abs(first));
  }

  private Read readOne(Quantity quantity) {
    List<String> notices = new ArrayList<>();
    Paging.warning(found.table().sheet()).ifPresent(notices::add);
    Table table = found.table();
    Publisher publisher = found.publisher();
    ReadOptions options = found.options();
    int column = found.valueColumn(timeColumns.columns(), quantity);
    RowTimes times =
        RowTimes.of(
            publisher.adjust(localTimes(table), options),
            publisher,
            RowTimes.ONE_SERIES,
            options,
            notices::add);
    publisher
        .caution(table, column, options)
        .ifPresent(caution -> notices.add(table.file() + " " + caution));
    Timeline timeline = new Timeline(table, times.seconds());
    long[] lengths = timeline.longest(times.local().lengths());
    long rowSeconds =
        lengths.length > 0 && lengths[0] > 0
            ? lengths[0]
            : Readings.medianInterval(timeline.times());
    Timing timing = timing(quantity, column, timeline.times(), rowSeconds);

    ValueColumn values = ValueColumn.read(table, column, quantity, rowSeconds / 3600.0, options);
    times.checkSkipped(values.values(), options);
    notices.addAll(values.notices());
    Readings written = readings(timeline, times, values, timing);
    if (written.count() == 0) {
      throw table.refusal(
          "has no values in column "
              + HeaderText.quote(values.name())
              + ". Check the download, or set "
              + options.option("column")
              + " to another column.");
    }
    ValueDoubts doubts = new ValueDoubts(table, values, quantity, options, notices::add);
    Optional<String> unit =
        doubts.settle(
            written,
            times.zoneOr(Objects.requireNonNullElse(options.timezone(), options.fallbackZone())),
            publisher);
    if (unit.isPresent()) {
      values =
          ValueColumn.read(
              table, column, quantity, rowSeconds / 3600.0, options.withUnit(unit.get()));
      written = readings(timeline, times, values, timing);
    }

    ElectricityDoubts.Power power =
        quantity == Quantity.ELECTRICITY
            ? new ElectricityDoubts(table, values, options, notices::add).power(written, rowSeconds)
            : new ElectricityDoubts.Power(written, false);
    // A total is read at its row's time, whatever interval the row is for.
    long shift = power.fromTotal() ? 0 : shift(timing, quantity, times, rowSeconds);
    Readings readings = power.kw().laterBy(shift);
    TypicalYear typical =
        publisher.mayBeTypicalYear(table) ? typicalYear(times, values, timing, shift) : null;
    boolean ownDates =
        typical == null
            || (publisher.givesYears() && readings.end() - readings.start() <= LONGEST_YEAR);
    Provenance provenance =
        new Provenance(table.sheet(), found.format(), values, times.phrase(), notices);
    SeriesFile series =
        new SeriesFile(
            provenance,
            quantity,
            options,
            new SeriesFile.Dated(
                typical == null || ownDates ? readings : typical.readings(),
                ownDates,
                typical,
                timing,
                Math.max(0, shift)),
            includesTaxes(column));
    return new Read(series, power.fromTotal());
  }

  private boolean includesTaxes(int column) {
    String name = found.table().name(column);
    return WITH_TAXES.test(name) || found.publisher().includesTaxes(HeaderText.key(name));
  }

  private LocalTimes localTimes(Table table) {
    return new TimeReader(timeColumns).read(table, found.publisher().dateOrder(), found.options());
  }

  private Timing timing(Quantity quantity, int column, long[] times, long rowSeconds) {
    Table table = found.table();
    if (allSensors != null
        && (HeaderText.key(table.name(timeColumns.date())).matches("last(changed|updated)")
            || !isSteady(times, rowSeconds))) {
      return Timing.UNTIL_NEXT;
    }
    Optional<Timing> published =
        found.publisher().timing(HeaderText.key(table.name(column)), rowSeconds >= SHORTEST_DAY);
    if (published.isPresent()) {
      return published.get();
    }
    if (quantity == Quantity.TEMPERATURE) {
      return Timing.INSTANT;
    }
    return timeColumns.marksEnd(table) ? Timing.MEAN_BEFORE : Timing.MEAN_AFTER;
  }

  private static boolean isSteady(long[] times, long usual) {
    return IntStream.range(1, times.length)
            .filter(i -> Math.abs(times[i] - times[i - 1] - usual) * 10 <= usual)
            .count()
        >= STEADY_SHARE * (times.length - 1);
  }

  /**
   * From a row's time to where its value starts to count. An instant's sunshine stands for the
   * interval of the clock that it lies in.
   */
  private static long shift(Timing timing, Quantity quantity, RowTimes times, long rowSeconds) {
    return switch (timing) {
      case INSTANT ->
          quantity == Quantity.TEMPERATURE
              ? 0
              : -Math.floorMod(times.local().seconds()[0], rowSeconds);
      case INSTANT_AT_END -> rowSeconds;
      case MEAN_BEFORE -> -rowSeconds;
      case MEAN_AFTER, UNTIL_NEXT -> 0;
    };
  }

  private Readings readings(Timeline timeline, RowTimes times, ValueColumn values, Timing timing) {
    if (timing != Timing.UNTIL_NEXT) {
      double[] merged = timeline.merge(values.values(), Timeline.adviceOn(times, found.options()));
      return Readings.at(timeline.times(), timeline.longest(times.local().lengths()), merged);
    }
    // A sensor's last value holds for as long as any sensor goes on reporting.
    long[] own = timeline.times();
    long after = latest(localTimes(Objects.requireNonNull(allSensors))) - latest(times.local());
    return own.length == 0
        ? Readings.at(own, own, new double[0])
        : Readings.held(
            own,
            timeline.last(values.values()),
            own[own.length - 1] + Math.max(after, Readings.medianInterval(own)));
  }

  private static long latest(LocalTimes times) {
    return Arrays.stream(times.seconds()).max().orElse(0);
  }

  private @Nullable TypicalYear typicalYear(
      RowTimes times, ValueColumn values, Timing timing, long shift) {
    if (!(times.zone().normalized() instanceof ZoneOffset offset)) {
      return null;
    }
    return TypicalYear.intoOneYear(times.seconds(), offset)
        .map(
            seconds ->
                new TypicalYear(
                    readings(new Timeline(found.table(), seconds), times, values, timing),
                    offset,
                    shift))
        .orElse(null);
  }
}
