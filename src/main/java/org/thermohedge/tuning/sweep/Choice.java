package org.thermohedge.tuning.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.thermohedge.input.Digits;
import org.thermohedge.tuning.Spread;

/**
 * The point that is chosen, from the choosing part alone, and what to know about that choice.
 *
 * @param index among the points that did not fail
 */
public record Choice(int index, List<String> caveats) {
  /** Scores this close are within the solver's default gap. */
  private static final double TIE = 1e-4;

  /**
   * A few days can tell hardly anything apart, so a shorter horizon is preferred only if it scores
   * at most this share worse.
   */
  private static final double MOST_SACRIFICE = 0.02;

  static Choice among(List<GridPoint> points, List<GridKey> keys, Goal goal) {
    GridPoint best = points.stream().min(goal.order()).orElseThrow();
    Spread least = goal.measure(best.choosing());
    List<String> caveats = new ArrayList<>();
    if (goal.excessKh(best) > 0) {
      caveats.add("No point meets the limit on discomfort, so this is the most comfortable one.");
    }
    List<GridPoint> alike =
        points.stream()
            .filter(point -> goal.excessKh(point) == 0)
            .filter(point -> alike(goal.measure(point.choosing()), least))
            .toList();
    double most = least.value() + MOST_SACRIFICE * Math.abs(least.value());
    GridPoint chosen =
        alike.stream()
            .filter(point -> goal.measure(point.choosing()).value() <= most)
            .min(Comparator.comparingInt(GridPoint::horizon).thenComparing(goal.order()))
            .orElse(best);
    int shortest = alike.stream().mapToInt(GridPoint::horizon).min().orElse(chosen.horizon());
    if (shortest < chosen.horizon()) {
      caveats.add(
          "Horizon "
              + shortest
              + " scores over "
              + Digits.significant(100 * MOST_SACRIFICE, 2)
              + " % worse, but on too little data to be sure. More days or --seeds would tell.");
    }
    if (chosen.horizon() < best.horizon()) {
      caveats.add(
          "Horizon "
              + best.horizon()
              + " scores lowest, but the data cannot tell it from this shorter one.");
    }
    for (int i = 0; i < keys.size(); i++) {
      GridKey key = keys.get(i);
      Stream.of(chosen.values().get(i), best.values().get(i))
          .distinct()
          .filter(key::endsAt)
          .forEach(
              value ->
                  caveats.add(
                      "Note that "
                          + key.key()
                          + " "
                          + value
                          + " lies on the grid's edge: a wider grid may do better."));
    }
    chosen.warnings().forEach(text -> caveats.add("The chosen point has a warning: " + text));
    return new Choice(points.indexOf(chosen), caveats);
  }

  private static boolean alike(Spread score, Spread least) {
    return score.pairsWith(least)
        && (score.value() - least.value() <= TIE * Math.abs(least.value())
            || score.minus(least).interval().withinNoise());
  }
}
