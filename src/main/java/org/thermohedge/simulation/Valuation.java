package org.thermohedge.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Input;
import org.thermohedge.building.PowerPieces;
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
  /** So many that their slope is the curve's own. */
  private static final int FINE_PIECES = 200;

  private Valuation() {}

  /** What one kelvin in each state will save after the period. */
  public static double[] perKelvin(ThermalModel plant, Surroundings surroundings, int steps) {
    List<Conditions> known =
        IntStream.range(0, steps).mapToObj(surroundings::conditionsAt).toList();
    Conditions weather = Conditions.mean(known);
    Rates rates = Rates.mean(IntStream.range(0, steps).mapToObj(surroundings::ratesAt).toList());
    int zones = plant.zones().size();
    double[] floating =
        plant.zoneTemperatures(plant.steadyState(Vectors.filled(zones, Double.NaN), weather));
    boolean[] cooled = new boolean[zones];
    double[] targets = new double[zones];
    for (int zone = 0; zone < zones; zone++) {
      double least = Double.NEGATIVE_INFINITY;
      double most = Double.POSITIVE_INFINITY;
      for (List<Band> limits : surroundings.comfort().subList(0, steps)) {
        least = Math.max(least, limits.get(zone).min());
        most = Math.min(most, limits.get(zone).max());
      }
      cooled[zone] = floating[zone] - least > most - floating[zone];
      double target = cooled[zone] ? most : least;
      targets[zone] = Double.isFinite(target) ? target : Double.NaN;
    }
    // Stored heat replaces the last unit of the load that holds the limits.
    double[] state = plant.steadyState(targets, weather);
    double[] move = plant.holdingMove(targets, weather);
    double outdoor = weather.outdoor();
    double[] unitCosts = new double[move.length];
    for (int i = 0; i < move.length; i++) {
      Input input = plant.inputs().get(i);
      PowerPieces pieces =
          input
              .power(outdoor, state)
              .pieces(input.minWhenOnAt(outdoor), input.maxAt(outdoor), true, FINE_PIECES);
      unitCosts[i] = rates.costFor(input) * pieces.slopeAt(move[i]) * plant.stepMinutes() / 60;
    }
    return StoredHeat.valuePerKelvin(plant, unitCosts, zone -> cooled[zone]);
  }
}
