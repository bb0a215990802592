package org.thermohedge.tuning;

import java.util.Arrays;
import java.util.List;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;

/**
 * A run's sums for each 24 hours.
 *
 * @param total the cost, and the penalty for every zone's discomfort
 */
record Daily(double[] cost, double[] discomfortKh, double[] total) {
  static Daily of(List<Step> steps, double penalty) {
    int perDay = (int) Math.max(1, Math.round(24 / steps.get(0).hours()));
    int days = (steps.size() + perDay - 1) / perDay;
    Daily daily = new Daily(new double[days], new double[days], new double[days]);
    for (int day = 0; day < days; day++) {
      Indicators found =
          Indicators.of(steps.subList(day * perDay, Math.min(steps.size(), (day + 1) * perDay)));
      daily.cost[day] = found.cost();
      daily.discomfortKh[day] = found.discomfortKh();
      daily.total[day] = found.total(penalty);
    }
    return daily;
  }

  double wholeTotal() {
    return Arrays.stream(total).sum();
  }
}
