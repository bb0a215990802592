package org.thermohedge.control.equipment;

import org.thermohedge.building.Input;

/**
 * What one input can do in one step. Unless it must run, it can also be off.
 *
 * @param least its lowest value while it runs
 * @param running whether it ran in the last step before now
 */
public record InputRange(double least, double most, boolean mustRun, boolean running) {
  InputRange withMost(double value) {
    return new InputRange(least, value, mustRun, running);
  }

  InputRange withLeast(double value) {
    return new InputRange(value, most, mustRun, running);
  }

  /**
   * Under a limit from outside. Where that is below its least level it is off, but for a share of a
   * block's time.
   */
  InputRange cappedAt(double cap, Input input, int stepsAhead) {
    if (cap >= least * (1 - 1e-9) || input.min() > 0) {
      return withMost(Math.max(least, Math.min(most, cap)));
    }
    return stepsAhead == Equipment.FAR_AHEAD
        ? new InputRange(cap, cap, false, running)
        : new InputRange(0, 0, false, running);
  }
}
