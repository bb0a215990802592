package org.thermohedge.ccg.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thermohedge.ccg.search.Region;
import org.thermohedge.uncertainty.Samples;

/**
 * The masses that a Wasserstein adversary may move, in groups that each become one branch of the
 * master. Any grouping gives the same optimum; larger groups make a smaller master that takes more
 * iterations.
 *
 * @param mayMove false if the masses stay put, and nothing need be known of the rest of the region
 */
record SampleGroups(List<List<Mass>> groups, Region region, boolean mayMove) {
  /** Beyond so many branches the master grows faster than its iterations fall. */
  private static final int FEW = 20;

  /** A point and its probability, which is all or part of one sample's. */
  record Mass(double[] point, double weight, int sample) {}

  /** Each sample by itself. */
  static SampleGroups single(Samples samples, Region region) {
    return new SampleGroups(dealt(samples, samples.points().length), region, true);
  }

  /** For a band, where every x has a recourse. At radius 0 there is only the one mean to cover. */
  static SampleGroups few(Samples samples, double radius, Region region) {
    int count = radius == 0 ? 1 : Math.min(FEW, samples.points().length);
    return new SampleGroups(dealt(samples, count), region, radius > 0);
  }

  /**
   * Each sample spread over vertices of a box, so that the exact Wasserstein objective of those is
   * the envelope's of the samples.
   *
   * <p>With G >= 0 a band's penalty is supermodular in v, so its concave envelope at u is the mean,
   * over t from 0 to 1, of the penalty at the vertex that is high where u is past the share t of
   * its side (the Lovász extension). The 1-norm splits over t in the same way, and the worst
   * vertices for different t can be taken nested, so each t is a subproblem of its own. The mean
   * over so many is smooth, so that one group is best.
   */
  static SampleGroups ofVertices(Samples samples, Region region) {
    double[] low = region.corner(-1);
    double[] high = region.corner(1);
    List<Mass> spread = new ArrayList<>();
    for (Mass sample : dealt(samples, 1).get(0)) {
      spread.addAll(vertices(sample, low, high));
    }
    return new SampleGroups(List.of(spread), region, true);
  }

  private static List<Mass> vertices(Mass sample, double[] low, double[] high) {
    double[] along = new double[low.length];
    for (int j = 0; j < low.length; j++) {
      along[j] = high[j] > low[j] ? (sample.point()[j] - low[j]) / (high[j] - low[j]) : 0;
    }
    List<Mass> vertices = new ArrayList<>();
    for (double from = 0; from < 1; ) {
      double to = 1;
      double[] vertex = low.clone();
      for (int j = 0; j < low.length; j++) {
        if (along[j] > from) {
          vertex[j] = high[j];
          to = Math.min(to, along[j]);
        }
      }
      vertices.add(new Mass(vertex, sample.weight() * (to - from), sample.sample()));
      from = to;
    }
    return vertices;
  }

  private static List<List<Mass>> dealt(Samples samples, int count) {
    double total = Arrays.stream(samples.weights()).sum();
    List<List<Mass>> groups = new ArrayList<>();
    for (int s = 0; s < samples.points().length; s++) {
      if (s < count) {
        groups.add(new ArrayList<>());
      }
      groups.get(s % count).add(new Mass(samples.points()[s], samples.weights()[s] / total, s));
    }
    return groups;
  }
}
