package org.thermohedge.control;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Objective;
import org.thermohedge.forecast.ErrorChannel;
import org.thermohedge.forecast.ErrorVector;
import org.thermohedge.forecast.JointUnion;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.lp.sparse.SparseRow;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/** The errors that a controller plans against, and how it weighs them, in the engine's terms. */
final class Hedging {
  /**
   * One step's errors.
   *
   * @param errorResponse G: the kelvin in each zone and step for each entry of v
   */
  record StepErrors(SparseRow[] errorResponse, Union union, Objective objective) {}

  private final ThermalModel model;
  private final PredictiveSettings settings;
  private final int horizon;
  private ErrorVector vector;
  private SparseRow[] errorResponse;
  private Uncertainty lastBelief = Uncertainty.NONE;
  private @Nullable StepErrors last;

  Hedging(ThermalModel model, PredictiveSettings settings) {
    this.model = model;
    this.settings = settings;
    horizon = settings.horizon();
    vector = new ErrorVector(model, horizon, List.of(ErrorChannel.OUTDOOR));
    errorResponse = SparseRow.ofRows(vector.response());
  }

  StepErrors at(Outlook outlook) {
    Uncertainty belief = settings.type().hedges() ? outlook.uncertainty() : Uncertainty.NONE;
    List<ErrorChannel> channels = List.copyOf(belief.parts().keySet());
    if (!channels.equals(vector.channels())) {
      vector = new ErrorVector(model, horizon, channels);
      errorResponse = SparseRow.ofRows(vector.response());
    }
    // What the sunshine's error can be changes with the forecast.
    if (last == null || !lastBelief.equals(belief) || channels.contains(ErrorChannel.SOLAR)) {
      last = belief.joint() == null ? outdoors(belief) : joint(belief, outlook);
      lastBelief = belief;
    }
    return last;
  }

  private StepErrors outdoors(Uncertainty belief) {
    return errors(
        belief.union(horizon),
        belief.probabilities(),
        belief.subsets().get(0).tube()
                || !(settings.ambiguity() instanceof PredictiveSettings.KlDivergence kl)
            ? 1
            : kl.branching(),
        () -> belief.samplesInUnion(horizon));
  }

  private StepErrors joint(Uncertainty belief, Outlook outlook) {
    JointUnion joint =
        new JointUnion(
            belief,
            vector,
            outlook.forecast(),
            settings.ambiguity() instanceof PredictiveSettings.KlDivergence kl
                ? kl.branching()
                : 0);
    return errors(joint.union(), joint.probabilities(), 1, joint::samples);
  }

  private StepErrors errors(
      Union union, double[] probabilities, int branching, Supplier<Samples> samples) {
    Objective objective = new Objective.Robust();
    if (settings.ambiguity() instanceof PredictiveSettings.KlDivergence kl) {
      objective = new Objective.Kl(probabilities, kl.rho(), branching);
    } else if (settings.ambiguity() instanceof PredictiveSettings.WassersteinBall ball) {
      double radius = horizon * ball.epsilonPerStep();
      objective =
          settings.type() == ControllerType.WASSERSTEIN_ENVELOPE
              ? new Objective.WassersteinEnvelope(samples.get(), radius)
              : new Objective.Wasserstein(samples.get(), radius);
    }
    return new StepErrors(errorResponse, union, objective);
  }
}
