package org.thermohedge.forecast;

import java.util.random.RandomGenerator;

/**
 * A way to draw forecast errors, actual minus forecast.
 *
 * @hidden
 */
@FunctionalInterface
public interface ErrorModel {
  /** No error at all. */
  ErrorModel NONE = (random, horizon, stepHours) -> new double[horizon];

  /** BOPTEST's low level of temperature error. */
  ErrorModel LOW = new Autoregressive(0, 0.6, 0.92, 0.4, 0);

  /** BOPTEST's medium level. */
  ErrorModel MEDIUM = new Autoregressive(0.15, 1.2, 0.93, 0.6, 0);

  /** BOPTEST's high level. */
  ErrorModel HIGH = new Autoregressive(-0.58, 1.5, 0.95, 0.7, -0.015);

  /** One error path in K. With the same generator, a longer path starts with the shorter one. */
  double[] draw(RandomGenerator random, int horizon, double stepHours);

  /**
   * Per hour of lead, e[0] ~ N(firstMean, firstSigma) and e[k+1] = phi e[k] + N(drift, sigma).
   * Steps between the hours are interpolated.
   *
   * @hidden
   */
  record Autoregressive(double firstMean, double firstSigma, double phi, double sigma, double drift)
      implements ErrorModel {
    @Override
    public double[] draw(RandomGenerator random, int horizon, double stepHours) {
      double[] hourly = new double[(int) (horizon * stepHours) + 2];
      hourly[0] = firstMean + firstSigma * random.nextGaussian();
      for (int hour = 1; hour < hourly.length; hour++) {
        hourly[hour] = phi * hourly[hour - 1] + drift + sigma * random.nextGaussian();
      }
      double[] path = new double[horizon];
      for (int ahead = 0; ahead < horizon; ahead++) {
        double lead = ahead * stepHours;
        int hour = (int) lead;
        path[ahead] = hourly[hour] + (lead - hour) * (hourly[hour + 1] - hourly[hour]);
      }
      return path;
    }
  }
}
