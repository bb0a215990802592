package org.thermohedge.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/**
 * What some steps cost and how comfortable they were.
 *
 * @param discomfortKh the time integral of the distance outside the band, averaged over zones
 * @param violationRate the share of steps at whose end a zone is over 0.01 K outside
 * @param co2Kg NaN where the scenario has no CO₂ factor
 * @param zoneDiscomfortKh each zone's own discomfort
 */
@API(status = STABLE)
public record Indicators(
    int steps,
    double energyKwh,
    double cost,
    double discomfortKh,
    double violationRate,
    double maxViolationK,
    double peakKw,
    int unsolvedSteps,
    double solveMsMean,
    double solveMsP95,
    double co2Kg,
    double[] zoneDiscomfortKh) {
  /** Only ThermoHedge makes these, so they may gain components. */
  @API(status = INTERNAL)
  public Indicators {}

  /** A zone counts as outside its band from this distance on. */
  public static final double VIOLATION_KELVIN = 0.01;

  /** What controllers minimise: the cost, and the penalty for every zone's discomfort. */
  public double total(double penaltyPerKelvinHour) {
    return cost + penaltyPerKelvinHour * Arrays.stream(zoneDiscomfortKh).sum();
  }

  /** The indicators of at least one step. */
  public static Indicators of(List<Step> steps) {
    double[] zoneDiscomfort = new double[steps.get(0).zones().length];
    double maxViolation = 0;
    int violated = 0;
    for (Step step : steps) {
      double worst = 0;
      for (int zone = 0; zone < zoneDiscomfort.length; zone++) {
        zoneDiscomfort[zone] += step.violation(zone) * step.hours();
        worst = Math.max(worst, step.violation(zone));
      }
      maxViolation = Math.max(maxViolation, worst);
      violated += worst > VIOLATION_KELVIN ? 1 : 0;
    }
    double[] solveMs = steps.stream().mapToDouble(Step::solveMs).sorted().toArray();
    return new Indicators(
        steps.size(),
        steps.stream().mapToDouble(step -> step.powerKw() * step.hours()).sum(),
        steps.stream()
            .mapToDouble(step -> step.powerKw() * step.hours() * step.pricePerKwh())
            .sum(),
        Arrays.stream(zoneDiscomfort).average().orElseThrow(),
        (double) violated / steps.size(),
        maxViolation,
        steps.stream().mapToDouble(Step::powerKw).max().orElseThrow(),
        (int) steps.stream().filter(Step::unsolved).count(),
        Arrays.stream(solveMs).average().orElseThrow(),
        solveMs[(int) Math.ceil(0.95 * solveMs.length) - 1],
        steps.stream().mapToDouble(Step::co2Kg).sum(),
        zoneDiscomfort);
  }
}
