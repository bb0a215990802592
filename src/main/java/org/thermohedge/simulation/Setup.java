package org.thermohedge.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.time.TimeGrid;

/**
 * All that the controllers of one run have in common. It never changes, so threads share it.
 *
 * @param model the building as controllers believe it to be
 * @param plant the building that is simulated
 * @param initialState the plant's state at the period's start
 * @param sensing null where controllers see the plant's whole state
 */
@API(status = STABLE)
public record Setup(
    ThermalModel model,
    ThermalModel plant,
    double[] initialState,
    @API(status = INTERNAL) @Nullable Sensing sensing,
    ZoneId timezone,
    @API(status = INTERNAL) TimeGrid period,
    @API(status = INTERNAL) Foresight foresight) {
  /** Only ThermoHedge makes these, so they may gain components. */
  @API(status = INTERNAL)
  public Setup {}

  /** What actually happens. */
  @API(status = INTERNAL)
  public Surroundings surroundings() {
    return foresight.surroundings();
  }

  /** A moment on the scenario's clock. */
  @API(status = INTERNAL)
  public OffsetDateTime local(Instant time) {
    return time.atZone(timezone).toOffsetDateTime();
  }
}
