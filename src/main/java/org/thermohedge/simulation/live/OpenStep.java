package org.thermohedge.simulation.live;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.Band;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Slot;
import org.thermohedge.tariff.Rates;
import org.thermohedge.tariff.Tariff;

/**
 * A step that has been planned, as the next call needs it to take in how it went. By then the files
 * of prices and forecasts may have moved on.
 *
 * @param expected the conditions in it and in the steps after it
 * @param comfort the limits at its end
 * @param dark its rates without sunshine; null in a memory that has only {@code idleKw}
 * @param idleKw the load on the grid with every input off, in the dark
 */
record OpenStep(
    Instant start,
    double[] move,
    List<Conditions> expected,
    List<Band> comfort,
    Map<String, Double> setPoints,
    @Nullable Rates dark,
    double idleKw) {

  static final Slot<OpenStep> SLOT = new Slot<>("live.step", OpenStep.class, Lifetime.HOURS);

  /** What was expected so many steps on. Past the last, that holds. */
  Conditions expectedAfter(int steps) {
    return expected.get(Math.min(steps, expected.size() - 1));
  }

  /** Its rates, or at least as much of them as the month's peak depends on. */
  Rates rates(Tariff tariff, int step, double irradiance) {
    double sunKw = tariff.at(0, irradiance).pvKw() - tariff.at(0, 0).pvKw();
    return dark != null
        ? dark.plusPv(sunKw)
        : new Rates(
            0,
            0,
            0,
            0,
            idleKw,
            sunKw,
            0,
            0,
            0,
            0,
            Rates.NO_LIMIT,
            Rates.NO_LIMIT,
            Map.of(),
            tariff.peak().sharesAt(step));
  }
}
