package org.thermohedge.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.thermohedge.simulation.diagnostics.PlanPromise;

/**
 * What some steps cost and how comfortable they were.
 *
 * @param discomfortKh the time integral of the distance outside the band, averaged over rooms
 * @param violationRate the share of steps at whose end a zone is over 0.01 K outside
 * @param co2Kg NaN where the scenario has no CO₂ factor
 * @param zoneDiscomfortKh each zone's own discomfort, tanks included
 * @param storedHeatValue what the heat gained from the first step's start to the last one's end
 *     will save later
 * @param shortfallKh the time integral of the tanks' distance below their limits
 * @param promisedKh the mean discomfort that a plan allowed for over its horizon; NaN if none did
 * @param realisedKh the mean that the same moves would have had with no replanning; NaN if unknown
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
    double[] zoneDiscomfortKh,
    @API(status = INTERNAL) double storedHeatValue,
    @API(status = INTERNAL) int starts,
    @API(status = INTERNAL) double shortfallKh,
    @API(status = INTERNAL) double promisedKh,
    @API(status = INTERNAL) double realisedKh) {
  /** Only ThermoHedge makes these, so they may gain components. */
  @API(status = INTERNAL)
  public Indicators {}

  /** A zone counts as outside its band from this distance on. */
  public static final double VIOLATION_KELVIN = 0.01;

  /** What controllers minimise: the cost, and the penalty for every zone's discomfort. */
  public double total(double penaltyPerKelvinHour) {
    return cost + penaltyPerKelvinHour * Arrays.stream(zoneDiscomfortKh).sum();
  }

  /** The {@link #total} less the value of the heat that was stored, by which runs are ranked. */
  @API(status = INTERNAL)
  public double netTotal(double penaltyPerKelvinHour) {
    return total(penaltyPerKelvinHour) - storedHeatValue;
  }

  /** The indicators of at least one step. */
  public static Indicators of(List<Step> steps) {
    double[] zoneDiscomfort = new double[steps.get(0).zones().length];
    double maxViolation = 0;
    int violated = 0;
    double shortfall = 0;
    int rooms = steps.get(0).rooms();
    for (Step step : steps) {
      double worst = 0;
      for (int zone = 0; zone < zoneDiscomfort.length; zone++) {
        zoneDiscomfort[zone] += step.violation(zone) * step.hours();
        if (!step.isTank(zone)) {
          worst = Math.max(worst, step.violation(zone));
        } else {
          shortfall +=
              Math.max(0, step.comfort().get(zone).min() - step.zones()[zone]) * step.hours();
        }
      }
      maxViolation = Math.max(maxViolation, worst);
      violated += worst > VIOLATION_KELVIN ? 1 : 0;
    }
    double[] solveMs = steps.stream().mapToDouble(Step::solveMs).sorted().toArray();
    return new Indicators(
        steps.size(),
        steps.stream().mapToDouble(step -> step.powerKw() * step.hours()).sum(),
        steps.stream().mapToDouble(step -> step.account().cost()).sum(),
        Arrays.stream(zoneDiscomfort, 0, rooms).average().orElseThrow(),
        (double) violated / steps.size(),
        maxViolation,
        steps.stream()
            .mapToDouble(step -> Math.max(0, step.account().gridKw()))
            .max()
            .orElseThrow(),
        (int) steps.stream().filter(Step::unsolved).count(),
        Arrays.stream(solveMs).average().orElseThrow(),
        solveMs[(int) Math.ceil(0.95 * solveMs.length) - 1],
        steps.stream().mapToDouble(Step::co2Kg).sum(),
        zoneDiscomfort,
        steps.stream().mapToDouble(step -> step.account().storedHeatValue()).sum(),
        steps.stream().mapToInt(step -> step.account().starts()).sum(),
        shortfall,
        PlanPromise.mean(steps, PlanPromise.PROMISED_KH),
        PlanPromise.mean(steps, PlanPromise.REALISED_KH));
  }
}
