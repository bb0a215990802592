package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * A log cut at its long gaps into stretches that can each be simulated: every row has its outdoor
 * temperature, heat and sunshine, and the first has an indoor temperature.
 */
public final class Log {
  private static final double HOURS_ROUNDING = 1e-6;

  private final List<String> zones;
  private final List<List<LogRow>> stretches;
  private final double stepHours;
  private final int bridged;

  private Log(List<String> zones, List<List<LogRow>> stretches, double stepHours, int bridged) {
    this.zones = zones;
    this.bridged = bridged;
    this.stretches = stretches;
    this.stepHours = stepHours;
  }

  /**
   * Takes rows in order of time, at any spacing.
   *
   * @param zones the names of {@link LogRow#zones}
   * @param maxGapHours how long past its usual step a value may stand in for missing ones
   */
  public static Log of(List<String> zones, List<LogRow> rows, double maxGapHours) {
    double stepHours =
        new Median()
            .evaluate(
                IntStream.range(1, rows.size())
                    .mapToDouble(k -> rows.get(k).hours() - rows.get(k - 1).hours())
                    .toArray());
    double longestHold = stepHours + maxGapHours + HOURS_ROUNDING;
    double[][] drives = rows.stream().map(LogRow::drives).toArray(double[][]::new);
    for (int column = 0; drives.length > 0 && column < drives[0].length; column++) {
      hold(rows, drives, column, longestHold);
    }
    List<List<LogRow>> stretches = new ArrayList<>();
    List<LogRow> stretch = new ArrayList<>();
    int bridged = 0;
    for (int k = 0; k < rows.size(); k++) {
      LogRow row = rows.get(k).withDrives(drives[k]);
      boolean driven = row.driven();
      if (driven && !stretch.isEmpty() && endsGap(rows.get(k - 1), rows.get(k), stepHours)) {
        bridged++;
      }
      if (driven && (row.measured() || !stretch.isEmpty())) {
        stretch.add(row);
      }
      if (!driven || k + 1 == rows.size() || rows.get(k + 1).hours() - row.hours() > longestHold) {
        if (stretch.stream().filter(LogRow::measured).count() > 1) {
          stretches.add(stretch);
        }
        stretch = new ArrayList<>();
      }
    }
    return new Log(zones, stretches, stepHours, bridged);
  }

  private static boolean endsGap(LogRow before, LogRow row, double stepHours) {
    return row.driven() && (!before.driven() || row.hours() - before.hours() > 1.5 * stepHours);
  }

  /** Fills a column's short gaps with the value before them. */
  private static void hold(List<LogRow> rows, double[][] drives, int column, double longestHours) {
    int last = -1;
    for (int k = 0; k < drives.length; k++) {
      if (!Double.isNaN(drives[k][column])) {
        if (last >= 0 && rows.get(k).hours() - rows.get(last).hours() <= longestHours) {
          for (int gap = last + 1; gap < k; gap++) {
            drives[gap][column] = drives[last][column];
          }
        }
        last = k;
      }
    }
  }

  /** The names of the zones that are logged. */
  List<String> zones() {
    return zones;
  }

  /** Whether it has any sunshine. */
  boolean sunlit() {
    return rows().anyMatch(row -> row.solar() > 0);
  }

  /** What has been done about gaps, if there are any; it reads on from the log's name. */
  public Optional<String> gapNotice() {
    if (stretches.size() <= 1 && bridged == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "has gaps. Short ones, bridged with the value before them: "
            + bridged
            + ". Long ones, after which the simulation starts anew: "
            + Math.max(0, stretches.size() - 1)
            + ". --max-gap-hours sets which are short.");
  }

  /** The usual time between rows. */
  double stepHours() {
    return stepHours;
  }

  /** The parts between long gaps. */
  List<List<LogRow>> stretches() {
    return stretches;
  }

  /** In order of time. */
  public Stream<LogRow> rows() {
    return stretches.stream().flatMap(List::stream);
  }

  /** Of its size, so cooling counts too. */
  double meanHeatKw() {
    return rows()
        .mapToDouble(row -> Arrays.stream(row.heatsKw()).map(Math::abs).sum())
        .average()
        .orElse(0);
  }

  /** A first guess at the whole building's heat loss in kW/K. */
  double roughHeatLoss() {
    double kelvin =
        rows()
            .filter(LogRow::measured)
            .mapToDouble(row -> Math.abs(row.indoor() - row.outdoor()))
            .average()
            .orElse(0);
    return meanHeatKw() / Math.max(1, kelvin);
  }

  /** From the first usable row to the end of the last one's step. */
  public double spanHours() {
    return endHours() - rows().mapToDouble(LogRow::hours).min().orElse(endHours());
  }

  /** The time of the first measurement in the last so many hours; infinite if there is none. */
  double startOfLast(double hours) {
    double from = endHours() - hours - HOURS_ROUNDING;
    return rows()
        .filter(row -> row.measured() && row.hours() >= from)
        .mapToDouble(LogRow::hours)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double endHours() {
    return rows().mapToDouble(row -> row.hours() + stepHours).max().orElse(0);
  }

  /** The same with other sunshine. */
  Log withSolar(ToDoubleFunction<LogRow> solar) {
    return withRows(row -> row.withSolar(solar.applyAsDouble(row)));
  }

  /** The same with each heater's heat spread evenly over each day. */
  Log withEvenHeat() {
    Map<Long, double[]> means = new HashMap<>();
    rows()
        .collect(Collectors.groupingBy(Log::day))
        .forEach(
            (day, rows) ->
                means.put(
                    day,
                    IntStream.range(0, rows.get(0).heatsKw().length)
                        .mapToDouble(
                            i ->
                                rows.stream().mapToDouble(row -> row.heatsKw()[i]).sum()
                                    / rows.size())
                        .toArray()));
    return withRows(row -> row.withHeats(means.getOrDefault(day(row), row.heatsKw())));
  }

  private static long day(LogRow row) {
    return (long) (row.hours() / 24);
  }

  private Log withRows(UnaryOperator<LogRow> change) {
    return new Log(
        zones,
        stretches.stream().map(rows -> rows.stream().map(change).toList()).toList(),
        stepHours,
        bridged);
  }

  Log before(double hours) {
    Predicate<LogRow> early = row -> row.hours() < hours;
    return new Log(
        zones,
        stretches.stream()
            .map(stretch -> stretch.stream().takeWhile(early).toList())
            .filter(stretch -> !stretch.isEmpty())
            .toList(),
        stepHours,
        bridged);
  }

  /** This log, or if it has over twice so many rows, a copy with neighbouring ones merged. */
  Log thinned(int enoughRows, double coarsestHours) {
    double hours = Math.min(coarsestHours, stepHours * rows().count() / enoughRows);
    return hours < 2 * stepHours
        ? this
        : new Log(
            zones,
            stretches.stream().map(stretch -> merged(stretch, hours)).toList(),
            hours,
            bridged);
  }

  private static List<LogRow> merged(List<LogRow> rows, double hours) {
    List<LogRow> merged = new ArrayList<>();
    int from = 0;
    for (int to = 1; to < rows.size(); to++) {
      LogRow first = rows.get(from);
      if (rows.get(to).measured()
          && rows.get(to).hours() - first.hours() >= hours - HOURS_ROUNDING) {
        merged.add(first.withDrives(meanDrives(rows.subList(from, to + 1))));
        from = to;
      }
    }
    merged.add(rows.get(from));
    return merged;
  }

  /** The means over the time from the first row to the last. */
  private static double[] meanDrives(List<LogRow> rows) {
    double hours = rows.get(rows.size() - 1).hours() - rows.get(0).hours();
    double[] means = new double[rows.get(0).drives().length];
    for (int k = 1; k < rows.size(); k++) {
      double share = (rows.get(k).hours() - rows.get(k - 1).hours()) / hours;
      double[] drives = rows.get(k - 1).drives();
      Arrays.setAll(means, j -> means[j] + share * drives[j]);
    }
    return means;
  }
}
