package org.thermohedge.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;
import org.thermohedge.ccg.Bounds;

/**
 * One controller's whole run.
 *
 * @param hardestStep the first of the steps that took the most iterations
 * @param hardestHistory that step's bounds after each iteration; empty without an optimiser
 */
@API(status = STABLE)
public record ControllerRun(
    Contender contender,
    List<Step> steps,
    @API(status = INTERNAL) int hardestStep,
    @API(status = INTERNAL) List<Bounds> hardestHistory) {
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
