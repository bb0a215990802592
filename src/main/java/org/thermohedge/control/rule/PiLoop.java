package org.thermohedge.control.rule;

/**
 * A PI loop with anti-windup, tuned from the zone's pulse response.
 *
 * <p>With R the response's peak, K its sum and L the apparent delay in steps, the zone is taken as
 * a lag with pole a = 1 − R/K. The gains cancel that pole: proportional a·g/R and integral (1 −
 * a)·g/R, with loop gain g = 0.7/L. The integral time is at most 8 L, so that a heavy building
 * loses its offset in hours and not in weeks.
 */
final class PiLoop {
  private static final double LOOP_GAIN = 0.7;
  private static final double SETTLING_DELAYS = 2;
  private static final double LONGEST_INTEGRAL_DELAYS = 8;

  private final double proportionalGain;
  private final double integralGain;
  private final double delaySteps;
  private double integral;

  PiLoop(double[] pulse) {
    double peak = 0;
    double risen = 0;
    double delay = 1;
    for (int step = 0; step < pulse.length; step++) {
      risen += Math.abs(pulse[step]);
      if (Math.abs(pulse[step]) > peak) {
        peak = Math.abs(pulse[step]);
        delay = step + 2 - risen / peak;
      }
    }
    delaySteps = delay;
    double gain = peak == 0 ? 0 : LOOP_GAIN / (delaySteps * peak);
    proportionalGain = peak == 0 ? 0 : gain * (1 - peak / risen);
    integralGain =
        Math.max(
            gain - proportionalGain, proportionalGain / (LONGEST_INTEGRAL_DELAYS * delaySteps));
  }

  /** About how long it takes to settle on a new set point, if the input can follow. */
  int settlingSteps() {
    return (int) Math.round(SETTLING_DELAYS * delaySteps);
  }

  double integral() {
    return integral;
  }

  void startAt(double value) {
    integral = value;
  }

  /** The output, from {@code least} to {@code most}, for a zone that lacks so much. */
  double next(double lackKelvin, double feedForward, double least, double most) {
    double direct = proportionalGain * lackKelvin + feedForward;
    // The integral moves only as far as the input can follow it.
    double lowest = Math.min(integral, least - direct);
    double highest = Math.max(integral, most - direct);
    integral = Math.max(lowest, Math.min(highest, integral + integralGain * lackKelvin));
    return Math.max(least, Math.min(most, direct + integral));
  }
}
