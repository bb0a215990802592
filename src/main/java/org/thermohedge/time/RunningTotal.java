package org.thermohedge.time;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A meter's readings, with the slips of a real one: dips and stray values, restarts from 0, a
 * replacement, and gaps.
 */
public final class RunningTotal {
  private static final long HOUR = 3600;
  private static final long DAY = 24 * HOUR;

  /** A meter slips seldom, or else by little. Values that do neither are no meter's. */
  private static final int RISES_PER_SLIP = 20;

  private static final double SLIGHT_SHARE_OF_THE_RISE = 0.02;

  /** A meter that starts again each day has risen at least so often in between. */
  private static final int RISES_PER_RESTART = 4;

  private static final double RESTART_SHARE = 0.25;
  private static final int LONGEST_DIP = 3;

  /** Within a day a load may do nothing but rise, though not by this little of its size. */
  private static final double CREEPING_SHARE = 0.005;

  /** A count after a restart that is this much above any other rise is a new meter's old count. */
  private static final double IMPLAUSIBLE_RISE = 10;

  private final Course mended;
  private int rises;
  private int restarts;
  private int slips;
  private double risen;
  private double slipped;
  private double largestRise;

  private RunningTotal(Course course) {
    double[] written = course.present().toArray();
    int[] rows =
        IntStream.range(0, course.times().length)
            .filter(i -> !Double.isNaN(course.values()[i]))
            .toArray();
    double[] values = course.values().clone();
    int last = 0;
    while (last + 1 < written.length) {
      int next = afterSlip(written, last);
      for (int stray = last + 1; stray < next; stray++) {
        values[rows[stray]] = Double.NaN;
        slipped += Math.abs(written[stray] - written[last]);
      }
      slips += next > last + 1 ? 1 : 0;
      count(written[last], written[next]);
      last = next;
    }
    mended = course.with(values);
  }

  /** Empty if the values are not a meter's. */
  public static Optional<RunningTotal> of(Course course) {
    return Optional.of(new RunningTotal(course)).filter(RunningTotal::isMeter);
  }

  /** How often it fell without starting again from 0, or gave a stray value. */
  public int slips() {
    return slips;
  }

  /**
   * What it counts per hour, from each reading to the next.
   *
   * @param maxGapHours what it counted over a longer gap is left out, and not spread evenly
   */
  public Readings perHour(double maxGapHours) {
    Course looks = mended.withLastLooks();
    long[] times = looks.times();
    Readings total = Readings.held(times, looks.values(), times[times.length - 1] + 1);
    double longest = HOUR * maxGapHours + 1.5 * Readings.medianInterval(mended.times());
    double[] rates = new double[total.count()];
    Arrays.fill(rates, Double.NaN);
    for (int i = 0; i + 1 < total.count(); i++) {
      long seconds = total.starts()[i + 1] - total.starts()[i];
      double rise = rise(total.values()[i], total.values()[i + 1]);
      // An interval whose count is lost is best taken to be like the one before.
      double rate = Double.isNaN(rise) ? (i == 0 ? 0 : rates[i - 1]) : rise * HOUR / seconds;
      rates[i] = rate > 0 && seconds > longest ? Double.NaN : rate;
    }
    return Readings.held(total.starts(), rates, total.end());
  }

  /** NaN where a restart or a new meter has lost the count. */
  private double rise(double before, double after) {
    if (after >= before) {
      return after - before;
    }
    if (isRestart(before, after)) {
      return after > 0 && after <= IMPLAUSIBLE_RISE * largestRise ? after : Double.NaN;
    }
    return before - after > largestRise ? Double.NaN : 0;
  }

  private static boolean isRestart(double before, double after) {
    return after >= 0 && after < RESTART_SHARE * before;
  }

  private void count(double before, double after) {
    if (after > before) {
      rises++;
      risen += after - before;
      largestRise = Math.max(largestRise, after - before);
    } else if (isRestart(before, after)) {
      restarts++;
    } else if (after < before) {
      slips++;
      slipped += before - after;
    }
  }

  private boolean isMeter() {
    if (rises < RISES_PER_RESTART * (restarts + 1)) {
      return false;
    }
    long[] times = mended.times();
    boolean forADay = times[times.length - 1] - times[0] + Readings.medianInterval(times) >= DAY;
    boolean creeps = risen / rises < CREEPING_SHARE * mended.present().min().orElse(0);
    return (forADay || creeps)
        && (rises > RISES_PER_SLIP * slips || slipped < SLIGHT_SHARE_OF_THE_RISE * risen);
  }

  /** The reading that follows one, past any dip or spike after which the count goes on. */
  private static int afterSlip(double[] written, int last) {
    int next = last + 1;
    if (written[next] < written[last]) {
      return endOfDip(written, next);
    }
    boolean spike =
        next + 1 < written.length
            && written[last] > 0
            && written[last] <= written[next + 1]
            && written[next + 1] < written[next]
            && endOfDip(written, next + 1) == next + 1;
    return spike ? next + 1 : next;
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
