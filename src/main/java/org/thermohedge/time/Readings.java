package org.thermohedge.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The values that a file holds, in order of time. Reading i stands for the epoch seconds
 * [starts[i], ends[i]); time that no reading stands for is a gap.
 */
public record Readings(long[] starts, long[] ends, double[] values) {
  private static final long HOUR = 3600;

  /** So many equal intervals in a row are a resolution, and not missing rows. */
  private static final int STEADY_RUN = 6;

  /** A stretch without readings, in epoch seconds: [start, end). */
  public record Gap(long start, long lastMissing, long end) {
    public double hours() {
      return (end - start) / (double) HOUR;
    }
  }

  /**
   * Readings that each last until the next is due. The resolution may change along the file, as it
   * does where a market went from hours to quarters.
   *
   * @param times strictly increasing
   * @param lengths in seconds where the file gives a reading's end, else 0
   * @param values NaN where missing
   */
  public static Readings at(long[] times, long[] lengths, double[] values) {
    long[] ends = new long[times.length];
    long usual = medianInterval(times);
    long due = usual;
    for (int i = 0; i < times.length; i++) {
      long interval = i + 1 < times.length ? times[i + 1] - times[i] : Long.MAX_VALUE;
      if (interval != due && interval <= Math.max(usual, 3 * HOUR) && isSteady(times, i)) {
        due = interval;
      } else if (interval == usual) {
        due = Math.max(due, usual);
      }
      long length = lengths[i] > 0 ? lengths[i] : due;
      ends[i] = times[i] + (interval <= length + length / 2 ? interval : length);
    }
    return new Readings(times, ends, values).present();
  }

  public static long medianInterval(long[] times) {
    if (times.length < 2) {
      return HOUR;
    }
    long[] intervals = new long[times.length - 1];
    Arrays.setAll(intervals, i -> times[i + 1] - times[i]);
    Arrays.sort(intervals);
    return intervals[(intervals.length - 1) / 2];
  }

  private static boolean isSteady(long[] times, int from) {
    return from + STEADY_RUN < times.length
        && IntStream.range(from + 1, from + STEADY_RUN)
            .allMatch(i -> times[i + 1] - times[i] == times[from + 1] - times[from]);
  }

  /** These readings without those that are NaN. */
  private Readings present() {
    int[] kept = IntStream.range(0, count()).filter(i -> !Double.isNaN(values[i])).toArray();
    return new Readings(
        Arrays.stream(kept).mapToLong(i -> starts[i]).toArray(),
        Arrays.stream(kept).mapToLong(i -> ends[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
  }

  public Readings earlierBy(long seconds) {
    return new Readings(
        Arrays.stream(starts).map(time -> time - seconds).toArray(),
        Arrays.stream(ends).map(time -> time - seconds).toArray(),
        values);
  }

  public int count() {
    return values.length;
  }

  public long start() {
    return starts[0];
  }

  public long end() {
    return ends[count() - 1];
  }

  public long lastStart() {
    return starts[count() - 1];
  }

  public long seconds(int reading) {
    return ends[reading] - starts[reading];
  }

  public long usualSeconds() {
    return count() == 1 ? seconds(0) : medianInterval(starts);
  }

  /** The last reading that starts at or before a time, or -1. */
  int latestAt(long time) {
    int found = Arrays.binarySearch(starts, time);
    return found >= 0 ? found : -found - 2;
  }

  boolean gapFollows(int reading) {
    return reading + 1 < count() && ends[reading] < starts[reading + 1];
  }

  public List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    for (int i = 0; i < count(); i++) {
      if (gapFollows(i)) {
        gaps.add(new Gap(ends[i], Math.max(ends[i], starts[i + 1] - seconds(i)), starts[i + 1]));
      }
    }
    return gaps;
  }
}
