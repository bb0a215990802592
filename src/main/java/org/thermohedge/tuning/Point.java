package org.thermohedge.tuning;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.thermohedge.simulation.Indicators;

/** One point of a grid, with a run for each seed; none if it failed. */
public final class Point {
  /** A stretch of the period. */
  public enum Part {
    WHOLE,
    CHOOSE,
    REPORT
  }

  private final List<String> values;
  private final String scenario;
  private final int horizon;
  private final List<Split.Parts> runs;
  private final String failure;

  Point(List<String> values, String scenario, int horizon, List<Split.Parts> runs, String failure) {
    this.values = values;
    this.scenario = scenario;
    this.horizon = horizon;
    this.runs = runs;
    this.failure = failure;
  }

  /** A value for each axis. */
  public List<String> values() {
    return values;
  }

  /** The scenario with these values, as YAML. */
  public String scenario() {
    return scenario;
  }

  /** The controller's horizon. */
  public int horizon() {
    return horizon;
  }

  /** Why it failed; empty if it did not. */
  public String failure() {
    return failure;
  }

  /** An indicator's mean over the seeds, with Student's interval; NaN for what is not known. */
  public Interval mean(Part part, ToDoubleFunction<Indicators> indicator) {
    return mean(bySeed(part, indicator));
  }

  /** The mean discomfort in K·h. */
  public Interval discomfort(Part part) {
    return mean(part, Indicators::discomfortKh);
  }

  /** The mean wall time of a step. */
  public double solveMs() {
    return mean(Part.WHOLE, Indicators::solveMsMean).value();
  }

  static Interval mean(double[] values) {
    DescriptiveStatistics sample = new DescriptiveStatistics(values);
    double half =
        values.length < 2
            ? Double.NaN
            : new TDistribution(values.length - 1).inverseCumulativeProbability(0.975)
                * sample.getStandardDeviation()
                / Math.sqrt(values.length);
    return new Interval(sample.getMean(), sample.getMean() - half, sample.getMean() + half);
  }

  double[] bySeed(Part part, ToDoubleFunction<Indicators> indicator) {
    return runs.stream()
        .map(
            run ->
                switch (part) {
                  case WHOLE -> run.whole();
                  case CHOOSE -> run.choosing();
                  case REPORT -> run.reporting();
                })
        .mapToDouble(indicator)
        .toArray();
  }

  Daily choosingDays() {
    return runs.get(0).choosingDays();
  }
}
