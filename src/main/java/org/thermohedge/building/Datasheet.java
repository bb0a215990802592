package org.thermohedge.building;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermohedge.time.Schedule;

/**
 * An input's figures: how it may run, and what it buys.
 *
 * @param capacity the input's largest value
 * @param minWhenOn the input is 0 or at least this; 0 for one that runs at any level
 * @param machine inputs that name the same one share it: their shares of capacity sum to at most 1
 * @param machineKw that machine's own capacity in kW of heat; null where each input fills it at its
 *     own
 * @param runningKw what it buys whenever it is on, for fans and pumps
 * @param emitter null where the flow temperature is not known
 * @param fuel null for an input that runs on the building's electricity
 * @param schedules by key, the prices that follow one; the figure here is then the highest
 * @hidden
 */
public record Datasheet(
    OutdoorCurve cop,
    OutdoorCurve capacity,
    double minWhenOn,
    double startCost,
    double minRunMinutes,
    double minOffMinutes,
    @Nullable String machine,
    @Nullable OutdoorCurve machineKw,
    @Nullable Fuel fuel,
    double runningKw,
    @Nullable Emitter emitter,
    Map<String, Schedule<Double>> schedules) {
  /** A reported value under this share of the least level is standby, and no run. */
  private static final double STANDBY = 0.05;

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

  public boolean isOnAt(double value) {
    return value > STANDBY * minWhenOn;
  }

  /** Whether its COP or its capacity follows the flow temperature. */
  public boolean dependsOnFlow() {
    return copFollowsFlow() || (emitter != null && Double.isFinite(emitter.limitCelsius()));
  }

  /** Whether running harder lowers its COP. */
  public boolean copFollowsFlow() {
    return emitter != null && emitter.cop() != null;
  }
}
