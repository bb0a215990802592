package org.thermohedge.report.page;

import java.awt.Color;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thermohedge.chart.Plot;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Seeds;

/** Intervals as the error bars of a plot. */
public final class ErrorBars {
  private ErrorBars() {}

  /** A bar across and a bar upwards through each point. */
  public static void add(Plot plot, List<Interval> x, List<Interval> y, Color colour) {
    plot.errorBars(
        values(x),
        values(y),
        each(x, Interval::low),
        each(x, Interval::high),
        each(y, Interval::low),
        each(y, Interval::high),
        colour);
  }

  /** A faint band through the intervals. */
  public static void band(Plot plot, double[] x, List<Interval> y, Color colour) {
    plot.interval(x, each(y, Interval::low), each(y, Interval::high), colour);
  }

  public static double[] values(List<Interval> intervals) {
    return each(intervals, Interval::value);
  }

  /** What the bars of {@link Seeds#bar} mean. */
  public static String caption(Seeds seeds) {
    return " Bars are 95 % intervals from "
        + seeds.basis()
        + (seeds.giveIntervals()
            ? "."
            : "; those of money leave out the ups and downs that all points share.");
  }

  private static double[] each(List<Interval> intervals, ToDoubleFunction<Interval> end) {
    return intervals.stream().mapToDouble(end).toArray();
  }
}
