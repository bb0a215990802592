package org.thermohedge.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.StoredHeat;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.lp.Vectors;
import org.thermohedge.tariff.Rates;

/**
 * Values a plant's stored heat at the period's mean price and weather, alike for every controller.
 *
 * @hidden
 */
public final class Valuation {
  private Valuation() {}

  /** What one kelvin in each state will save after the period. */
  public static double[] perKelvin(ThermalModel plant, Surroundings surroundings, int steps) {
    List<Conditions> known =
        IntStream.range(0, steps).mapToObj(surroundings::conditionsAt).toList();
    Conditions weather = Conditions.mean(known);
    Rates rates = Rates.mean(IntStream.range(0, steps).mapToObj(surroundings::ratesAt).toList());
    double[] unitCosts =
        plant.inputs().stream()
            .mapToDouble(
                input ->
                    rates.hourlyCostPerUnit(input, weather.outdoor()) * plant.stepMinutes() / 60)
            .toArray();
    double[] floating =
        plant.zoneTemperatures(
            plant.steadyState(Vectors.filled(plant.zones().size(), Double.NaN), weather));
    return StoredHeat.valuePerKelvin(
        plant,
        unitCosts,
        zone -> {
          List<Band> bands =
              surroundings.comfort().stream().limit(steps).map(zones -> zones.get(zone)).toList();
          double least = bands.stream().mapToDouble(Band::min).max().orElseThrow();
          double most = bands.stream().mapToDouble(Band::max).min().orElseThrow();
          return floating[zone] - least > most - floating[zone];
        });
  }
}
