package org.thermohedge.control;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Comfort limits in °C. A limit that is absent is infinite. */
@API(status = STABLE)
public record Band(double min, double max) {
  /** How far a temperature lies outside, in K; 0 inside. */
  public double violation(double celsius) {
    return Math.max(0, Math.max(min - celsius, celsius - max));
  }

  /** Both limits moved inwards, at most until they meet. */
  Band narrowedBy(double marginKelvin) {
    double inwards = Math.min(marginKelvin, (max - min) / 2);
    return new Band(min + inwards, Math.max(min + inwards, max - inwards));
  }
}
