package org.thermohedge.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.Bounds;

/**
 * One controller's whole run.
 *
 * @param hardestStep the first of the steps that took the most iterations
 * @param hardestHistory that step's bounds after each iteration; empty without an optimiser
 * @param warnings sentences on why its figures may mislead, each with the cure
 * @param failure why the plant or the controller stopped, in which case there are fewer steps, or
 *     none; null if it did not
 * @param plantIndicators the plant's own figures, if it keeps any
 */
@API(status = STABLE)
public record ControllerRun(
    Contender contender,
    List<Step> steps,
    @API(status = INTERNAL) int hardestStep,
    @API(status = INTERNAL) List<Bounds> hardestHistory,
    @API(status = INTERNAL) List<String> warnings,
    @API(status = INTERNAL) @Nullable String failure,
    @API(status = INTERNAL) Map<String, Double> plantIndicators,
    @API(status = INTERNAL) Fallbacks fallbacks) {
  /** Only ThermoHedge makes these, so they may gain components. */
  @API(status = INTERNAL)
  public ControllerRun {}

  /** The controller's name. */
  public String name() {
    return contender.name();
  }

  /** The indicators of the whole period. */
  public Indicators indicators() {
    return Indicators.of(steps);
  }
}
