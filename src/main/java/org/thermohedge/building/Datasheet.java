package org.thermohedge.building;

import org.jspecify.annotations.Nullable;

/**
 * An input's figures: how it may run, and what it buys.
 *
 * @param capacity the input's largest value
 * @param minWhenOn the input is 0 or at least this; 0 for one that runs at any level
 * @param machine inputs that name the same one share it: their shares of capacity sum to at most 1
 * @param fuel null for an input that runs on the building's electricity
 * @hidden
 */
public record Datasheet(
    OutdoorCurve cop,
    OutdoorCurve capacity,
    double minWhenOn,
    double startCost,
    double minRunMinutes,
    @Nullable String machine,
    @Nullable Fuel fuel) {
  /**
   * Energy that is bought apart from the building's electricity.
   *
   * @hidden
   */
  public record Fuel(double pricePerKwh, double co2KgPerKwh) {}

  /** Whether it cannot run below some level, and so has to go on and off. */
  public boolean cycles() {
    return minWhenOn > 0;
  }
}
