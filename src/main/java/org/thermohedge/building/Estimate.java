package org.thermohedge.building;

/**
 * What a controller takes the building's present to be.
 *
 * @param state the model's state, °C
 * @param zoneOffsets kelvin to add to each zone temperature that the model predicts
 */
public record Estimate(double[] state, double[] zoneOffsets) {}
