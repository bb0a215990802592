package org.thermohedge.simulation;

import org.thermohedge.control.OptimumSettings;
import org.thermohedge.control.PredictiveSettings;

/**
 * A rough measure of how long a run takes, from its size alone. It orders the work, and changes no
 * result. The unit is one step of the horizon of one nominal plan for one zone.
 *
 * @hidden
 */
public final class Effort {
  private static final int HEDGE = 3;
  private static final int SAMPLES = 10;
  private static final int TAIL = 4;

  /** For integers, and for moves that are put off, whose searches branch. */
  private static final int BRANCHING = 30;

  /** A step of the optimum, which is solved once. */
  private static final int OPTIMUM_STEP = 50;

  private Effort() {}

  public static double of(Setup setup, Contender contender) {
    double zones = setup.model().zones().size();
    double perStep =
        contender.settings() instanceof OptimumSettings ? OPTIMUM_STEP : contender.horizon();
    if (contender.settings() instanceof PredictiveSettings plans) {
      boolean branches =
          (plans.type().hedges() && plans.committed() < plans.horizon())
              || setup.model().inputs().stream().anyMatch(input -> input.datasheet().cycles());
      perStep *=
          zones
              * (plans.type().hedges() ? HEDGE : 1)
              * (plans.type().usesSamples() ? SAMPLES : 1)
              * (plans.tail() ? TAIL : 1)
              * (branches ? BRANCHING : 1);
    }
    return perStep * zones * setup.period().count();
  }
}
