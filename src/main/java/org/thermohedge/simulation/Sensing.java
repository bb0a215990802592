package org.thermohedge.simulation;

/**
 * Only the zone temperatures are measured, and a Kalman filter estimates the rest.
 *
 * @param noiseKelvin the sensors' standard deviation
 * @param offset whether the filter estimates a lasting offset per zone
 * @hidden
 */
public record Sensing(double noiseKelvin, long seed, boolean offset) {}
