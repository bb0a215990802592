package org.thermohedge.series.log;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.table.HeaderText;
import org.thermohedge.time.Course;
import org.thermohedge.time.Readings;

/**
 * The common times of a log's sensors.
 *
 * @param times in seconds, strictly increasing
 * @param stepSeconds the usual time from one to the next
 */
record LogGrid(long[] times, long stepSeconds) {
  private static final long SHORTEST_STEP_SECONDS = 60;
  private static final long LONGEST_STEP_SECONDS = 3600;
  private static final long MOST_STEPS = 5_000_000;

  /**
   * The table's own rows, or for sensors that log on change, even steps at the indoor sensor's
   * usual interval. Where all sensors are silent for longer than the longest gap, nothing was
   * recording, and there are no steps.
   */
  static LogGrid of(LoggedSensor indoor, List<LoggedSensor> all) {
    long[] own = indoor.timeline().times();
    long usual = Readings.medianInterval(own);
    if (!indoor.onChange()) {
      return new LogGrid(own, usual);
    }
    long step = Math.max(SHORTEST_STEP_SECONDS, Math.min(usual, LONGEST_STEP_SECONDS));
    long last = own[own.length - 1];
    if ((last - own[0]) / step > MOST_STEPS) {
      throw tooLong(indoor, last - own[0]);
    }
    long[] heard =
        all.stream().flatMapToLong(one -> Arrays.stream(one.timeline().times())).sorted().toArray();
    double longestSilence = 3600 * indoor.options().maxGapHours() + 2.0 * Math.max(step, usual);
    long[] times =
        LongStream.iterate(own[0], time -> time <= last, time -> time + step)
            .filter(
                time -> {
                  int next = -Arrays.binarySearch(heard, time) - 1;
                  return next < 0 || heard[next] - heard[next - 1] <= longestSilence;
                })
            .toArray();
    return new LogGrid(times, step);
  }

  private static BadInputException tooLong(LoggedSensor indoor, long seconds) {
    return indoor.refusal(
        "spans "
            + HeaderText.number(seconds / (365 * 86_400.0))
            + " years in "
            + indoor.name()
            + ". Correct any wrong date, or keep one season.");
  }

  double stepHours() {
    return stepSeconds / 3600.0;
  }

  /** An indoor sensor's value at each time. Before its first row it has none. */
  double[] instants(Course indoor) {
    Course course = indoor.withLastLooks();
    long first = course.times()[0];
    long last = course.times()[course.times().length - 1];
    return Arrays.stream(times)
        .mapToDouble(time -> time < first ? Double.NaN : course.at(Math.min(time, last)))
        .toArray();
  }

  /** The mean over each step. */
  double[] means(Course course) {
    if (!course.onChange()) {
      return course.values();
    }
    long end = Math.max(times[times.length - 1], course.times()[course.times().length - 1]);
    return means(Readings.held(course.times(), course.values(), end + stepSeconds));
  }

  /** The mean over as much of each step as the readings cover; NaN where they cover none. */
  double[] means(Readings readings) {
    double[] means = new double[times.length];
    int first = 0;
    for (int k = 0; k < times.length; k++) {
      long end = times[k] + stepSeconds;
      if (k + 1 < times.length && times[k + 1] < end + stepSeconds / 2) {
        end = times[k + 1];
      }
      while (first < readings.count() && readings.ends()[first] <= times[k]) {
        first++;
      }
      double integral = 0;
      long covered = 0;
      for (int i = first; i < readings.count() && readings.starts()[i] < end; i++) {
        long seconds = Math.min(end, readings.ends()[i]) - Math.max(times[k], readings.starts()[i]);
        integral += readings.values()[i] * seconds;
        covered += seconds;
      }
      means[k] = integral / covered;
    }
    return means;
  }
}
