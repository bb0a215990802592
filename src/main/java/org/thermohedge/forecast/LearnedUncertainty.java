package org.thermohedge.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.thermohedge.input.BadInputException;

/**
 * Subsets and samples, learned each midnight from the errors that the forecast left in the window
 * before. Those are the errors of forecasts as they were given out, so none was fitted to itself.
 *
 * @hidden
 */
public final class LearnedUncertainty implements UncertaintySource {
  private static final int LEAST_DAYS = 3;

  private final Forecaster forecaster;
  private final Past past;
  private final Learning learning;
  private final Map<List<Integer>, Uncertainty> learned = new ConcurrentHashMap<>();
  private final Map<List<Integer>, double[]> errors = new ConcurrentHashMap<>();

  /** Learns from a forecaster that gives NaN where it knew nothing. */
  public LearnedUncertainty(Forecaster forecaster, Past past, Learning learning) {
    this.forecaster = forecaster;
    this.past = past;
    this.learning = learning;
  }

  /** How it learns. */
  public Learning learning() {
    return learning;
  }

  /** Where a gap leaves too little in the window, what was learned before it stands. */
  @Override
  public Uncertainty at(int step, int horizon) {
    int midnight = past.midnightBefore(step);
    while (!learned.containsKey(List.of(midnight, horizon))
        && !enough(pathsKnownAt(midnight, horizon))) {
      if (midnight <= -past.windowSteps()) {
        throw tooLittle(pathsKnownAt(step, horizon).size(), horizon);
      }
      midnight = past.midnightBefore(midnight - 1);
    }
    return learned.computeIfAbsent(
        List.of(midnight, horizon), key -> learning.from(pathsKnownAt(key.get(0), horizon)));
  }

  /** The whole error paths that the belief at a step was learned from. */
  public List<double[]> pathsKnownAt(int step, int horizon) {
    int midnight = past.midnightBefore(step);
    // A step between two readings is known only up to an hour later.
    return IntStream.rangeClosed(
            midnight - past.windowSteps(), midnight - horizon - past.stepsPerHour() + 1)
        .mapToObj(start -> errorsOf(start, horizon))
        .filter(path -> Arrays.stream(path).noneMatch(Double::isNaN))
        .toList();
  }

  /** The errors of the forecast at a step, in hindsight; NaN where there is no observation. */
  public double[] errorsOf(int step, int horizon) {
    return errors.computeIfAbsent(
        List.of(step, horizon),
        key -> {
          double[] path = forecaster.at(step, horizon);
          Arrays.setAll(path, lead -> past.inHindsight(step + lead) - path[lead]);
          return path;
        });
  }

  private boolean enough(List<double[]> paths) {
    return paths.size() >= LEAST_DAYS * past.stepsPerDay();
  }

  private BadInputException tooLittle(int paths, int horizon) {
    int days = LEAST_DAYS + (horizon + past.stepsPerDay() - 1) / past.stepsPerDay();
    return new BadInputException(
        "uncertainty.learn needs "
            + days
            + " days of forecasts and observations before "
            + past.grid().start().atZone(past.zone()).toLocalDate()
            + " for a horizon of "
            + horizon
            + ", but finds only "
            + paths
            + " whole error paths of the "
            + LEAST_DAYS * past.stepsPerDay()
            + " that those give. Start the period later, and keep"
            + " window_days at "
            + days
            + " or more.");
  }
}
