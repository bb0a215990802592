package org.thermohedge.scenario.model;

import java.util.List;

/**
 * The fixed columns of a controller's results, whose names no input or zone may take.
 *
 * @hidden
 */
public final class ResultColumns {
  /** Before the inputs and zones. */
  public static final List<String> LEADING =
      List.of("time", "until", "outdoor", "forecast", "price");

  /** After them. */
  public static final List<String> TRAILING =
      List.of(
          "objective",
          "gap",
          "status",
          "iterations",
          "solve_ms",
          "lower_bound",
          "power_kw",
          "co2_kg",
          "plan:source",
          "error:in_subsets");

  private ResultColumns() {}

  /** A zone's temperature and limits. */
  public static List<String> ofZone(String zone) {
    return List.of(zone, zone + "_min", zone + "_max");
  }
}
