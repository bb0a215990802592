package org.thermohedge.plant.wiring;

/**
 * A variable of a plant from elsewhere, as that plant declares it.
 *
 * @param numeric whether it holds one number, and not text or an array
 * @param whole whether that is an integer, or a Boolean as 0 or 1
 * @param min −∞ where none is declared
 * @param max +∞ where none is declared
 */
public record Port(
    String name,
    Access access,
    boolean numeric,
    boolean whole,
    PortUnit unit,
    double min,
    double max) {
  /** When it can be given a value. */
  public enum Access {
    EVERY_STEP,
    AT_START,
    NEVER
  }
}
