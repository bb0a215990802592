package org.thermohedge.plant.wiring;

import org.jspecify.annotations.Nullable;

/**
 * How one of the building's inputs reaches the plant.
 *
 * @param setPoint null where the input's own value is sent
 * @param measured the variable that shows what was delivered; null to take the move for it
 */
public record Drive(Wire wire, @Nullable SetPoint setPoint, @Nullable Wire measured) {
  /** An input that is sent as the set point of the plant's own loop for a zone. */
  public record SetPoint(int zone, boolean heats) {
    /** So far from the zone that no loop acts on it. */
    private static final double OUT_OF_REACH_KELVIN = 10;

    /**
     * Where the controller expects the zone to be. An idle input's loop must stay off even if that
     * expectation is wrong, so it gets the comfort limit on its side, if that is further out.
     */
    double celsius(double value, double expected, double lower, double upper) {
      if (value > 0) {
        return expected;
      }
      return heats
          ? Math.min(expected, Math.max(lower, expected - OUT_OF_REACH_KELVIN))
          : Math.max(expected, Math.min(upper, expected + OUT_OF_REACH_KELVIN));
    }
  }
}
