package org.thermohedge.series;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thermohedge.series.publisher.FileZone;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Table;
import org.thermohedge.table.TimeColumns;

/**
 * The instant of each row, across clock changes.
 *
 * @param seconds since the epoch, or {@link #SKIPPED} for a time that the clock jumped over
 */
public record RowTimes(LocalTimes local, ZoneId zone, long[] seconds) {
  static final long SKIPPED = Long.MIN_VALUE;
  static final IntToLongFunction ONE_SERIES = row -> 0;

  /** Reads the times of a {@link TimeColumns#dated} table that is no publisher's. */
  public static RowTimes read(
      Table table, TimeColumns columns, ReadOptions options, Consumer<String> notices) {
    return of(
        new TimeReader(columns).read(table, Publisher.NONE.dateOrder(), options),
        Publisher.NONE,
        ONE_SERIES,
        options,
        notices);
  }

  /**
   * Reads times on the clock that the user, the file or the scenario gives.
   *
   * @param series which one a row belongs to; each has the repeated hour twice
   */
  static RowTimes of(
      LocalTimes local,
      Publisher publisher,
      IntToLongFunction series,
      ReadOptions options,
      Consumer<String> notices) {
    ZoneId zone =
        local.needZone()
            ? FileZone.find(local, publisher).settle(local, options, notices)
            : ZoneOffset.UTC;
    ZoneRules rules = zone.getRules();
    long[] seconds = new long[local.seconds().length];
    Map<List<Long>, List<Integer>> repeatedHours = new LinkedHashMap<>();
    for (int row = 0; row < seconds.length; row++) {
      if (local.offsets()[row] != LocalTimes.NO_OFFSET) {
        seconds[row] = local.seconds()[row] - local.offsets()[row];
        continue;
      }
      LocalDateTime time = clockTime(local, row);
      ZoneOffsetTransition change = rules.getTransition(time);
      seconds[row] =
          change != null && change.isGap() ? SKIPPED : time.toEpochSecond(rules.getOffset(time));
      if (change != null && change.isOverlap()) {
        repeatedHours
            .computeIfAbsent(
                List.of(change.toEpochSecond(), series.applyAsLong(row)),
                unused -> new ArrayList<>())
            .add(row);
      }
    }
    RowTimes times = new RowTimes(local, zone, seconds);
    if (!repeatedHours.isEmpty()) {
      times.separate(repeatedHours.values(), notices);
    }
    return times;
  }

  private static LocalDateTime clockTime(LocalTimes local, int row) {
    return LocalDateTime.ofEpochSecond(local.seconds()[row], 0, ZoneOffset.UTC);
  }

  /** Tells the two passes through each repeated hour apart by the order of the rows. */
  private void separate(Collection<List<Integer>> repeatedHours, Consumer<String> notices) {
    long[] clock = local.seconds();
    long rising =
        IntStream.range(1, clock.length).filter(row -> clock[row] > clock[row - 1]).count();
    long falling =
        IntStream.range(1, clock.length).filter(row -> clock[row] < clock[row - 1]).count();
    for (List<Integer> rows : repeatedHours) {
      if (falling > rising) {
        Collections.reverse(rows);
      }
      moveSecondPass(rows);
    }
    if (Math.min(rising, falling) * 4 > rising + falling) {
      notices.accept(
          local.table().file()
              + " has its rows in no order of time, so in the hour that the clock repeats they are taken in the order of the file.");
    }
  }

  private void moveSecondPass(List<Integer> rows) {
    long[] clock = local.seconds();
    Map<Long, Long> occurrences =
        rows.stream().collect(Collectors.groupingBy(row -> clock[row], Collectors.counting()));
    Map<Long, Integer> seen = new HashMap<>();
    boolean turnedBack = false;
    long previous = Long.MIN_VALUE;
    for (int row : rows) {
      turnedBack |= clock[row] < previous;
      previous = clock[row];
      long total = occurrences.getOrDefault(clock[row], 1L);
      int nth = seen.merge(clock[row], 1, Integer::sum);
      // More than two rows at one time are overlapping downloads, each with both passes.
      if (total == 1 ? turnedBack : nth % 2 == 0) {
        seconds[row] =
            clockTime(local, row).atZone(zone).withLaterOffsetAtOverlap().toEpochSecond();
      }
    }
  }

  /** Refuses a value at a time that never was. An empty row there is only a placeholder. */
  public void checkSkipped(double[] values, ReadOptions options) {
    for (int row = 0; row < seconds.length; row++) {
      if (seconds[row] == SKIPPED && !Double.isNaN(values[row])) {
        throw local
            .table()
            .refusal(
                local.table().rows().get(row),
                HeaderText.time(local.seconds()[row], ZoneOffset.UTC)
                    + " has a value, but clocks in "
                    + HeaderText.zone(zone)
                    + " skipped that time. If the file keeps no summer time, set "
                    + options.option("timezone")
                    + " to UTC or to a fixed offset such as +01:00.");
      }
    }
  }

  /**
   * The region that the times were read in; else the one given, or if that is UTC, their own
   * offset.
   */
  ZoneId zoneOr(ZoneId otherwise) {
    if (!(zone instanceof ZoneOffset)) {
      return zone;
    }
    if (!otherwise.normalized().equals(ZoneOffset.UTC)) {
      return otherwise;
    }
    return local.offsets()[0] == LocalTimes.NO_OFFSET
        ? zone
        : ZoneOffset.ofTotalSeconds(local.offsets()[0]);
  }

  /** How the times were read. */
  String phrase() {
    return local.needZone()
        ? "times read as " + HeaderText.zone(zone)
        : "times with their own offsets";
  }
}
