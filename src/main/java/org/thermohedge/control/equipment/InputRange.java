package org.thermohedge.control.equipment;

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
}
