package org.thermohedge.plant.wiring;

import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Input;

/**
 * How one of the building's inputs reaches the plant.
 *
 * @param setPoint null where the input's own value is sent
 * @param measured the variable that shows what was delivered; null to take the move for it
 */
public record Drive(Wire wire, @Nullable SetPoint setPoint, @Nullable Wire measured) {
  /** An input that is sent as the set point of the plant's own loop for a zone. */
  public record SetPoint(int zone, boolean heats, Input input) {
    /** So far from the zone that no loop acts on it. */
    private static final double OUT_OF_REACH_KELVIN = 10;

    private static final double FULL = 1 - 1e-6;

    /**
     * Where the controller expects the zone to be. That expectation may be wrong, so an idle input
     * gets the comfort limit on its side if that keeps the loop further off, and an input at full
     * power gets it if that keeps the loop further on.
     */
    double celsius(double value, double outdoor, double expected, double lower, double upper) {
      if (value >= input.maxAt(outdoor) * FULL) {
        return heats ? Math.max(expected, lower) : Math.min(expected, upper);
      }
      if (value > input.max() * (1 - FULL)) {
        return expected;
      }
      return heats
          ? Math.min(expected, Math.max(lower, expected - OUT_OF_REACH_KELVIN))
          : Math.max(expected, Math.min(upper, expected + OUT_OF_REACH_KELVIN));
    }
  }
}
