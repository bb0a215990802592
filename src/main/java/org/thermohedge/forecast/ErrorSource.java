package org.thermohedge.forecast;

import java.util.Locale;

/**
 * What a controller can be wrong about. An error is what happened less what was expected.
 *
 * @hidden
 */
public enum ErrorSource {
  /** The outdoor temperature. */
  OUTDOOR("K"),
  /** The irradiance. */
  SOLAR("W/m²"),
  /** A zone's temperature, as predicted from the moves and the weather that then came about. */
  MODEL("K");

  private final String unit;

  ErrorSource(String unit) {
    this.unit = unit;
  }

  /** The name in scenarios and results. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String unit() {
    return unit;
  }
}
