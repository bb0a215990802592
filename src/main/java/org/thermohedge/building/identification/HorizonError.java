package org.thermohedge.building.identification;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;

/**
 * How well a model serves a controller: it follows the measurements through the log, and every few
 * hours predicts the next day from where they have put it.
 */
final class HorizonError {
  private static final double HORIZON_HOURS = 24;

  /** No divisor of a day, so that predictions start at every hour of it. */
  private static final double HOURS_BETWEEN_STARTS = 5;

  /**
   * How slowly the room follows its sensor. The best of these counts, as a controller's filter is
   * set for its sensor; else a needless node would win by smoothing the noise.
   */
  private static final double[] FOLLOWING_HOURS = {1e-6, 2, 12};

  private final Modes modes;
  private final DoubleStream.Builder errors = DoubleStream.builder();

  private HorizonError(Modes modes) {
    this.modes = modes;
  }

  static double rmseKelvin(Modes modes, Log log) {
    return rootMeanSquare(errors(modes, log, bestFollowingHours(modes, log)));
  }

  static double bestFollowingHours(Modes modes, Log log) {
    return Arrays.stream(FOLLOWING_HOURS)
        .boxed()
        .min(Comparator.comparingDouble(hours -> rootMeanSquare(errors(modes, log, hours))))
        .orElseThrow();
  }

  /** The predicted less the measured indoor temperature, for each start and each time ahead. */
  static double[] errors(Modes modes, Log log, double followingHours) {
    HorizonError all = new HorizonError(modes);
    log.stretches().forEach(stretch -> all.follow(stretch, followingHours));
    return all.errors.build().toArray();
  }

  static double rootMeanSquare(double[] errors) {
    return Math.sqrt(StatUtils.sumSq(errors) / Math.max(1, errors.length));
  }

  private void follow(List<LogRow> stretch, double followingHours) {
    double[] state = modes.bestStart(stretch);
    double measuredAt = stretch.get(0).hours();
    double nextStart = measuredAt;
    for (int k = 0; k + 1 < stretch.size(); k++) {
      LogRow row = stretch.get(k);
      if (row.measured()) {
        modes.correctRoom(
            state, row.indoor(), -Math.expm1((measuredAt - row.hours()) / followingHours));
        measuredAt = row.hours();
        if (row.hours() >= nextStart) {
          predict(state.clone(), stretch.subList(k, stretch.size()));
          nextStart = row.hours() + HOURS_BETWEEN_STARTS;
        }
      }
      modes.advance(state, row, stretch.get(k + 1));
    }
  }

  private void predict(double[] state, List<LogRow> ahead) {
    double end = ahead.get(0).hours() + HORIZON_HOURS;
    for (int k = 1; k < ahead.size() && ahead.get(k - 1).hours() < end; k++) {
      modes.advance(state, ahead.get(k - 1), ahead.get(k));
      if (ahead.get(k).measured()) {
        errors.add(modes.room(state) - ahead.get(k).indoor());
      }
    }
  }
}
