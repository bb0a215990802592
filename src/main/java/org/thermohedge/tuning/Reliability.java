package org.thermohedge.tuning;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;

/**
 * How often a controller left the comfort band. Its components are stored.
 *
 * @param violationRate the share of the steps
 */
public record Reliability(Spread violationRate) {
  static Reliability overDays(List<Step> steps) {
    return new Reliability(meanOverSteps(steps, Indicators::violationRate));
  }

  /** The mean over a trial for each seed. */
  public static Reliability mean(Seeds seeds, List<Trial> trials) {
    Function<Function<Reliability, Spread>, Spread> mean =
        figure -> seeds.meanOf(trials.stream().map(Trial::reliability).map(figure).toList());
    return new Reliability(mean.apply(Reliability::violationRate));
  }

  private static Spread meanOverSteps(List<Step> steps, ToDoubleFunction<Indicators> mean) {
    return Spread.overDays(
        steps, some -> mean.applyAsDouble(Indicators.of(some)) * some.size() / steps.size());
  }
}
