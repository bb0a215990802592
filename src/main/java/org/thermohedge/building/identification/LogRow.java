package org.thermohedge.building.identification;

/**
 * One moment in a log; a missing value is NaN. The indoor temperature is that at the moment, and
 * the other values hold from it until the next row.
 *
 * @param hours since the start of the log
 * @param solar global horizontal irradiance, W/m²
 */
public record LogRow(double hours, double indoor, double outdoor, double heatKw, double solar) {
  /** Whether the indoor temperature is there. */
  boolean measured() {
    return !Double.isNaN(indoor);
  }

  /** Whether everything that drives the building is there. */
  boolean driven() {
    return !Double.isNaN(outdoor + heatKw + solar);
  }
}
