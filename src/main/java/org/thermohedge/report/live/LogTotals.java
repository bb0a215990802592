package org.thermohedge.report.live;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.results.LiveLog.LogEntry;
import org.thermohedge.results.LiveLog.StepUse;

/**
 * The sums over some steps of a log.
 *
 * @param rooms how many of the zones, the first ones, are rooms
 */
record LogTotals(List<LogEntry> entries, int rooms) {
  double sum(ToDoubleFunction<LogEntry> part) {
    return entries.stream().mapToDouble(part).sum();
  }

  double hours() {
    return sum(LogEntry::hours);
  }

  double energyKwh(Function<LogEntry, StepUse> side) {
    return sum(entry -> side.apply(entry).powerKw() * entry.hours());
  }

  double modelCost(Function<LogEntry, StepUse> side) {
    return sum(entry -> side.apply(entry).modelCost());
  }

  /** Averaged over the rooms, in the steps that were measured. */
  double discomfortKh(Function<LogEntry, StepUse> side) {
    return IntStream.range(0, rooms).mapToDouble(zone -> outsideKh(side, zone)).average().orElse(0);
  }

  /** For a tank, only what it lacks. */
  double outsideKh(Function<LogEntry, StepUse> side, int zone) {
    return sum(
        entry -> {
          double celsius = side.apply(entry).zones()[zone];
          double kelvin =
              zone < rooms
                  ? entry.comfort().get(zone).violation(celsius)
                  : Math.max(0, entry.comfort().get(zone).min() - celsius);
          return Double.isNaN(celsius) ? 0 : kelvin * entry.hours();
        });
  }

  double unmeasuredHours(int zone) {
    return sum(entry -> Double.isNaN(entry.real().zones()[zone]) ? entry.hours() : 0);
  }

  /** The thermostat's copy starts level again after each gap, so each stretch's end counts. */
  double storedHeatValue() {
    return IntStream.range(0, entries.size())
        .filter(i -> !isFollowed(i))
        .mapToDouble(i -> entries.get(i).storedHeatValue())
        .sum();
  }

  boolean isFollowed(int entry) {
    return entry + 1 < entries.size()
        && entries.get(entry + 1).time().equals(entries.get(entry).until());
  }

  /** Measured less predicted, one step ahead. */
  double[] errors(int zone) {
    return entries.stream()
        .mapToDouble(entry -> entry.real().zones()[zone] - entry.predicted()[zone])
        .filter(Double::isFinite)
        .toArray();
  }

  /** The same for the prediction that nothing changes. */
  double[] changes(int zone) {
    return IntStream.range(0, entries.size())
        .filter(this::isFollowed)
        .mapToDouble(
            i -> entries.get(i + 1).real().zones()[zone] - entries.get(i).real().zones()[zone])
        .filter(Double::isFinite)
        .toArray();
  }

  /** NaN for no values. */
  static double rms(double[] values) {
    DoubleSummaryStatistics squares =
        Arrays.stream(values).map(value -> value * value).summaryStatistics();
    return Math.sqrt(squares.getSum() / squares.getCount());
  }
}
