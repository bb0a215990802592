package org.thermohedge.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.time.Instant;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Status;
import org.thermohedge.columns.Details;
import org.thermohedge.control.Band;
import org.thermohedge.control.Plan;

/**
 * One step of one controller's run. Temperatures are in °C.
 *
 * @param forecast the outdoor temperature that the controller expected
 * @param errorInSubsets whether the forecast's error lay in the union of subsets
 * @param inputs the move that was applied
 * @param powerKw the power that the inputs bought, electricity and fuel
 * @param co2Kg NaN where the scenario has no CO₂ factor
 * @param zones each zone's temperature at {@code until}
 * @param expectedZones the same, as the controller's model and forecast had it
 * @param comfort each zone's limits at {@code until}
 * @param solve null for a controller that has no optimiser
 * @param solveMs the wall time of the controller's whole step
 * @param details further columns of the results
 */
@API(status = STABLE)
public record Step(
    Instant time,
    Instant until,
    double outdoor,
    double forecast,
    boolean errorInSubsets,
    double pricePerKwh,
    double[] inputs,
    double powerKw,
    double co2Kg,
    double[] zones,
    double[] expectedZones,
    List<Band> comfort,
    @Nullable Solve solve,
    double solveMs,
    @API(status = INTERNAL) Account account,
    @API(status = INTERNAL) Details details) {
  /** Only ThermoHedge makes these, so they may gain components. */
  @API(status = INTERNAL)
  public Step {}

  /** How the optimiser ended. The upper bound is the plan's whole cost. */
  public record Solve(Status status, Bounds bounds, int iterations, Plan.Source source) {
    /** Only ThermoHedge makes these. */
    @API(status = INTERNAL)
    public Solve {}
  }

  /** The step's length. */
  public double hours() {
    return (until.getEpochSecond() - time.getEpochSecond()) / 3600.0;
  }

  /** How far a zone ended outside its limits, in K. */
  public double violation(int zone) {
    return comfort.get(zone).violation(zones[zone]);
  }

  /** How many of the zones, the first ones, are rooms. The rest are tanks. */
  @API(status = INTERNAL)
  public int rooms() {
    return zones.length - account.tanks();
  }

  /** Whether the zone at an index is a tank. */
  boolean isTank(int zone) {
    return zone >= rooms();
  }

  /** Whether an optimiser ended without a proved optimum. */
  public boolean unsolved() {
    return solve != null && solve.status() != Status.OPTIMAL;
  }
}
