package org.thermohedge.tuning.sweep;

import java.util.ArrayList;
import java.util.List;
import org.thermohedge.tuning.Reliability;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Seeds;
import org.thermohedge.tuning.Spread;

/** Sweeps with given results and no noise, at a penalty of 1. */
public final class MadeSweep {
  private static final Goal LEAST_TOTAL = new Goal(Double.POSITIVE_INFINITY);

  private MadeSweep() {}

  /**
   * Each point is {discomfort, cost} and perhaps promised and realised K·h, in the grid's order.
   */
  public static Tuned tuned(String name, String type, List<String> grid, double[]... results) {
    List<GridKey> keys = grid.stream().map(GridKey::parse).toList();
    List<GridPoint> points = new ArrayList<>();
    for (List<String> values : new Grid(null, name, keys).points()) {
      double[] result = results[points.size()];
      Spread cost = sure(result[1]);
      Score score = new Score(cost, cost, sure(result[0]), sure(result[0] + result[1]));
      int horizon =
          !keys.isEmpty() && keys.get(0).is("horizon") ? Integer.parseInt(values.get(0)) : 1;
      Reliability kept =
          result.length > 2 ? new Reliability(sure(0), sure(result[2]), sure(result[3])) : null;
      points.add(
          new GridPoint(
              values,
              horizon,
              score,
              score,
              0,
              List.of(),
              kept == null ? null : new GridPoint.Further(score, kept, kept, kept)));
    }
    return new Tuned(name, type, keys, points, Choice.among(points, keys, LEAST_TOTAL));
  }

  public static Ranking ranking(Tuned... controllers) {
    return new Ranking(
        List.of(controllers),
        LEAST_TOTAL,
        new Seeds(2, false),
        "",
        "",
        "",
        List.of(),
        List.of(),
        null);
  }

  private static Spread sure(double value) {
    return new Spread(new double[] {value / 2, value / 2}, new double[] {0.5, 0.5});
  }
}
