package org.thermohedge.forecast;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Samples;

/**
 * A belief about several errors at once. Joint subset k is the box of every part's subset k, and
 * joint sample i is every part's sample i, so the parts have the same probabilities and weights.
 * Parts that are intervals list every combination of the sources' intervals.
 *
 * @param regimes for the source that tells learned subsets apart, what a person would call each;
 *     empty for subsets that were given
 * @hidden
 */
public record JointErrors(
    Map<ErrorChannel, Uncertainty> parts, Map<ErrorSource, List<String>> regimes) {
  /** Every combination of one subset from each of some independent errors. */
  public static Map<ErrorChannel, List<ErrorSubset>> combined(
      Map<ErrorChannel, List<ErrorSubset>> own) {
    int count = own.values().stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
    Map<ErrorChannel, List<ErrorSubset>> picked = new LinkedHashMap<>();
    double[] probabilities = Vectors.filled(count, 1);
    int run = count;
    for (Map.Entry<ErrorChannel, List<ErrorSubset>> error : own.entrySet()) {
      List<ErrorSubset> choices = error.getValue();
      run /= choices.size();
      List<ErrorSubset> picks = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        picks.add(choices.get(k / run % choices.size()));
        probabilities[k] *= picks.get(k).probability();
      }
      picked.put(error.getKey(), picks);
    }
    picked.replaceAll(
        (channel, picks) ->
            IntStream.range(0, count)
                .mapToObj(k -> picks.get(k).withProbability(probabilities[k]))
                .toList());
    return picked;
  }

  /** As a controller gets it. If the outdoor temperature is no part, its error is held to be 0. */
  public Uncertainty belief() {
    Uncertainty outdoor = parts.get(ErrorChannel.OUTDOOR);
    if (outdoor != null) {
      return new Uncertainty(outdoor.subsets(), outdoor.samples(), this);
    }
    Samples some = parts.values().iterator().next().samples();
    return new Uncertainty(
        Uncertainty.NONE.subsets(),
        some == null ? null : Samples.equallyLikely(new double[1][some.points()[0].length]),
        this);
  }
}
