package org.thermohedge.simulation;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.series.TimeGrid;

/**
 * All that the controllers of one run have in common. It never changes, so threads share it.
 *
 * @param model the building as controllers believe it to be
 * @param plant the building that is simulated
 * @param initialState the plant's state at the period's start
 * @param sensing null where controllers see the plant's whole state
 */
public record Setup(
    ThermalModel model,
    ThermalModel plant,
    double[] initialState,
    @Nullable Sensing sensing,
    ZoneId timezone,
    TimeGrid period,
    Foresight foresight) {
  /** What actually happens. */
  public Surroundings surroundings() {
    return foresight.surroundings();
  }

  /** A moment on the scenario's clock. */
  public OffsetDateTime local(Instant time) {
    return time.atZone(timezone).toOffsetDateTime();
  }
}
