package org.thermohedge.plant;

/**
 * What a plant shows at the end of a step, or at its start.
 *
 * @param zones each zone's temperature in °C
 * @param state every state in °C; empty for a plant that hides them
 * @param powerKw the inputs' mean electric power over the step; NaN to bill the model's figure
 */
public record Measurement(double[] zones, double[] state, double powerKw) {}
