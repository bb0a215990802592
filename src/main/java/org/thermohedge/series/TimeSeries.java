package org.thermohedge.series;

/** One value for each step of a grid. Immutable. */
public final class TimeSeries {
  private final TimeGrid grid;
  private final double[] values;
  private final boolean[] observed;

  /** Copies the arrays, which have an entry for each step. */
  public TimeSeries(TimeGrid grid, double[] values, boolean[] observed) {
    if (values.length != grid.count() || observed.length != grid.count()) {
      throw new IllegalArgumentException(
          values.length + " values and " + observed.length + " flags for " + grid);
    }
    this.grid = grid;
    this.values = values.clone();
    this.observed = observed.clone();
  }

  /** The steps. */
  public TimeGrid grid() {
    return grid;
  }

  /** The value that holds during a step. */
  public double at(int step) {
    return values[step];
  }

  /** False where the value was filled into a gap, or is NaN. */
  public boolean observed(int step) {
    return observed[step];
  }
}
