package org.thermohedge.building;

/**
 * A heater or a cooler. Its value is never negative, so neither is the power that it draws: a
 * cooler differs from a heater only in the sign of its column in Γu.
 *
 * @param kwPerUnit the heat that one unit of the value adds or removes
 */
public record Input(String name, double min, double max, double kwPerUnit, Cop cop) {
  /** Checks that 0 ≤ min ≤ max and kwPerUnit ≥ 0. */
  public Input {
    if (!(min >= 0 && max >= min && kwPerUnit >= 0)) {
      throw new IllegalArgumentException(name + " needs 0 ≤ min ≤ max and kwPerUnit ≥ 0");
    }
  }

  /** The power bought to run at this value. */
  public double electricKw(double value, double outdoorCelsius) {
    return value * kwPerUnit / cop.at(outdoorCelsius);
  }
}
