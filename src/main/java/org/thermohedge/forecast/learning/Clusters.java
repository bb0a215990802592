package org.thermohedge.forecast.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.clustering.CentroidCluster;
import org.hipparchus.clustering.DoublePoint;
import org.hipparchus.clustering.KMeansPlusPlusClusterer;
import org.hipparchus.clustering.MultiKMeansPlusPlusClusterer;
import org.hipparchus.clustering.distance.EuclideanDistance;
import org.hipparchus.random.Well19937c;
import org.hipparchus.util.MathArrays;
import org.thermohedge.uncertainty.Samples;

/** Groups points by seeded k-means, and reduces them to a few weighted samples. */
final class Clusters {
  private static final int MOST_CHOSEN = 5;
  private static final int ITERATIONS = 30;
  private static final int TRIALS = 3;

  private Clusters() {}

  /**
   * The points of each group, from the lowest mean to the highest.
   *
   * @param count how many groups; 0 for the number from 2 to 5 with the best silhouette. There are
   *     never more than distinct points
   */
  static List<List<double[]>> of(List<double[]> points, int count) {
    List<DoublePoint> all = points.stream().map(DoublePoint::new).toList();
    int distinct = (int) all.stream().distinct().count();
    return IntStream.rangeClosed(count == 0 ? 2 : count, count == 0 ? MOST_CHOSEN : count)
        .mapToObj(k -> kMeans(all, Math.min(k, distinct)))
        .max(Comparator.comparingDouble(Clusters::silhouette))
        .orElseThrow()
        .stream()
        .filter(cluster -> !cluster.getPoints().isEmpty())
        .sorted(
            Comparator.comparingDouble(
                cluster -> Arrays.stream(cluster.getCenter().getPoint()).sum()))
        .map(cluster -> cluster.getPoints().stream().map(DoublePoint::getPoint).toList())
        .toList();
  }

  private static List<CentroidCluster<DoublePoint>> kMeans(List<DoublePoint> points, int count) {
    KMeansPlusPlusClusterer<DoublePoint> once =
        new KMeansPlusPlusClusterer<>(
            count, ITERATIONS, new EuclideanDistance(), new Well19937c(1));
    return new MultiKMeansPlusPlusClusterer<>(once, TRIALS).cluster(points);
  }

  /** The sum over points of 1 − (distance to its centre) / (distance to the next centre). */
  private static double silhouette(List<CentroidCluster<DoublePoint>> clusters) {
    double sum = 0;
    for (CentroidCluster<DoublePoint> cluster : clusters) {
      for (DoublePoint point : cluster.getPoints()) {
        double[] distances =
            clusters.stream()
                .mapToDouble(
                    other -> MathArrays.distance(point.getPoint(), other.getCenter().getPoint()))
                .sorted()
                .toArray();
        sum += distances.length < 2 || distances[1] == 0 ? 0 : 1 - distances[0] / distances[1];
      }
    }
    return sum;
  }

  /**
   * The points in order of their keys, in so many bins, or in one each if they are fewer. The bins
   * narrow towards both ends, as a cosine does, which keeps the tails.
   */
  static <T> List<List<T>> bins(List<T> points, double[] keys, int count) {
    int size = keys.length;
    Integer[] order = new Integer[size];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, (a, b) -> Double.compare(keys[a], keys[b]));
    List<T> sorted = Arrays.stream(order).map(points::get).toList();
    int filled = Math.min(count, size);
    List<List<T>> bins = new ArrayList<>();
    int from = 0;
    for (int bin = 0; bin < filled; bin++) {
      int ideal = (int) Math.round(size * (1 - Math.cos(Math.PI * (bin + 1) / filled)) / 2);
      int to = Math.min(size - (filled - 1 - bin), Math.max(from + 1, ideal));
      bins.add(sorted.subList(from, to));
      from = to;
    }
    return bins;
  }

  /** The middle point of each bin, weighted by the bin's share. */
  static Samples middles(List<List<double[]>> bins) {
    double size = bins.stream().mapToInt(List::size).sum();
    return new Samples(
        bins.stream().map(bin -> bin.get(bin.size() / 2)).toArray(double[][]::new),
        bins.stream().mapToDouble(bin -> bin.size() / size).toArray());
  }
}
