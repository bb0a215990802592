package org.thermohedge.plant.wiring;

import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Input;
import org.thermohedge.control.Band;

/**
 * How one of the building's inputs reaches the plant.
 *
 * @param measured the variable that shows what was delivered; null to take the move for it
 * @param echo the variable that shows the input while the plant controls it; null if there is none
 */
public record Drive(
    Input input, Wire wire, SentAs sentAs, @Nullable Wire measured, @Nullable Wire echo) {
  /** What stands for an input's value. */
  public sealed interface SentAs {}

  /** The value itself. */
  public record OwnValue() implements SentAs {}

  /** The flow temperature at which the input's emitter gives that value. */
  public record FlowTemperature() implements SentAs {}

  /** The set point of the plant's own loop for a zone. */
  public record SetPoint(int zone, boolean heats) implements SentAs {}

  /** So far from the zone that no loop acts on it. */
  private static final double OUT_OF_REACH_KELVIN = 10;

  private static final double FULL = 1 - 1e-6;
  private static final double COLD_CELSIUS = 5;
  private static final double HOT_CELSIUS = 45;

  /**
   * A set point is where the controller expects the zone to be. That expectation may be wrong, so
   * an idle input gets the comfort limit on its side if that keeps the loop further off, and an
   * input at full power gets it if that keeps the loop further on.
   */
  double setPointCelsius(
      boolean heats, double value, double outdoor, double expected, Band limits) {
    if (value >= input.maxAt(outdoor) * FULL) {
      return heats ? Math.max(expected, limits.min()) : Math.min(expected, limits.max());
    }
    if (value > input.max() * (1 - FULL)) {
      return expected;
    }
    return heats
        ? Math.min(expected, Math.max(limits.min(), expected - OUT_OF_REACH_KELVIN))
        : Math.max(expected, Math.min(limits.max(), expected + OUT_OF_REACH_KELVIN));
  }

  /** The variable that tells what the plant's own control did with the input; null for none. */
  public @Nullable Wire shown() {
    return measured == null ? echo : measured;
  }

  /** Their value at a share of the way from the lowest signal to the highest. */
  double at(double share) {
    return wire.withinRange(
        sentAs instanceof OwnValue
            ? input.min() + share * (input.max() - input.min())
            : COLD_CELSIUS + share * (HOT_CELSIUS - COLD_CELSIUS));
  }
}
