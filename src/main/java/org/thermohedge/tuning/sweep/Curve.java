package org.thermohedge.tuning.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Spread;

/**
 * What a controller's comfort costs in the reporting part.
 *
 * @param points from the most comfortable to the cheapest
 */
public record Curve(List<GridPoint> points) {
  /** Discomforts this close differ by rounding. */
  private static final double SAME_KH = 1e-9;

  /**
   * With one key, every point that no other beats. With more, a large grid would gain from
   * hindsight, so a point must also be unbeaten in the choosing part.
   */
  static Curve of(Tuned tuned) {
    List<GridPoint> fair =
        tuned.varying().size() > 1 ? front(tuned.points(), GridPoint::choosing) : tuned.points();
    return new Curve(front(fair, GridPoint::reporting));
  }

  /** The points that no other beats in both net cost and comfort, from the most comfortable on. */
  public static List<GridPoint> front(List<GridPoint> points, Function<GridPoint, Score> part) {
    Comparator<GridPoint> byCost =
        Comparator.comparingDouble(point -> part.apply(point).netCost().value());
    Comparator<GridPoint> byDiscomfort =
        Comparator.comparingDouble(point -> part.apply(point).discomfortKh().value());
    List<GridPoint> front = new ArrayList<>();
    for (GridPoint point : points.stream().sorted(byDiscomfort.thenComparing(byCost)).toList()) {
      if (front.isEmpty() || byCost.compare(point, front.get(front.size() - 1)) < 0) {
        front.add(point);
      }
    }
    return front;
  }

  /** The discomfort on this curve that is nearest to a wanted one. */
  double nearestKh(double wantedKh) {
    return Math.max(kh(0), Math.min(kh(points.size() - 1), wantedKh));
  }

  /**
   * The net cost at a discomfort on the curve, on the straight line between its neighbours. Their
   * discomfort is unsure too, which moves the cost by the curve's slope. That slope is taken across
   * the discomfort's whole interval, since between two close points it is mostly chance.
   */
  Spread costAt(double discomfortKh) {
    Spread cost = between(discomfortKh, Score::netCost);
    Spread discomfort = between(discomfortKh, Score::discomfortKh);
    Interval unsure = discomfort.interval();
    double low = nearestKh(unsure.isKnown() ? unsure.low() : discomfortKh);
    double high = nearestKh(unsure.isKnown() ? unsure.high() : discomfortKh);
    if (high - low < SAME_KH) {
      return cost;
    }
    double rise = between(high, Score::netCost).value() - between(low, Score::netCost).value();
    return cost.plus(-rise / (high - low), discomfort.noise());
  }

  private Spread between(double discomfortKh, Function<Score, Spread> figure) {
    int right = 0;
    while (kh(right) < discomfortKh) {
      right++;
    }
    Spread after = figure.apply(points.get(right).reporting());
    if (right == 0) {
      return after;
    }
    Spread before = figure.apply(points.get(right - 1).reporting());
    double share = (discomfortKh - kh(right - 1)) / (kh(right) - kh(right - 1));
    return before.plus(share, after.minus(before));
  }

  private double kh(int point) {
    return points.get(point).reporting().discomfortKh().value();
  }
}
