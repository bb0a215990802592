package org.thermohedge.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.thermohedge.input.Digits;
import org.thermohedge.simulation.Indicators;

/** The point that is chosen, from the choosing part alone, and what to know about that choice. */
public record Choice(Point point, List<String> caveats) {
  /** Scores this close are within the solver's default gap. */
  private static final double TIE = 1e-4;

  /**
   * A few days can tell hardly anything apart, so a shorter horizon is preferred only if it scores
   * at most this share worse.
   */
  private static final double MOST_SACRIFICE = 0.02;

  static Choice among(
      List<Point> points, Grid grid, double penalty, OptionalDouble maxDiscomfortKh) {
    boolean limited = maxDiscomfortKh.isPresent();
    List<Point> allowed =
        points.stream()
            .filter(point -> discomfort(point) <= maxDiscomfortKh.orElse(Double.POSITIVE_INFINITY))
            .toList();
    List<String> caveats = new ArrayList<>();
    if (allowed.isEmpty()) {
      caveats.add("No point meets the limit on discomfort, so this is the most comfortable one.");
      allowed =
          List.of(
              points.stream().min(Comparator.comparingDouble(Choice::discomfort)).orElseThrow());
    }
    ToDoubleFunction<Indicators> score = found -> found.total(limited ? 0 : penalty);
    Comparator<Point> byScore =
        Comparator.comparingDouble(point -> point.mean(Point.Part.CHOOSE, score).value());
    Point best = allowed.stream().min(byScore).orElseThrow();
    List<Point> alike =
        allowed.stream()
            .filter(point -> alike(scores(point, score, limited), scores(best, score, limited)))
            .toList();
    double least = best.mean(Point.Part.CHOOSE, score).value();
    Point chosen =
        alike.stream()
            .filter(
                point ->
                    point.mean(Point.Part.CHOOSE, score).value()
                        <= least + MOST_SACRIFICE * Math.abs(least))
            .min(Comparator.comparingInt(Point::horizon).thenComparing(byScore))
            .orElse(best);
    int shortest = alike.stream().mapToInt(Point::horizon).min().orElse(chosen.horizon());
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
    for (int i = 0; i < grid.axes().size(); i++) {
      Axis axis = grid.axes().get(i);
      Stream.of(chosen.values().get(i), best.values().get(i))
          .distinct()
          .filter(value -> onEdge(axis, value))
          .forEach(
              value ->
                  caveats.add(
                      axis.key()
                          + " "
                          + value
                          + " lies on the grid's edge: a wider grid may do better."));
    }
    double unsolved =
        Arrays.stream(chosen.bySeed(Point.Part.WHOLE, Indicators::unsolvedSteps)).sum();
    if (unsolved > 0) {
      caveats.add("The chosen point left " + (long) unsolved + " steps without a proved optimum.");
    }
    caveats.addAll(grid.caveats());
    return new Choice(chosen, caveats);
  }

  private static double discomfort(Point point) {
    return point.discomfort(Point.Part.CHOOSE).value();
  }

  /** A score for each seed or, with one seed, for each day. */
  private static double[] scores(Point point, ToDoubleFunction<Indicators> score, boolean limited) {
    double[] seeds = point.bySeed(Point.Part.CHOOSE, score);
    if (seeds.length > 1) {
      return seeds;
    }
    return limited ? point.choosingDays().cost() : point.choosingDays().total();
  }

  /** A paired t-test at 95 %. */
  private static boolean alike(double[] scores, double[] best) {
    if (scores.length != best.length) {
      return false;
    }
    double[] excess = new double[best.length];
    Arrays.setAll(excess, i -> scores[i] - best[i]);
    Interval mean = Point.mean(excess);
    return mean.value() <= TIE * Math.abs(Point.mean(best).value()) || mean.low() <= 0;
  }

  /** Nothing lies beyond 0. */
  private static boolean onEdge(Axis axis, String value) {
    if (!axis.isNumeric() || axis.is("seed") || axis.values().size() < 2) {
      return false;
    }
    double[] sorted = axis.values().stream().mapToDouble(Double::parseDouble).sorted().toArray();
    double chosen = Double.parseDouble(value);
    return (chosen == sorted[0] && chosen != 0) || chosen == sorted[sorted.length - 1];
  }
}
