package org.thermohedge.simulation;

import org.thermohedge.building.Estimate;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;

/**
 * What a controller knew at one step, and what it made of it.
 *
 * @param solveMs the wall time that the controller took
 * @hidden
 */
public record Decision(Estimate estimate, Outlook outlook, Plan plan, double solveMs) {}
