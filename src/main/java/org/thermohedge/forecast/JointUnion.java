package org.thermohedge.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.thermohedge.building.Conditions;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Polytope;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/**
 * A belief about several errors as boxes in v, cut to what can happen under one forecast.
 *
 * <p>A tube is one box. Intervals are picked anew for each source and step, which makes too many
 * boxes to list. But a cost that is convex in v is worst with every entry at an end of its range or
 * at a sample's own value, and all of those lie in the intervals. So their hull has the same worst
 * cases, and only the steps on which KL branches need a box for each pick.
 *
 * @hidden
 */
public final class JointUnion {
  private final Uncertainty belief;
  private final ErrorVector vector;
  private final List<Conditions> forecast;
  private final Uncertainty any;
  private final boolean tubes;
  private final Union union;
  private final double[] probabilities;

  /**
   * Lays out the parts of a belief.
   *
   * @param branching on how many first steps intervals are told apart
   */
  public JointUnion(
      Uncertainty belief, ErrorVector vector, List<Conditions> forecast, int branching) {
    this.belief = belief;
    this.vector = vector;
    this.forecast = forecast;
    any = belief.parts().values().iterator().next();
    tubes = any.subsets().get(0).tube();
    int count = any.subsets().size();
    int depth = tubes ? 1 : Math.min(branching, forecast.size());
    probabilities = Vectors.filled((int) Math.pow(count, depth), 1);
    List<Polytope> boxes = new ArrayList<>();
    for (int box = 0; box < probabilities.length; box++) {
      int[] picks = new int[depth];
      for (int step = 0, rest = box; step < depth; step++, rest /= count) {
        picks[step] = rest % count;
        probabilities[box] *= any.subsets().get(picks[step]).probability();
      }
      boxes.add(Polytope.box(corner(picks, false), corner(picks, true)));
    }
    union = new Union(boxes, 1);
  }

  private double[] corner(int[] picks, boolean upper) {
    return possible(
        (channel, ahead) -> {
          List<ErrorSubset> subsets = belief.part(channel).subsets();
          if (tubes || ahead < picks.length) {
            ErrorSubset picked = subsets.get(picks[tubes ? 0 : ahead]);
            return upper ? picked.maxAt(ahead) : picked.minAt(ahead);
          }
          return upper
              ? subsets.stream().mapToDouble(subset -> subset.maxAt(ahead)).max().orElseThrow()
              : subsets.stream().mapToDouble(subset -> subset.minAt(ahead)).min().orElseThrow();
        });
  }

  private double[] possible(ErrorVector.Errors errors) {
    return vector.of(
        (channel, ahead) ->
            channel.possible(errors.of(channel, ahead), forecast.get(ahead).solar()));
  }

  public Union union() {
    return union;
  }

  /** One for each box. */
  public double[] probabilities() {
    return probabilities;
  }

  /** The samples, each moved to the nearest point of the tubes or the intervals. */
  public Samples samples() {
    Map<ErrorChannel, double[][]> paths = new HashMap<>();
    belief
        .parts()
        .forEach(
            (channel, part) ->
                paths.put(
                    channel,
                    Objects.requireNonNull(
                            tubes ? part.samples() : part.samplesInUnion(forecast.size()))
                        .points()));
    double[] weights = Objects.requireNonNull(any.samples()).weights();
    double[][] points = new double[weights.length][];
    Arrays.setAll(
        points,
        i ->
            union.nearest(
                possible(
                    (channel, ahead) -> Objects.requireNonNull(paths.get(channel))[i][ahead])));
    return new Samples(points, weights);
  }
}
