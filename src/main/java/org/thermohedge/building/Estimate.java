package org.thermohedge.building;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * What a controller takes the building's present to be.
 *
 * @param state the model's state, °C
 * @param zoneOffsets kelvin to add to each zone temperature that the model predicts
 */
@API(status = STABLE)
public record Estimate(double[] state, double[] zoneOffsets) {
  /**
   * The state with the mean of the offsets added, since those hold part of the building's level.
   */
  @API(status = INTERNAL)
  public double[] levelled() {
    double offset = Arrays.stream(zoneOffsets).average().orElse(0);
    return Arrays.stream(state).map(celsius -> celsius + offset).toArray();
  }
}
