package org.thermohedge.simulation;

import java.util.Map;
import org.thermohedge.columns.Detail;
import org.thermohedge.tariff.Charge;

/**
 * What a finished step cost, and the columns that the parts of the loop had for it.
 *
 * @param starts the inputs that were off in the step before
 */
record StepOutcome(Charge charge, int starts, Map<Detail, Double> columns) {}
