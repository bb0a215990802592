package org.thermohedge.building;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.time.WeekSpan;

/**
 * The disturbances over one step.
 *
 * @param outdoor air temperature, °C
 * @param ground ground temperature, °C
 * @param solar global horizontal irradiance, W/m²
 * @param gains internal gains, W per m² of floor area
 * @param drawsKw the heat drawn from each tank; empty for none
 * @param when the step's place in the week. Without it, a model's scheduled gains have their mean
 */
@API(status = STABLE)
public record Conditions(
    double outdoor,
    double ground,
    double solar,
    double gains,
    @API(status = INTERNAL) List<Double> drawsKw,
    @API(status = INTERNAL) @Nullable WeekSpan when) {
  /** Only ThermoHedge gives draws. */
  @API(status = INTERNAL)
  public Conditions {}

  /** With nothing drawn from any tank. */
  public Conditions(double outdoor, double ground, double solar, double gains) {
    this(outdoor, ground, solar, gains, List.of(), null);
  }

  /** The same weather, with these draws. */
  @API(status = INTERNAL)
  public Conditions withDraws(List<Double> kw) {
    return kw.equals(drawsKw) ? this : new Conditions(outdoor, ground, solar, gains, kw, when);
  }

  /** The same weather, at this time. */
  @API(status = INTERNAL)
  public Conditions during(@Nullable WeekSpan step) {
    return step == null && when == null
        ? this
        : new Conditions(outdoor, ground, solar, gains, drawsKw, step);
  }

  /** The mean of at least one step, each following the last. */
  @API(status = INTERNAL)
  public static Conditions mean(List<Conditions> steps) {
    double[] sums = new double[4];
    double[] draws = new double[steps.get(0).drawsKw.size()];
    for (Conditions step : steps) {
      sums[0] += step.outdoor;
      sums[1] += step.ground;
      sums[2] += step.solar;
      sums[3] += step.gains;
      for (int tank = 0; tank < draws.length; tank++) {
        draws[tank] += step.drawsKw.get(tank);
      }
    }
    int count = steps.size();
    WeekSpan first = steps.get(0).when;
    return new Conditions(
        sums[0] / count,
        sums[1] / count,
        sums[2] / count,
        sums[3] / count,
        Arrays.stream(draws).mapToObj(kw -> kw / count).toList(),
        first == null
            ? null
            : new WeekSpan(
                first.localHour(),
                first.utcHour(),
                steps.stream()
                    .mapToDouble(step -> step.when == null ? 0 : step.when.hours())
                    .sum()));
  }

  double of(Disturbance disturbance) {
    return switch (disturbance) {
      case OUTDOOR -> outdoor;
      case GROUND -> ground;
      case SOLAR -> solar;
      case GAINS -> gains;
    };
  }
}
