package org.thermohedge.control.margin;

import org.hipparchus.special.Erf;

/**
 * Tells a violation from a noisy reading. Noise alone makes a zone at its limit read as outside
 * half of the time, so plain counting would find discomfort where there is none.
 *
 * <p>Let H(k) be the mean violation as seen through noise of k times the sensor's variance. A
 * reading gives H(1), and blurring it further gives H(2) and H(3). The parabola through those has
 * H(0) = 3 H(1) − 3 H(2) + H(3). This is Cook and Stefanski's simulation-extrapolation.
 */
final class NoisySensor {
  private static final double CERTAIN_DEVIATIONS = 10;

  private NoisySensor() {}

  /** Right on average, to which end it is a little negative just inside the limit. */
  static double violationKelvin(double excessKelvin, double noiseKelvin) {
    double plain = Math.max(0, excessKelvin);
    return Math.abs(excessKelvin) >= CERTAIN_DEVIATIONS * noiseKelvin
        ? plain
        : 3 * plain
            - 3 * blurred(excessKelvin, noiseKelvin)
            + blurred(excessKelvin, Math.sqrt(2) * noiseKelvin);
  }

  /** The mean of max(0, x + n) for Gaussian n. */
  private static double blurred(double x, double deviation) {
    double z = x / deviation;
    return x * Erf.erfc(-z / Math.sqrt(2)) / 2
        + deviation * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }
}
