package org.thermohedge.tuning.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

  /** A key that moves the score by less than this share does not matter, however sure that is. */
  private static final double FLAT = 0.001;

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
      if (key.varies() && key.numeric() && !key.is("seed")) {
        List<GridPoint> line =
            key.lines(i, points).stream()
                .filter(each -> each.contains(best))
                .findFirst()
                .orElseThrow();
        shape(key, i, line, best, goal).ifPresent(caveats::add);
      }
    }
    chosen.warnings().forEach(text -> caveats.add("The chosen point has a warning: " + text));
    return new Choice(points.indexOf(chosen), caveats);
  }

  /**
   * Says so if the score is flat along a key, or else still falls where the grid ends.
   *
   * @param line the points that differ from the best only in the grid's key at this index
   */
  private static Optional<String> shape(
      GridKey key, int index, List<GridPoint> line, GridPoint best, Goal goal) {
    Spread least = goal.measure(best.choosing());
    List<Spread> scores = line.stream().map(point -> goal.measure(point.choosing())).toList();
    double rise =
        (scores.stream().mapToDouble(Spread::value).max().orElseThrow() - least.value())
            / Math.max(1e-9, Math.abs(least.value()));
    boolean flat =
        rise <= FLAT
            || (rise <= MOST_SACRIFICE && scores.stream().allMatch(score -> alike(score, least)));
    if (line.size() > 1 && flat && line.stream().allMatch(point -> goal.excessKh(point) == 0)) {
      return Optional.of(
          (rise <= FLAT ? "The result" : "As far as the data can tell, the result")
              + " is flat in "
              + key.key()
              + ": from "
              + line.get(0).values().get(index)
              + " to "
              + line.get(line.size() - 1).values().get(index)
              + " the "
              + goal.noun()
              + " moves by "
              + Digits.fixed(100 * rise, 2)
              + " %.");
    }
    String value = best.values().get(index);
    int place = key.sorted().indexOf(value);
    // Nothing lies below 0, and where the neighbour does as well the score has stopped falling.
    boolean atEnd =
        place == key.values().size() - 1 || (place == 0 && Double.parseDouble(value) != 0);
    boolean level =
        line.size() > 1
            && goal.excessKh(best) == 0
            && Math.abs(scores.get(place == 0 ? 1 : line.size() - 2).value() - least.value())
                <= TIE * Math.abs(least.value());
    return atEnd && !level
        ? Optional.of(
            "Note that "
                + key.key()
                + " "
                + value
                + " lies on the grid's edge: a wider grid may do better.")
        : Optional.empty();
  }

  private static boolean alike(Spread score, Spread least) {
    return score.pairsWith(least)
        && (score.value() - least.value() <= TIE * Math.abs(least.value())
            || score.minus(least).interval().withinNoise());
  }
}
