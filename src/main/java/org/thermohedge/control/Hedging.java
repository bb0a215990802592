package org.thermohedge.control;

import org.jspecify.annotations.Nullable;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Objective;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.uncertainty.Union;

/** The errors that a controller plans against, and how it weighs them, in the engine's terms. */
final class Hedging {
  /**
   * One step's errors.
   *
   * @param errorResponse G: the kelvin in each zone and step for each entry of v
   */
  record Stance(double[][] errorResponse, Union union, Objective objective) {}

  private final ControllerSettings settings;
  private final double[][] errorResponse;
  private Uncertainty lastBelief = Uncertainty.NONE;
  private @Nullable Stance last;

  Hedging(ThermalModel model, ControllerSettings settings) {
    this.settings = settings;
    errorResponse = model.errorResponse(settings.horizon());
  }

  Stance at(Outlook outlook) {
    Uncertainty belief = settings.type().hedges() ? outlook.uncertainty() : Uncertainty.NONE;
    if (last == null || !lastBelief.equals(belief)) {
      last = new Stance(errorResponse, belief.union(settings.horizon()), objective(belief));
      lastBelief = belief;
    }
    return last;
  }

  private Objective objective(Uncertainty belief) {
    int horizon = settings.horizon();
    double radius = horizon * settings.epsilonPerStep();
    return switch (settings.type()) {
      case KL ->
          new Objective.Kl(
              belief.probabilities(),
              settings.rho(),
              belief.subsets().get(0).tube() ? 1 : settings.branching());
      case WASSERSTEIN -> new Objective.Wasserstein(belief.samplesInUnion(horizon), radius);
      case WASSERSTEIN_ENVELOPE ->
          new Objective.WassersteinEnvelope(belief.samplesInUnion(horizon), radius);
      default -> new Objective.Robust();
    };
  }
}
