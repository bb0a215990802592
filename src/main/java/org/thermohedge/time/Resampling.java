package org.thermohedge.time;

/** Turns readings into one value a step. */
public enum Resampling {
  /**
   * For readings of an instant, such as temperatures. A step takes the mean of finer readings, and
   * otherwise the value at its start, on the line between the readings on either side.
   */
  INTERPOLATE {
    @Override
    StepValue over(Readings readings, long start, long end) {
      int first = readings.latestAt(start - 1) + 1;
      int last = readings.latestAt(end - 1);
      if (last < first) {
        return new StepValue(lineAt(readings, last, start), false);
      }
      boolean finer = readings.seconds(first) * 3 <= (end - start) * 2;
      boolean between = readings.starts()[first] > start && first > 0;
      if (!finer && between && !readings.gapFollows(first - 1)) {
        return new StepValue(lineAt(readings, first - 1, start), true);
      }
      double sum = 0;
      int count = finer ? last - first + 1 : 1;
      for (int i = first; i < first + count; i++) {
        sum += readings.values()[i];
      }
      return new StepValue(sum / count, true);
    }

    private double lineAt(Readings readings, int before, long time) {
      double[] values = readings.values();
      if (before < 0 || before == values.length - 1) {
        return values[Math.max(before, 0)];
      }
      long[] times = readings.starts();
      double share = (time - times[before]) / (double) (times[before + 1] - times[before]);
      return values[before] + share * (values[before + 1] - values[before]);
    }
  },

  /** For readings of an interval, such as prices: each holds until the next, weighted by time. */
  HOLD {
    @Override
    StepValue over(Readings readings, long start, long end) {
      int first = Math.max(0, readings.latestAt(start));
      int last = Math.max(0, readings.latestAt(end - 1));
      boolean covered = readings.start() <= start && end <= readings.ends()[last];
      double mean = 0;
      for (int i = first; i <= last; i++) {
        long from = i == first ? start : readings.starts()[i];
        long to = i == last ? end : readings.starts()[i + 1];
        mean += readings.values()[i] * ((to - from) / (double) (end - start));
        covered &= i == last || !readings.gapFollows(i);
      }
      return new StepValue(mean, covered);
    }
  };

  /**
   * One step's value.
   *
   * @param measured whether it rests on readings made before the step ended, and not on a gap or a
   *     line towards a later reading
   */
  record StepValue(double value, boolean measured) {}

  abstract StepValue over(Readings readings, long start, long end);

  /** A value for every step. */
  public double[] filled(Readings readings, TimeGrid grid) {
    return resample(readings, grid, false);
  }

  /** NaN for every step whose value was not known when it ended. */
  public double[] measured(Readings readings, TimeGrid grid) {
    return resample(readings, grid, true);
  }

  private double[] resample(Readings readings, TimeGrid grid, boolean measuredOnly) {
    double[] values = new double[grid.count()];
    long length = grid.step().toSeconds();
    long start = grid.start().getEpochSecond();
    for (int k = 0; k < values.length; k++) {
      StepValue step = over(readings, start + k * length, start + (k + 1) * length);
      values[k] = step.measured() || !measuredOnly ? step.value() : Double.NaN;
    }
    return values;
  }
}
