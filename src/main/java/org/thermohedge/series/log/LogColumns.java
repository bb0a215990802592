package org.thermohedge.series.log;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says is in a log.
 *
 * @param heat sources that add up
 * @param heaterKw in order, the full power of each source that is logged as a run time or a share;
 *     negative for cooling
 */
public record LogColumns(
    Named indoor, Named outdoor, List<Named> heat, List<Double> heaterKw, @Nullable Named solar) {
  /**
   * A column or a sensor.
   *
   * @param name a unique part of its name
   * @param unit replaces the file's
   */
  public record Named(String name, @Nullable String unit) {}
}
