package org.thermohedge.tuning.sweep;

import java.util.Comparator;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Spread;

/**
 * What a choice aims at: the least total, or the least net cost within a limit on discomfort.
 *
 * @param maxDiscomfortKh in the choosing part; infinite for no limit
 */
public record Goal(double maxDiscomfortKh) {
  /** Whether there is a limit. */
  public boolean limited() {
    return Double.isFinite(maxDiscomfortKh);
  }

  /** What is to be least. */
  public Spread measure(Score score) {
    return limited() ? score.netCost() : score.total();
  }

  /** What sentences call that. */
  public String noun() {
    return limited() ? "cost" : "total";
  }

  double excessKh(GridPoint point) {
    return Math.max(0, point.choosing().discomfortKh().value() - maxDiscomfortKh);
  }

  /** From the best to the worst in the choosing part. */
  Comparator<GridPoint> order() {
    return Comparator.comparingDouble(this::excessKh)
        .thenComparingDouble(point -> measure(point.choosing()).value());
  }
}
