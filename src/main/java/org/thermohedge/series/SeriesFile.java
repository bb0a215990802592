package org.thermohedge.series;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.series.publisher.Timing;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Sheet;
import org.thermohedge.time.Readings;
import org.thermohedge.time.Resampling;
import org.thermohedge.time.TimeGrid;
import org.thermohedge.time.TypicalYear;

/** A file of one quantity over time, in any of the formats of docs/input-formats.md. Immutable. */
public final class SeriesFile {
  /** A logger stamps the value of 00:00 a moment later. */
  private static final long LATE_STAMP_SECONDS = 59;

  /**
   * The values of a file in time.
   *
   * @param ownDates false where the file has no years, or its months come from different ones
   * @param typical null where the readings stand only for their own dates
   * @param leadInSeconds how long a row has run when its value is read
   */
  record Dated(
      Readings readings,
      boolean ownDates,
      @Nullable TypicalYear typical,
      Timing timing,
      long leadInSeconds) {}

  private final Provenance provenance;
  private final Quantity quantity;
  private final ReadOptions options;
  private final Readings readings;
  private final boolean actualDates;
  private final @Nullable TypicalYear typical;
  private final Timing timing;
  private final long leadInSeconds;
  private final GridCover coverage;
  private final boolean includesTaxes;

  SeriesFile(
      Provenance provenance,
      Quantity quantity,
      ReadOptions options,
      Dated dated,
      boolean includesTaxes) {
    this.includesTaxes = includesTaxes;
    this.provenance = provenance;
    this.quantity = quantity;
    this.options = options;
    this.readings = dated.readings();
    this.actualDates = dated.ownDates();
    this.typical = dated.typical();
    this.timing = dated.timing();
    this.leadInSeconds = dated.leadInSeconds();
    this.coverage = new GridCover(provenance, quantity, options);
  }

  /**
   * Reads a file.
   *
   * @throws BadInputException if it is damaged, or leaves open what the options do not settle
   */
  public static SeriesFile read(Path file, Quantity quantity, ReadOptions options) {
    return new SeriesReader(PublishedTable.of(Sheet.read(file), quantity, options)).read(quantity);
  }

  /** Readings from elsewhere than a file, in the quantity's own unit, under a name for messages. */
  public static SeriesFile of(
      String name, Quantity quantity, Readings readings, ReadOptions options) {
    String unit = quantity.dimension().base().name();
    Provenance provenance =
        new Provenance(
            name,
            "served",
            "",
            quantity.noun(),
            unit,
            "(" + unit + ")",
            "times as served",
            List.of());
    Timing timing = quantity == Quantity.TEMPERATURE ? Timing.INSTANT : Timing.MEAN_AFTER;
    return new SeriesFile(
        provenance, quantity, options, new Dated(readings, true, null, timing, 0), false);
  }

  /** The sum of a meter's registers. */
  static SeriesFile sum(List<SeriesFile> registers, String notice) {
    SeriesFile first = registers.get(0);
    Readings sum =
        registers.stream().map(SeriesFile::readings).reduce(Readings::plus).orElseThrow();
    return new SeriesFile(
        Provenance.joined(registers.stream().map(SeriesFile::provenance).toList(), notice),
        first.quantity,
        first.options,
        new Dated(sum, true, null, first.timing, 0),
        false);
  }

  /** The name of a column of prices, if the file says that they have their taxes in them. */
  public Optional<String> taxedColumn() {
    return includesTaxes ? Optional.of(provenance.column()) : Optional.empty();
  }

  /** One line on how the file was read. */
  public String description() {
    String dates =
        actualDates
            ? " from " + coverage.span(readings.start(), readings.lastStart())
            : " of a typical year";
    return provenance.describe(
        readings.count()
            + (timing == Timing.UNTIL_NEXT
                ? " values that each hold until the next,"
                : " values every " + HeaderText.duration(readings.usualSeconds()))
            + dates);
  }

  /** Whether the file can be laid on the dates of any year. */
  boolean typicalYear() {
    return typical != null;
  }

  /**
   * A value for every step, with short gaps filled.
   *
   * @param notices hears of what was assumed or filled
   * @throws BadInputException if the file does not cover the grid, or has too long a gap in it
   */
  public double[] onto(TimeGrid grid, Consumer<String> notices) {
    provenance.notices().forEach(notices);
    Readings laid = readings;
    if (typical != null && !(actualDates && covers(readings, grid))) {
      laid = typical.over(grid);
      if (actualDates) {
        notices.accept(
            provenance.file()
                + " is dated "
                + coverage.span(readings.start(), readings.lastStart())
                + ". It is laid on the scenario's dates as a typical year.");
      }
    }
    if (!covers(laid, grid)) {
      throw coverage.tooShort(readings, grid);
    }
    coverage.checkGaps(laid.laterBy(-leadInSeconds), grid, resampling(), notices);
    if (timing == Timing.UNTIL_NEXT) {
      coverage.noticeLongHold(readings, grid, notices);
    }
    return resampling().filled(laid, grid);
  }

  /**
   * The same for a plan, which may look past the file's end: there its last 24 hours repeat.
   *
   * @throws BadInputException if the file begins after the grid, or ended a day before it
   */
  public double[] ontoRepeatingLastDay(TimeGrid grid, Consumer<String> notices) {
    long end = grid.end().getEpochSecond();
    if (typical == null
        && !covers(readings, new TimeGrid(grid.start(), grid.step(), 0))
        && readings.start() > grid.start().getEpochSecond()) {
      throw coverage.notYet(readings);
    }
    if (typical != null || covers(readings, grid)) {
      return onto(grid, notices);
    }
    notices.accept(coverage.endOfPlan(readings, grid));
    Dated longer =
        new Dated(
            readings.repeatingLastDay(end + leadInSeconds), true, null, timing, leadInSeconds);
    return new SeriesFile(provenance, quantity, options, longer, includesTaxes).onto(grid, notices);
  }

  /**
   * What had been observed by the end of each step, and NaN elsewhere. It never refuses or fills.
   */
  public double[] history(TimeGrid grid) {
    boolean ownDates =
        actualDates
            && readings.start() - leadInSeconds < grid.end().getEpochSecond()
            && grid.start().getEpochSecond() < readings.end();
    return resampling().measured(typical == null || ownDates ? readings : typical.over(grid), grid);
  }

  /** A station that reports at 00:52 covers the hour from 00:00, but a price has to have begun. */
  private boolean covers(Readings laid, TimeGrid grid) {
    if (laid.count() == 0) {
      return false;
    }
    long grace =
        quantity == Quantity.TEMPERATURE
            ? Math.min(laid.seconds(0), grid.step().toSeconds()) - 1
            : LATE_STAMP_SECONDS;
    return laid.start() - leadInSeconds - grace <= grid.start().getEpochSecond()
        && grid.end().getEpochSecond() <= laid.end() - leadInSeconds;
  }

  Provenance provenance() {
    return provenance;
  }

  /** What a value stands for, counted from the time that it is shown at. */
  String valueIsFor() {
    if (timing == Timing.UNTIL_NEXT) {
      return "the time until its sensor's next row";
    }
    return resampling() == Resampling.INTERPOLATE
        ? "that instant"
        : "the interval that starts then";
  }

  Readings readings() {
    return readings;
  }

  private Resampling resampling() {
    boolean instant = timing == Timing.INSTANT || timing == Timing.INSTANT_AT_END;
    return instant && quantity == Quantity.TEMPERATURE ? Resampling.INTERPOLATE : Resampling.HOLD;
  }
}
