package org.thermohedge.simulation;

import java.util.List;
import org.thermohedge.ccg.Bounds;

/**
 * One controller's whole run.
 *
 * @param hardestStep the first of the steps that took the most iterations
 * @param hardestHistory that step's bounds after each iteration; empty without an optimiser
 */
public record ControllerRun(
    Contender contender, List<Step> steps, int hardestStep, List<Bounds> hardestHistory) {
  /** The controller's name. */
  public String name() {
    return contender.name();
  }

  /** The indicators of the whole period. */
  public Indicators indicators() {
    return Indicators.of(steps);
  }
}
