package org.thermohedge.series;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.series.samples.NumberedName;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.table.NumberColumn;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Stamp;
import org.thermohedge.table.Table;
import org.thermohedge.table.TimeColumns;
import org.thermohedge.time.ForecastIssue;
import org.thermohedge.time.Readings;

/**
 * Reads forecasts in long form (a row per issue and valid time, or per issue and lead) or in wide
 * form (a row per issue, a column per lead).
 */
final class ForecastReader {
  private static final double FURTHEST_LEAD_SECONDS = 400.0 * Stamp.DAY;

  /** A value, and the row that it came from. */
  private record Entry(long issued, long valid, double value, int row) {}

  private final List<String> notices = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<TimeColumns> dates;
  private final TimeColumns time;
  private final Table table;
  private final Quantity quantity;
  private final ReadOptions options;
  private @Nullable ValueColumn lastColumn;

  ForecastReader(Table whole, Quantity quantity, ReadOptions options) {
    this.quantity = quantity;
    this.dates = TimeColumns.singles(whole);
    this.time =
        ArchiveHeader.named(whole, dates, ArchiveHeader.ISSUED)
            .map(issued -> issued.completed(whole, List.of()))
            .orElseGet(() -> TimeColumns.require(whole));
    this.table = time.dated(whole);
    this.options = options;
  }

  ForecastFile read() {
    List<TimeColumns> others = dates.stream().filter(other -> other.date() != time.date()).toList();
    Provenance provenance;
    if (!others.isEmpty() && !ArchiveHeader.isWideForm(table)) {
      provenance =
          readPairs(ArchiveHeader.named(table, others, ArchiveHeader.VALID).orElse(others.get(0)));
    } else if (ArchiveHeader.leadColumn(table) >= 0) {
      provenance = readLeads(ArchiveHeader.leadColumn(table));
    } else {
      provenance = readWide();
    }
    if (entries.isEmpty()) {
      throw table.refusal(
          "has no values in " + HeaderText.quote(provenance.column()) + ". Check the download.");
    }
    Optional<String> unit =
        new ValueDoubts(table, Objects.requireNonNull(lastColumn), quantity, options, notices::add)
            .settle(byValidTime(), options.fallbackZone(), Publisher.NONE);
    if (unit.isPresent()) {
      ForecastReader again = new ForecastReader(table, quantity, options.withUnit(unit.get()));
      again.notices.addAll(notices);
      return again.read();
    }
    return new ForecastFile(provenance, issues());
  }

  /** One of the values for each time that is forecast. */
  private Readings byValidTime() {
    Map<Long, Double> values = new TreeMap<>();
    entries.forEach(entry -> values.merge(entry.valid(), entry.value(), Math::max));
    return Readings.at(
        values.keySet().stream().mapToLong(Long::longValue).toArray(),
        new long[values.size()],
        values.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private Provenance readPairs(TimeColumns other) {
    LocalTimes issuedClock = local(time);
    LocalTimes validClock = local(other);
    if (Arrays.stream(validClock.seconds()).average().orElse(0)
        < Arrays.stream(issuedClock.seconds()).average().orElse(0)) {
      if (ArchiveHeader.ISSUED.test(issuedClock.header())
          || ArchiveHeader.VALID.test(validClock.header())) {
        throw table.refusal(
            "has its valid times ("
                + HeaderText.quote(validClock.header())
                + ") before its issue times ("
                + HeaderText.quote(issuedClock.header())
                + "). Swap the two names.");
      }
      return readPairs(validClock, issuedClock, other);
    }
    return readPairs(issuedClock, validClock, other);
  }

  private Provenance readPairs(LocalTimes issuedClock, LocalTimes validClock, TimeColumns other) {
    RowTimes issued = resolve(issuedClock, row -> validClock.seconds()[row]);
    RowTimes valid = resolve(validClock, row -> issued.seconds()[row]);
    ValueColumn values =
        values(
            rowHours(
                IntStream.range(0, table.rows().size())
                    .mapToLong(row -> validClock.seconds()[row] - issuedClock.seconds()[row])),
            other.date(),
            ArchiveHeader.leadColumn(table));
    issued.checkSkipped(values.values(), options);
    valid.checkSkipped(values.values(), options);
    for (int row = 0; row < table.rows().size(); row++) {
      add(issued.seconds()[row], valid.seconds()[row], values.values()[row], row);
    }
    return new Provenance(
        table.sheet(), "forecasts in long form", values, issued.phrase(), notices);
  }

  private Provenance readLeads(int column) {
    double[] leads = NumberColumn.read(table, column).values();
    RowTimes times = resolve(local(time), row -> Double.doubleToLongBits(leads[row]));
    int unitSeconds = ArchiveHeader.leadUnitSeconds(table.name(column));
    ValueColumn values =
        values(
            rowHours(Arrays.stream(leads).mapToLong(lead -> Math.round(lead * unitSeconds))),
            column);
    times.checkSkipped(values.values(), options);
    boolean timeIsValid = timeIsValid();
    for (int row = 0; row < leads.length; row++) {
      if (!(leads[row] >= 0 && leads[row] * unitSeconds <= FURTHEST_LEAD_SECONDS)) {
        throw table.refusal(
            table.rows().get(row), column, "is not a lead. Give the hours ahead, from 0.");
      }
      addAtLead(
          times.seconds()[row],
          timeIsValid,
          Math.round(leads[row] * unitSeconds),
          values.values()[row],
          row);
    }
    return new Provenance(
        table.sheet(),
        "forecasts in long form",
        values,
        times.phrase() + leadPhrase(unitSeconds),
        notices);
  }

  private Provenance readWide() {
    List<NumberedName> leads = ArchiveHeader.leadFamily(table, time, quantity, options);
    RowTimes times = resolve(local(time), RowTimes.ONE_SERIES);
    int unitSeconds = ArchiveHeader.leadUnitSeconds(leads.get(0).family().replace('#', ' '));
    boolean timeIsValid = timeIsValid();
    double rowHours =
        rowHours(leads.stream().mapToLong(lead -> (long) lead.number() * unitSeconds));
    List<ValueColumn> columns =
        leads.stream().map(lead -> column(lead.column(), rowHours)).toList();
    for (int i = 0; i < leads.size(); i++) {
      double[] values = columns.get(i).values();
      times.checkSkipped(values, options);
      for (int row = 0; row < values.length; row++) {
        addAtLead(
            times.seconds()[row],
            timeIsValid,
            (long) leads.get(i).number() * unitSeconds,
            values[row],
            row);
      }
    }
    ValueColumn first = columns.get(0);
    ValueColumn all = first.named(first.name() + " … " + columns.get(columns.size() - 1).name());
    return new Provenance(
        table.sheet(),
        "forecasts in wide form",
        all,
        times.phrase() + leadPhrase(unitSeconds),
        notices);
  }

  private boolean timeIsValid() {
    return ArchiveHeader.VALID.test(table.name(time.date()));
  }

  private String leadPhrase(int unitSeconds) {
    return ", leads in units of "
        + HeaderText.duration(unitSeconds)
        + (timeIsValid() ? " before " : " after ")
        + HeaderText.quote(table.name(time.date()));
  }

  private LocalTimes local(TimeColumns columns) {
    return new TimeReader(columns).read(table, Publisher.NONE.dateOrder(), options);
  }

  private RowTimes resolve(LocalTimes local, IntToLongFunction series) {
    return RowTimes.of(local, Publisher.NONE, series, options, notices::add);
  }

  private ValueColumn values(double rowHours, int... otherTimeColumns) {
    Set<Integer> taken = new HashSet<>(time.columns());
    Arrays.stream(otherTimeColumns).forEach(taken::add);
    return column(ColumnChoice.choose(table, taken, quantity, options), rowHours);
  }

  private ValueColumn column(int column, double rowHours) {
    ValueColumn values = ValueColumn.read(table, column, quantity, rowHours, options);
    notices.addAll(values.notices());
    lastColumn = values;
    return values;
  }

  /** The time from one lead to the next, which an amount such as J/cm² is spread over. */
  private double rowHours(LongStream leadSeconds) {
    return quantity == Quantity.TEMPERATURE
        ? 1
        : Readings.medianInterval(leadSeconds.distinct().sorted().toArray()) / 3600.0;
  }

  private void addAtLead(long seconds, boolean timeIsValid, long lead, double value, int row) {
    add(timeIsValid ? seconds - lead : seconds, timeIsValid ? seconds : seconds + lead, value, row);
  }

  private void add(long issued, long valid, double value, int row) {
    if (!Double.isNaN(value)) {
      entries.add(new Entry(issued, valid, value, row));
    }
  }

  private List<ForecastIssue> issues() {
    Map<Long, List<Entry>> byIssue =
        entries.stream()
            .collect(Collectors.groupingBy(Entry::issued, TreeMap::new, Collectors.toList()));
    return byIssue.values().stream().map(this::issue).toList();
  }

  private ForecastIssue issue(List<Entry> forecast) {
    Map<Long, Entry> byValid = new TreeMap<>();
    for (Entry entry : forecast) {
      Entry earlier = byValid.put(entry.valid(), entry);
      if (earlier != null && earlier.value() != entry.value()) {
        throw Timeline.conflict(
            table, earlier.row(), entry.row(), earlier.value(), entry.value(), "");
      }
    }
    return new ForecastIssue(
        Instant.ofEpochSecond(forecast.get(0).issued()),
        byValid.values().stream().mapToLong(Entry::valid).toArray(),
        byValid.values().stream().mapToDouble(Entry::value).toArray());
  }
}
