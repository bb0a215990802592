package org.thermohedge.simulation;

import org.thermohedge.building.Estimate;
import org.thermohedge.control.Controller;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;

/**
 * What a controller knew at one step, and what it made of it.
 *
 * @hidden
 */
public record Decision(Estimate estimate, Outlook outlook, Plan plan) {
  /** Asks a controller for its plan. */
  public static Decision of(Controller controller, Estimate estimate, Outlook outlook) {
    return new Decision(estimate, outlook, controller.plan(estimate, outlook));
  }
}
