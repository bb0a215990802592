package org.thermohedge.building;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * The disturbances over one step.
 *
 * @param outdoor air temperature, °C
 * @param ground ground temperature, °C
 * @param solar global horizontal irradiance, W/m²
 * @param gains internal gains, W per m² of floor area
 */
@API(status = STABLE)
public record Conditions(double outdoor, double ground, double solar, double gains) {
  double of(Disturbance disturbance) {
    return switch (disturbance) {
      case OUTDOOR -> outdoor;
      case GROUND -> ground;
      case SOLAR -> solar;
      case GAINS -> gains;
    };
  }
}
