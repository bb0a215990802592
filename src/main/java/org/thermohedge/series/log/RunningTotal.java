package org.thermohedge.series.log;

import java.util.Optional;
import java.util.stream.IntStream;
import org.thermohedge.time.Readings;

/** A meter's readings, with the slips of a real one, as what it counts per hour. */
final class RunningTotal {
  /** With more falls than this allows, restarts aside, the values are no meter's. */
  private static final int RISES_PER_SLIP = 20;

  private static final int LONGEST_DIP = 3;
  private static final double RESTART_SHARE = 0.25;

  private RunningTotal() {}

  /** Empty if the values are not a meter's. What it counted over a long gap is left out. */
  static Optional<Readings> ratesOf(Course course, double maxGapHours) {
    Optional<Course> mended = withoutSlips(course);
    if (mended.isEmpty()) {
      return Optional.empty();
    }
    Course looks = mended.get().withLastLooks();
    long[] times = looks.times();
    Readings total = Readings.held(times, looks.values(), times[times.length - 1] + 1);
    if (!total.isRunningTotal()) {
      return Optional.empty();
    }
    Readings rates = total.risePerHour();
    double longest = 3600 * maxGapHours + 1.5 * Readings.medianInterval(course.times());
    double[] perHour = new double[total.count()];
    perHour[rates.count()] = Double.NaN;
    for (int i = 0; i < rates.count(); i++) {
      // A restart at 0 loses the interval before it, which is best taken to be like the last.
      boolean lost = i > 0 && total.values()[i + 1] == 0 && total.values()[i] > 0;
      double rate = lost ? perHour[i - 1] : rates.values()[i];
      perHour[i] = rate > 0 && rates.seconds(i) > longest ? Double.NaN : rate;
    }
    return Optional.of(Readings.held(total.starts(), perHour, total.end()));
  }

  /**
   * Leaves out the readings of a dip, after which the count goes on from where it was, and carries
   * the count over any other fall that is no restart, as when a meter is replaced.
   */
  private static Optional<Course> withoutSlips(Course course) {
    double[] written = course.present().toArray();
    int[] at =
        IntStream.range(0, course.times().length)
            .filter(i -> !Double.isNaN(course.values()[i]))
            .toArray();
    double[] values = course.values().clone();
    int rises = 0;
    int slips = 0;
    double carried = 0;
    int last = 0;
    for (int i = 1; i < written.length; i = last + 1) {
      int next = written[i] < written[last] ? endOfDip(written, i) : i;
      IntStream.range(i, next).forEach(dip -> values[at[dip]] = Double.NaN);
      slips += next > i ? 1 : 0;
      if (written[next] >= written[last]) {
        rises += written[next] > written[last] ? 1 : 0;
      } else if (written[next] < RESTART_SHARE * written[last]) {
        carried = 0;
      } else {
        carried += written[last] - written[next];
        slips++;
      }
      // Rounding in what is carried must not look like a fall.
      values[at[next]] =
          carried == 0 ? written[next] : Math.max(written[next] + carried, values[at[last]]);
      last = next;
    }
    return rises > RISES_PER_SLIP * slips ? Optional.of(course.with(values)) : Optional.empty();
  }

  /** The first reading that is back at the count before a fall; the fall itself if it lasts. */
  private static int endOfDip(double[] written, int fall) {
    int next = fall;
    while (next < written.length && written[next] == 0) {
      next++;
    }
    // A meter that cannot be reached is often logged as 0, for any length of time.
    int furthest = next > fall ? next : fall + LONGEST_DIP;
    return IntStream.rangeClosed(next, Math.min(furthest, written.length - 1))
        .filter(i -> written[i] >= written[fall - 1])
        .findFirst()
        .orElse(fall);
  }
}
