package org.thermohedge.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values that a file holds, in order of time. Reading i stands for the epoch seconds
 * [starts[i], ends[i]); time that no reading stands for is a gap.
 */
public record Readings(long[] starts, long[] ends, double[] values) {
  private static final long HOUR = 3600;
  private static final long DAY = 24 * HOUR;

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

  /**
   * Readings that were logged on change, so that each holds until the next however long that takes.
   *
   * @param times strictly increasing
   * @param values NaN from where the sensor was unavailable
   * @param end until when the last one holds; after the last time
   */
  public static Readings held(long[] times, double[] values, long end) {
    long[] ends = new long[times.length];
    Arrays.setAll(ends, i -> i + 1 < times.length ? times[i + 1] : end);
    return new Readings(times, ends, values).present();
  }

  public static long medianInterval(long[] times) {
    if (times.length < 2) {
      return HOUR;
    }
    long[] intervals = new long[times.length - 1];
    for (int i = 0; i < intervals.length; i++) {
      intervals[i] = times[i + 1] - times[i];
    }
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
    Builder kept = new Builder(count());
    for (int i = 0; i < count(); i++) {
      if (!Double.isNaN(values[i])) {
        kept.add(starts[i], ends[i], values[i]);
      }
    }
    return kept.build();
  }

  public Readings laterBy(long seconds) {
    if (seconds == 0) {
      return this;
    }
    return new Readings(
        Arrays.stream(starts).map(time -> time + seconds).toArray(),
        Arrays.stream(ends).map(time -> time + seconds).toArray(),
        values);
  }

  /**
   * These and, up to a time, their last 24 hours again and again. Hours of the day that they do not
   * have take the last value.
   */
  public Readings repeatingLastDay(long until) {
    long dayStart = end() - DAY;
    Builder longer = new Builder(count());
    for (int i = 0; i < count(); i++) {
      longer.add(starts[i], ends[i], values[i]);
    }
    for (long shift = DAY; dayStart + shift < until; shift += DAY) {
      long from = dayStart;
      double before = values[count() - 1];
      for (int i = Math.max(0, latestAt(dayStart)); i < count(); i++) {
        if (starts[i] > from) {
          longer.add(from + shift, starts[i] + shift, before);
        }
        if (ends[i] > from) {
          longer.add(Math.max(from, starts[i]) + shift, ends[i] + shift, values[i]);
          from = ends[i];
        }
        before = values[i];
      }
    }
    return longer.build();
  }

  /** The sum of these and other readings, wherever either has one. */
  public Readings plus(Readings other) {
    long[] edges =
        Stream.of(starts, ends, other.starts, other.ends)
            .flatMapToLong(Arrays::stream)
            .sorted()
            .distinct()
            .toArray();
    Builder sum = new Builder(edges.length);
    for (int i = 0; i + 1 < edges.length; i++) {
      int own = covering(edges[i]);
      int others = other.covering(edges[i]);
      if (own >= 0 || others >= 0) {
        sum.add(
            edges[i],
            edges[i + 1],
            (own < 0 ? 0 : values[own]) + (others < 0 ? 0 : other.values[others]));
      }
    }
    return sum.build();
  }

  /** The reading that stands for a time, or -1. */
  private int covering(long time) {
    int latest = latestAt(time);
    return latest >= 0 && time < ends[latest] ? latest : -1;
  }

  /** The mean over the time that the readings stand for. */
  public double mean() {
    return IntStream.range(0, count()).mapToDouble(i -> values[i] * seconds(i)).sum()
        / IntStream.range(0, count()).mapToLong(this::seconds).sum();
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

  /** Collects readings in order of time. */
  static final class Builder {
    private long[] starts;
    private long[] ends;
    private double[] values;
    private int count;

    Builder(int expected) {
      starts = new long[expected + 1];
      ends = new long[expected + 1];
      values = new double[expected + 1];
    }

    void add(long start, long end, double value) {
      if (count == values.length) {
        resize(2 * count);
      }
      starts[count] = start;
      ends[count] = end;
      values[count++] = value;
    }

    Readings build() {
      resize(count);
      return new Readings(starts, ends, values);
    }

    private void resize(int length) {
      starts = Arrays.copyOf(starts, length);
      ends = Arrays.copyOf(ends, length);
      values = Arrays.copyOf(values, length);
    }
  }
}
