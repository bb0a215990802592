package org.thermohedge.series.log;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says is in a log.
 *
 * @param heaterKw in order, the full power of each source of heat that is logged as a run time or a
 *     share; negative for cooling
 */
public record LogColumns(
    List<Named> indoor,
    Named outdoor,
    List<Named> heat,
    List<Double> heaterKw,
    Map<LogExtra, Named> extras) {
  /** What a log may also have. Each is named as its option is. */
  public enum LogExtra {
    SOLAR,
    PV,
    ELECTRICITY,
    FLOW;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A column or a sensor.
   *
   * @param name a unique part of its name
   * @param unit replaces the file's
   */
  public record Named(String name, @Nullable String unit) {}
}
