package org.thermohedge.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.Band;
import org.thermohedge.time.TimeGrid;

/**
 * What happens around the building whatever the controller does, for each step of the period and of
 * the last horizon.
 *
 * @param weather what actually happens during each step
 * @param comfort each zone's limits at the end of each step
 * @hidden
 */
public record Surroundings(
    TimeGrid grid,
    List<Conditions> weather,
    double[] pricePerKwh,
    double @Nullable [] co2KgPerKwh,
    List<List<Band>> comfort,
    double penaltyPerKelvinHour) {}
