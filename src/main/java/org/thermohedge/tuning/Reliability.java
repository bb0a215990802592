package org.thermohedge.tuning;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;

/**
 * How often a controller left the comfort band, and how that squares with its plans. Its components
 * are stored.
 *
 * @param violationRate the share of the steps
 * @param promisedKh with {@code realisedKh}, as in {@link Indicators}; of NaN where that has none
 */
public record Reliability(Spread violationRate, Spread promisedKh, Spread realisedKh) {
  static Reliability overDays(List<Step> steps) {
    return new Reliability(
        meanOverSteps(steps, Indicators::violationRate),
        meanOverSteps(steps, Indicators::promisedKh),
        meanOverSteps(steps, Indicators::realisedKh));
  }

  /** The mean over a trial for each seed. */
  public static Reliability mean(Seeds seeds, List<Trial> trials) {
    Function<Function<Reliability, Spread>, Spread> mean =
        figure -> seeds.meanOf(trials.stream().map(Trial::reliability).map(figure).toList());
    return new Reliability(
        mean.apply(Reliability::violationRate),
        mean.apply(Reliability::promisedKh),
        mean.apply(Reliability::realisedKh));
  }

  private static Spread meanOverSteps(List<Step> steps, ToDoubleFunction<Indicators> mean) {
    return Spread.overDays(
        steps, some -> mean.applyAsDouble(Indicators.of(some)) * some.size() / steps.size());
  }
}
