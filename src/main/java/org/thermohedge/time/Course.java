package org.thermohedge.time;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * One sensor's values over time.
 *
 * @param times in seconds, strictly increasing
 * @param values NaN where missing
 * @param onChange whether each value stands until the next, however long that takes
 */
public record Course(long[] times, double[] values, boolean onChange) {
  private static final long HOUR = 3600;

  public DoubleStream present() {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  Course with(double[] others) {
    return new Course(times, others, onChange);
  }

  /**
   * For a quantity that moves gradually. A sensor that was silent for longer than usual still had
   * its old value when it last looked, so that value is added one usual interval before the change.
   */
  public Course withLastLooks() {
    if (!onChange) {
      return this;
    }
    long usual = Readings.medianInterval(times);
    LongStream.Builder moreTimes = LongStream.builder();
    DoubleStream.Builder moreValues = DoubleStream.builder();
    for (int i = 0; i < times.length; i++) {
      moreTimes.add(times[i]);
      moreValues.add(values[i]);
      if (i + 1 < times.length && times[i + 1] - times[i] > usual + usual / 2 && !isHourly(i)) {
        moreTimes.add(times[i + 1] - usual);
        moreValues.add(values[i]);
      }
    }
    return new Course(moreTimes.build().toArray(), moreValues.build().toArray(), true);
  }

  /**
   * Home Assistant keeps only a value for each full hour of its older days. Those hide no silence.
   */
  private boolean isHourly(int i) {
    return times[i] % HOUR == 0
        && times[i + 1] - times[i] == HOUR
        && ((i > 0 && times[i] - times[i - 1] == HOUR)
            || (i + 2 < times.length && times[i + 2] - times[i + 1] == HOUR));
  }

  /** On the straight line between the values around a time within the course. */
  public double at(long time) {
    int found = Arrays.binarySearch(times, time);
    if (found >= 0) {
      return values[found];
    }
    int next = -found - 1;
    double share = (double) (time - times[next - 1]) / (times[next] - times[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }
}
