package org.thermohedge.table;

/**
 * A unit that files use: value = (written − zero) / divisor.
 *
 * @param perHour whether the file gives an amount per row, which is also divided by the row's hours
 */
public record Unit(String name, double zero, double divisor, boolean perHour) {
  Unit(String name, double divisor) {
    this(name, 0, divisor, false);
  }

  /** A written value in its dimension's base unit, for a row that lasts so many hours. */
  public double convert(double written, double hours) {
    return (written - zero) / divisor / (perHour ? hours : 1);
  }
}
