package org.thermohedge.forecast.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.ErrorSubset;
import org.thermohedge.forecast.Uncertainty;

/**
 * How error paths become subsets and samples.
 *
 * @param similar whether only the past steps most like now count
 * @param subsets how many; 0 to choose from the data
 * @param tubes a tube for each group of paths, or else an interval for each group of single errors
 * @param coverage the share of errors that the union holds: at each lead for tubes, in all for
 *     intervals
 * @param confidence the level at which {@link #rho} holds the true probabilities
 * @hidden
 */
public record Learning(
    Set<ErrorSource> sources,
    boolean similar,
    int subsets,
    int samples,
    boolean tubes,
    double coverage,
    double confidence) {
  /**
   * Whether k-means makes the subsets, as it does of the outdoor temperature at all hours alike.
   */
  public boolean clusters() {
    return !similar && sources.equals(Set.of(ErrorSource.OUTDOOR));
  }

  Learning atAllHours(Set<ErrorSource> only) {
    return new Learning(only, false, subsets, samples, tubes, coverage, confidence);
  }

  /** The clusters of one error's paths. */
  Uncertainty from(List<double[]> paths) {
    List<double[]> points =
        tubes
            ? paths
            : paths.stream()
                .flatMapToDouble(Arrays::stream)
                .mapToObj(error -> new double[] {error})
                .toList();
    return new Uncertainty(
        subsetsOf(Clusters.of(points, subsets), false),
        Clusters.middles(
            Clusters.bins(paths, paths.stream().mapToDouble(path -> path[0]).toArray(), samples)));
  }

  /**
   * Each subset is a group's range, trimmed to the central share of all errors.
   *
   * @param nights whether errors of exactly 0 are the night's, and do not count towards that share
   */
  List<ErrorSubset> subsetsOf(List<List<double[]>> groups, boolean nights) {
    List<double[]> points = new ArrayList<>();
    groups.forEach(points::addAll);
    int leads = points.get(0).length;
    double[][] min = new double[groups.size()][leads];
    double[][] max = new double[groups.size()][leads];
    double[] errors = new double[points.size()];
    Percentile percentile = new Percentile();
    for (int lead = 0; lead < leads; lead++) {
      for (int i = 0; i < errors.length; i++) {
        errors[i] = points.get(i)[lead];
      }
      double[] counted =
          nights ? Arrays.stream(errors).filter(error -> error != 0).toArray() : errors;
      percentile.setData(counted.length == 0 ? errors : counted);
      double least = percentile.evaluate(Math.max(1e-9, 100 * ((1 - coverage) / 2)));
      double most = percentile.evaluate(100 * ((1 + coverage) / 2));
      int from = 0;
      for (int k = 0; k < groups.size(); k++) {
        int size = groups.get(k).size();
        min[k][lead] = Math.max(least, Math.min(most, StatUtils.min(errors, from, size)));
        max[k][lead] = Math.max(least, Math.min(most, StatUtils.max(errors, from, size)));
        from += size;
      }
    }
    return IntStream.range(0, groups.size())
        .mapToObj(
            k ->
                new ErrorSubset(
                    min[k], max[k], tubes, (double) groups.get(k).size() / points.size()))
        .toList();
  }

  /** The KL radius χ²(K − 1) / 2n for K subsets, where n counts only paths that do not overlap. */
  public double rho(int subsetCount, int pathCount, int horizon) {
    return subsetCount < 2
        ? 0
        : new ChiSquaredDistribution(subsetCount - 1).inverseCumulativeProbability(confidence)
            / (2 * Math.max(1, (double) pathCount / horizon));
  }
}
