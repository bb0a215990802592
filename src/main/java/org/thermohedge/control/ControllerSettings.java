package org.thermohedge.control;

import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Ccg;
import org.thermohedge.ccg.Objective;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.forecast.Uncertainty;

/**
 * A built-in controller's keys.
 *
 * @param horizon the steps that it looks ahead
 * @param committed the moves that are fixed before the error is known
 * @param epsilonPerStep the Wasserstein radius in K, divided by the horizon
 * @hidden
 */
public record ControllerSettings(
    ControllerType type,
    int horizon,
    int committed,
    double marginKelvin,
    double preheatHours,
    double rho,
    int branching,
    double epsilonPerStep,
    SolveOptions options) {

  /** A fresh controller for one run. */
  public Controller create(ThermalModel model) {
    Thermostat thermostat = new Thermostat(model, marginKelvin, preheatHours);
    if (type == ControllerType.THERMOSTAT) {
      return thermostat;
    }

    return new PredictiveController(
        new StepProblems(model, this), Ccg.receding(options), thermostat);
  }

  /** Refuses settings that the engine would refuse at a step with this outlook. */
  public void check(ThermalModel model, Outlook outlook) {
    if (type != ControllerType.THERMOSTAT) {
      Estimate any =
          new Estimate(new double[model.states().size()], new double[model.zones().size()]);
      Ccg.check(new StepProblems(model, this).at(any, outlook), options);
    }
  }

  Objective objective(Uncertainty belief) {
    double radius = horizon * epsilonPerStep;
    return switch (type) {
      case THERMOSTAT, PERFECT, NOMINAL, ROBUST -> new Objective.Robust();
      case KL ->
          new Objective.Kl(
              belief.probabilities(), rho, belief.subsets().get(0).tube() ? 1 : branching);
      case WASSERSTEIN -> new Objective.Wasserstein(belief.samplesInUnion(horizon), radius);
      case WASSERSTEIN_ENVELOPE ->
          new Objective.WassersteinEnvelope(belief.samplesInUnion(horizon), radius);
    };
  }
}
