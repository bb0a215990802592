package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * A log cut at its long gaps into stretches that can each be simulated: every row has its outdoor
 * temperature, heat and sunshine, and the first has its indoor temperature.
 */
public final class Log {
  private static final double HOURS_ROUNDING = 1e-6;

  private final List<List<LogRow>> stretches;
  private final double stepHours;
  private final int bridged;

  private Log(List<List<LogRow>> stretches, double stepHours, int bridged) {
    this.bridged = bridged;
    this.stretches = stretches;
    this.stepHours = stepHours;
  }

  /**
   * Takes rows in order of time, at any spacing.
   *
   * @param maxGapHours how long past its usual step a value may stand in for missing ones
   */
  public static Log of(List<LogRow> rows, double maxGapHours) {
    double stepHours =
        new Median()
            .evaluate(
                IntStream.range(1, rows.size())
                    .mapToDouble(k -> rows.get(k).hours() - rows.get(k - 1).hours())
                    .toArray());
    double longestHold = stepHours + maxGapHours + HOURS_ROUNDING;
    double[] outdoor = held(rows, LogRow::outdoor, longestHold);
    double[] heat = held(rows, LogRow::heatKw, longestHold);
    double[] solar = held(rows, LogRow::solar, longestHold);
    List<List<LogRow>> stretches = new ArrayList<>();
    List<LogRow> stretch = new ArrayList<>();
    int bridged = 0;
    for (int k = 0; k < rows.size(); k++) {
      LogRow row =
          new LogRow(rows.get(k).hours(), rows.get(k).indoor(), outdoor[k], heat[k], solar[k]);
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
    return new Log(stretches, stepHours, bridged);
  }

  private static boolean endsGap(LogRow before, LogRow row, double stepHours) {
    return row.driven() && (!before.driven() || row.hours() - before.hours() > 1.5 * stepHours);
  }

  /** A column with its short gaps filled by the value before them. */
  private static double[] held(
      List<LogRow> rows, ToDoubleFunction<LogRow> column, double longestHours) {
    double[] values = rows.stream().mapToDouble(column).toArray();
    int last = -1;
    for (int k = 0; k < values.length; k++) {
      if (!Double.isNaN(values[k])) {
        if (last >= 0 && rows.get(k).hours() - rows.get(last).hours() <= longestHours) {
          Arrays.fill(values, last, k, values[last]);
        }
        last = k;
      }
    }
    return values;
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

  /** The parts between long gaps. */
  List<List<LogRow>> stretches() {
    return stretches;
  }

  Stream<LogRow> rows() {
    return stretches.stream().flatMap(List::stream);
  }

  /** Of its size, so cooling counts too. */
  double meanHeatKw() {
    return rows().mapToDouble(row -> Math.abs(row.heatKw())).average().orElse(0);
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

  Log before(double hours) {
    Predicate<LogRow> early = row -> row.hours() < hours;
    return new Log(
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
            stretches.stream().map(stretch -> merged(stretch, hours)).toList(), hours, bridged);
  }

  private static List<LogRow> merged(List<LogRow> rows, double hours) {
    List<LogRow> merged = new ArrayList<>();
    int from = 0;
    for (int to = 1; to < rows.size(); to++) {
      LogRow first = rows.get(from);
      if (rows.get(to).measured()
          && rows.get(to).hours() - first.hours() >= hours - HOURS_ROUNDING) {
        List<LogRow> block = rows.subList(from, to + 1);
        merged.add(
            new LogRow(
                first.hours(),
                first.indoor(),
                mean(block, LogRow::outdoor),
                mean(block, LogRow::heatKw),
                mean(block, LogRow::solar)));
        from = to;
      }
    }
    merged.add(rows.get(from));
    return merged;
  }

  /** The mean over the time from the first row to the last. */
  private static double mean(List<LogRow> rows, ToDoubleFunction<LogRow> column) {
    double integral = 0;
    for (int k = 1; k < rows.size(); k++) {
      LogRow row = rows.get(k - 1);
      integral += column.applyAsDouble(row) * (rows.get(k).hours() - row.hours());
    }
    return integral / (rows.get(rows.size() - 1).hours() - rows.get(0).hours());
  }
}
