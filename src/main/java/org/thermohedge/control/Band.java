package org.thermohedge.control;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Comfort limits in °C. A limit that is absent is infinite. */
@API(status = STABLE)
public record Band(double min, double max) {
  /** How far a temperature lies outside, in K; 0 inside. */
  public double violation(double celsius) {
    return Math.max(0, Math.max(min - celsius, celsius - max));
  }

  /** The stricter of each pair of limits, as far as it lies inside these. */
  @API(status = INTERNAL)
  public Band towards(Band other) {
    return new Band(
        Math.min(max, Math.max(min, other.min)), Math.max(min, Math.min(max, other.max)));
  }

  /** Both limits moved inwards, at most until they meet. */
  @API(status = INTERNAL)
  public Band narrowedBy(double marginKelvin) {
    return narrowedBy(marginKelvin, marginKelvin);
  }

  /** Each limit moved inwards by its own margin. Limits that would cross meet halfway. */
  @API(status = INTERNAL)
  public Band narrowedBy(double lowerKelvin, double upperKelvin) {
    double low = min + lowerKelvin;
    double high = max - upperKelvin;
    return low <= high ? new Band(low, high) : new Band((low + high) / 2, (low + high) / 2);
  }
}
