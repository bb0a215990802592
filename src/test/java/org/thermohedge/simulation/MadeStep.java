package org.thermohedge.simulation;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Status;
import org.thermohedge.columns.Detail;
import org.thermohedge.columns.Details;
import org.thermohedge.control.Band;
import org.thermohedge.control.Plan;

/**
 * A step that no simulation made: a room at 20 to 24 °C and a tank at 45 to 60, both at their lower
 * limits.
 */
public final class MadeStep {
  private final long hour;
  private final int hours;
  public double cost;
  public double price = 1;
  public double outdoor;
  public double storedHeat;
  public double[] zones = {20, 45};
  public @Nullable Status status = Status.OPTIMAL;
  public final Map<String, Double> details = new LinkedHashMap<>();

  /** From so many hours after the start of 1970. */
  public MadeStep(long hour, int hours) {
    this.hour = hour;
    this.hours = hours;
  }

  public Step step() {
    Map<Detail, Double> columns = new LinkedHashMap<>();
    details.forEach((name, value) -> columns.put(Detail.named(name), value));
    double kw = cost / price / hours;
    return new Step(
        Instant.ofEpochSecond(3600 * hour),
        Instant.ofEpochSecond(3600 * (hour + hours)),
        outdoor,
        outdoor + 1,
        true,
        price,
        new double[] {cost},
        kw,
        Double.NaN,
        zones,
        zones,
        List.of(new Band(20, 24), new Band(45, 60)),
        status == null ? null : new Step.Solve(status, new Bounds(0, 0), 1, Plan.Source.CONTROLLER),
        1,
        new Account(cost, kw, storedHeat, 1, 1),
        Details.NONE.next(columns));
  }
}
