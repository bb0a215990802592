package org.thermohedge.building;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * A heater or a cooler. Its value is never negative, so neither is the power that it draws: a
 * cooler differs from a heater only in the sign of its column in Γu.
 *
 * @param kwPerUnit the heat that one unit of the value adds or removes
 */
@API(status = STABLE)
public record Input(
    String name,
    double min,
    double max,
    double kwPerUnit,
    @API(status = INTERNAL) Equipment equipment) {
  /** Checks that 0 ≤ min ≤ max and kwPerUnit ≥ 0. */
  @API(status = INTERNAL)
  public Input {
    if (!(min >= 0 && max >= min && kwPerUnit >= 0)) {
      throw new IllegalArgumentException(name + " needs 0 ≤ min ≤ max and kwPerUnit ≥ 0");
    }
  }

  /** An electric input that runs at any level up to a fixed capacity. */
  @API(status = INTERNAL)
  public Input(String name, double min, double max, double kwPerUnit, OutdoorCurve cop) {
    this(
        name,
        min,
        max,
        kwPerUnit,
        new Equipment(cop, OutdoorCurve.constant(max), 0, 0, 0, null, null));
  }

  /** The largest value in this weather, which is at most {@link #max}. */
  @API(status = INTERNAL)
  public double maxAt(double outdoorCelsius) {
    return Math.max(min, equipment.capacity().at(outdoorCelsius));
  }

  /** The least value while it runs in this weather. */
  @API(status = INTERNAL)
  public double minWhenOnAt(double outdoorCelsius) {
    return Math.max(min, Math.min(equipment.minWhenOn(), maxAt(outdoorCelsius)));
  }

  /** The power bought to run at this value. */
  public double electricKw(double value, double outdoorCelsius) {
    return value * kwPerUnit / equipment.cop().at(outdoorCelsius);
  }
}
