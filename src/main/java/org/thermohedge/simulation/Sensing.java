package org.thermohedge.simulation;

import java.time.Instant;
import java.util.random.RandomGenerator;
import org.thermohedge.forecast.Dice;
import org.thermohedge.plant.Measurement;

/**
 * Only the zone temperatures are measured, and a Kalman filter estimates the rest.
 *
 * @param noiseKelvin the sensors' standard deviation
 * @param offset whether the filter estimates a lasting offset per zone
 * @hidden
 */
public record Sensing(double noiseKelvin, long seed, boolean offset) {
  /** What the sensors show of a plant at a moment. The noise is the same for every controller. */
  Measurement read(Measurement truth, Instant time) {
    RandomGenerator random = Dice.SENSORS.on(seed, time.getEpochSecond());
    double[] zones = truth.zones().clone();
    for (int zone = 0; zone < zones.length; zone++) {
      zones[zone] += noiseKelvin * random.nextGaussian();
    }
    return new Measurement(zones, truth.state(), truth.powerKw());
  }
}
