package org.thermohedge.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * How error paths become subsets and samples.
 *
 * @param subsets how many; 0 to choose from the data
 * @param tubes a tube for each group of paths, or else an interval for each group of single errors
 * @param coverage the share of errors that the union holds: at each lead for tubes, in all for
 *     intervals
 * @param confidence the level at which {@link #rho} holds the true probabilities
 * @hidden
 */
public record Learning(
    int subsets, int samples, boolean tubes, double coverage, double confidence) {
  /** Each subset is a group's range, trimmed to the central share of all errors. */
  Uncertainty from(List<double[]> paths) {
    List<double[]> points =
        tubes
            ? paths
            : paths.stream()
                .flatMapToDouble(Arrays::stream)
                .mapToObj(error -> new double[] {error})
                .toList();
    double[] least = quantiles(points, (1 - coverage) / 2);
    double[] most = quantiles(points, (1 + coverage) / 2);
    List<ErrorSubset> found = new ArrayList<>();
    for (List<double[]> group : Clusters.of(points, subsets)) {
      double[] min = new double[least.length];
      double[] max = new double[least.length];
      for (int lead = 0; lead < least.length; lead++) {
        DoubleSummaryStatistics range = Arrays.stream(column(group, lead)).summaryStatistics();
        min[lead] = Math.max(least[lead], Math.min(most[lead], range.getMin()));
        max[lead] = Math.max(least[lead], Math.min(most[lead], range.getMax()));
      }
      found.add(new ErrorSubset(min, max, tubes, (double) group.size() / points.size()));
    }
    return new Uncertainty(List.copyOf(found), Clusters.reduce(paths, samples));
  }

  /** The KL radius χ²(K − 1) / 2n for K subsets, where n counts only paths that do not overlap. */
  public double rho(int subsetCount, int pathCount, int horizon) {
    return subsetCount < 2
        ? 0
        : new ChiSquaredDistribution(subsetCount - 1).inverseCumulativeProbability(confidence)
            / (2 * Math.max(1, (double) pathCount / horizon));
  }

  private static double[] quantiles(List<double[]> points, double share) {
    double[] quantiles = new double[points.get(0).length];
    Arrays.setAll(
        quantiles,
        lead -> new Percentile().evaluate(column(points, lead), Math.max(1e-9, 100 * share)));
    return quantiles;
  }

  private static double[] column(List<double[]> points, int lead) {
    return points.stream().mapToDouble(point -> point[lead]).toArray();
  }
}
