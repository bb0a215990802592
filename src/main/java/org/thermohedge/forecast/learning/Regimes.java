package org.thermohedge.forecast.learning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.forecast.ErrorChannel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.ErrorVector;
import org.thermohedge.forecast.JointErrors;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.lp.Vectors;

/**
 * Turns joint error paths into named subsets and samples.
 *
 * <p>The paths are put in order of what the leading source, the one whose effect varies most, does
 * to the move now, and cut into groups that narrow towards both ends. So the subsets lie side by
 * side where it matters, and the rare ones are those that cost most.
 */
final class Regimes {
  /** The outermost of seven hold 5 % each, which is rare enough for kl to leave them uncovered. */
  private static final int USUAL_COUNT = 7;

  private final Learning learning;
  private final List<ErrorChannel> channels;
  private final double[][] bearings;

  Regimes(Learning learning, ThermalModel model, int horizon, List<ErrorChannel> channels) {
    this.learning = learning;
    this.channels = channels;
    ErrorVector vector = new ErrorVector(model, horizon, channels);
    bearings =
        IntStream.range(0, channels.size()).mapToObj(vector::bearing).toArray(double[][]::new);
  }

  /** From at least one joint path: for each channel, its error at each lead. */
  Uncertainty from(List<double[][]> paths) {
    Map<ErrorSource, double[]> effects = new LinkedHashMap<>();
    double[] total = new double[paths.size()];
    for (int channel = 0; channel < channels.size(); channel++) {
      double[] ofSource =
          effects.computeIfAbsent(
              channels.get(channel).source(), source -> new double[total.length]);
      for (int i = 0; i < total.length; i++) {
        double kelvin = Vectors.dot(bearings[channel], paths.get(i)[channel]);
        ofSource[i] += kelvin;
        total[i] += kelvin;
      }
    }
    Map.Entry<ErrorSource, double[]> widest =
        Collections.max(
            effects.entrySet(),
            Comparator.comparingDouble(effect -> StatUtils.variance(effect.getValue())));
    ErrorSource leading = widest.getKey();
    List<List<double[][]>> groups =
        Clusters.bins(
            paths, widest.getValue(), learning.subsets() == 0 ? USUAL_COUNT : learning.subsets());
    List<List<double[][]>> sampled = Clusters.bins(paths, total, learning.samples());
    Map<ErrorChannel, Uncertainty> parts = new LinkedHashMap<>();
    for (int channel = 0; channel < channels.size(); channel++) {
      boolean nights = !learning.similar() && channels.get(channel).equals(ErrorChannel.SOLAR);
      parts.put(
          channels.get(channel),
          new Uncertainty(
              learning.subsetsOf(only(groups, channel), nights),
              Clusters.middles(only(sampled, channel))));
    }
    List<String> names =
        IntStream.range(0, groups.size()).mapToObj(k -> name(leading, k, groups.size())).toList();
    return new JointErrors(parts, Map.of(leading, names)).belief();
  }

  private static List<List<double[]>> only(List<List<double[][]>> groups, int channel) {
    List<List<double[]>> only = new ArrayList<>(groups.size());
    for (List<double[][]> group : groups) {
      List<double[]> paths = new ArrayList<>(group.size());
      group.forEach(joint -> paths.add(joint[channel]));
      only.add(paths);
    }
    return only;
  }

  private static String name(ErrorSource leading, int group, int count) {
    if (2 * group + 1 == count) {
      return "as expected";
    }
    boolean less = 2 * group < count;
    String way =
        switch (leading) {
          case OUTDOOR -> less ? "colder outside" : "milder outside";
          case SOLAR -> less ? "less sun" : "more sun";
          case MODEL -> less ? "cooler inside" : "warmer inside";
        };
    int fromTheEnd = Math.min(group, count - 1 - group);
    if (fromTheEnd == 0 && count > 3) {
      return "much " + way;
    }
    return fromTheEnd == count / 2 - 1 && count > 5 ? "slightly " + way : way;
  }
}
