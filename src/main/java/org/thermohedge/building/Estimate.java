package org.thermohedge.building;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * What a controller takes the building's present to be.
 *
 * @param state the model's state, °C
 * @param zoneOffsets kelvin to add to each zone temperature that the model predicts
 */
@API(status = STABLE)
public record Estimate(double[] state, double[] zoneOffsets) {}
