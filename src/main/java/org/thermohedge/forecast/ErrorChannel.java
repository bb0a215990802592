package org.thermohedge.forecast;

import java.util.List;

/**
 * An error that has one entry of v in each step.
 *
 * @param zone the one zone that a model error is in, or {@link #EVERY_ZONE}
 * @hidden
 */
public record ErrorChannel(ErrorSource source, int zone) {
  public static final int EVERY_ZONE = -1;
  public static final ErrorChannel OUTDOOR = of(ErrorSource.OUTDOOR);
  public static final ErrorChannel SOLAR = of(ErrorSource.SOLAR);

  public static ErrorChannel of(ErrorSource source) {
    return new ErrorChannel(source, EVERY_ZONE);
  }

  /** Whether it can change this zone. */
  public boolean reaches(int index) {
    return zone == EVERY_ZONE || zone == index;
  }

  /**
   * The nearest error that can happen so many steps into a forecast. Irradiance is never below 0,
   * and a forecast of none at all is the night.
   */
  public double possible(double error, double forecastSolar) {
    if (source != ErrorSource.SOLAR) {
      return error;
    }
    return forecastSolar > 0 ? Math.max(error, -forecastSolar) : 0;
  }

  /** The source's name, and its zone's where that is one of several. */
  public String label(List<String> zones) {
    return source.label() + (zone == EVERY_ZONE || zones.size() == 1 ? "" : ":" + zones.get(zone));
  }
}
