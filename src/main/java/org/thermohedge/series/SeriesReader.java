package org.thermohedge.series;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Stamp;
import org.thermohedge.table.Table;
import org.thermohedge.table.TimeColumns;
import org.thermohedge.time.Readings;
import org.thermohedge.time.TypicalYear;

/** The one way from a table to a series: the times, then the values, then both in order. */
final class SeriesReader {
  private static final long LONGEST_YEAR = 366L * Stamp.DAY;

  private final List<String> notices = new ArrayList<>();
  private final TimeColumns timeColumns;
  private final SourceTable found;

  SeriesReader(SourceTable whole) {
    if (ForecastReader.isLongForm(whole.table())) {
      throw whole
          .table()
          .refusal(
              "is an archive of forecasts, with many values for each time. Give it as forecast.file, and a file of observations here.");
    }
    this.timeColumns = TimeColumns.require(whole.table());
    this.found = whole.atOnePlace(timeColumns.dated(whole.table()));
  }

  /** What the unit or the columns show the file to hold. */
  Optional<Quantity> evidentQuantity() {
    ReadOptions options = found.options();
    String unit = options.unit();
    Optional<Quantity> ofUnit = unit == null ? Optional.empty() : Quantity.measuredIn(unit);
    if (ofUnit.isPresent()) {
      return ofUnit;
    }
    if (options.column() != null) {
      String name =
          found
              .table()
              .name(
                  found
                      .table()
                      .column(options.column(), timeColumns.columns(), options.option("column")));
      return Quantity.measuredIn(name).or(() -> Quantity.named(name));
    }
    return Arrays.stream(Quantity.values())
        .filter(
            quantity ->
                found.publishedColumn(quantity) >= 0
                    || !ColumnChoice.candidates(found.table(), timeColumns.columns(), quantity)
                        .isEmpty())
        .findFirst()
        .or(
            () ->
                found.table().names().stream()
                    .map(Quantity::measuredIn)
                    .flatMap(Optional::stream)
                    .findFirst());
  }

  SeriesFile read(Quantity quantity) {
    Table table = found.table();
    Source source = found.source();
    ReadOptions options = found.options();
    int column = found.valueColumn(timeColumns.columns(), quantity);
    RowTimes times =
        RowTimes.of(
            source.adjust(new TimeReader(timeColumns).read(table, source, options), quantity),
            source,
            options,
            notices::add);
    Timeline timeline = new Timeline(table, times.seconds());
    ValueColumn values = ValueColumn.read(table, column, quantity, timeline.rowHours(), options);
    times.checkSkipped(values.values(), options);
    notices.addAll(values.notices());
    Readings readings = readings(timeline, times, values);
    if (readings.count() == 0) {
      throw table.refusal(
          "has no values in column "
              + HeaderText.quote(values.name())
              + ". Check the download, or set "
              + options.option("column")
              + " to another column.");
    }
    if (source.marksEnd(quantity, values.name())
        || (quantity != Quantity.TEMPERATURE && timeColumns.marksEnd(table))) {
      readings = readings.earlierBy(Readings.medianInterval(timeline.times()));
    }
    TypicalYear typical = source.mayBeTypicalYear(table) ? typicalYear(times, values) : null;
    boolean monthsOfManyYears = readings.end() - readings.start() > LONGEST_YEAR;
    Provenance provenance =
        new Provenance(table.sheet(), source.title(), values, times.phrase(), notices);
    return typical != null && monthsOfManyYears
        ? new SeriesFile(provenance, quantity, options, typical.year(), false, typical)
        : new SeriesFile(provenance, quantity, options, readings, true, typical);
  }

  private Readings readings(Timeline timeline, RowTimes times, ValueColumn values) {
    double[] merged = timeline.merge(values.values(), Timeline.adviceOn(times, found.options()));
    return Readings.at(timeline.times(), timeline.longest(times.local().lengths()), merged);
  }

  private @Nullable TypicalYear typicalYear(RowTimes times, ValueColumn values) {
    if (!(times.zone().normalized() instanceof ZoneOffset offset)) {
      return null;
    }
    return TypicalYear.intoOneYear(times.seconds(), offset)
        .map(
            seconds ->
                new TypicalYear(
                    readings(new Timeline(found.table(), seconds), times, values), offset))
        .orElse(null);
  }
}
