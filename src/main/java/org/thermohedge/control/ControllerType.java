package org.thermohedge.control;

import java.util.Locale;

/**
 * The types of controller in a scenario, roughly from the quickest to the slowest.
 *
 * @hidden
 */
public enum ControllerType {
  PLANT,
  THERMOSTAT,
  EXCITE,
  EXTERNAL,
  PERFECT,
  NOMINAL,
  ROBUST,
  KL,
  WASSERSTEIN,
  WASSERSTEIN_ENVELOPE,
  OPTIMUM;

  /** The name in a scenario file. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it plans against the subsets. */
  public boolean hedges() {
    return this == ROBUST || this == KL || usesSamples();
  }

  /** Whether it needs error samples. */
  public boolean usesSamples() {
    return this == WASSERSTEIN || this == WASSERSTEIN_ENVELOPE;
  }

  /** Whether it solves a problem over a horizon at every step. */
  public boolean predicts() {
    return this == PERFECT || this == NOMINAL || hedges();
  }

  /** Whether it has a horizon of its own, over which it may weigh cost against the penalty. */
  public boolean looksAhead() {
    return predicts() || this == EXTERNAL;
  }

  /** Whether it weighs cost against the penalty for discomfort. */
  public boolean optimises() {
    return predicts() || this == OPTIMUM;
  }

  /** Whether it is told the weather as it will be. */
  public boolean foresees() {
    return this == PERFECT || this == OPTIMUM;
  }
}
