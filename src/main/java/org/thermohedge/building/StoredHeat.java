package org.thermohedge.building;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * What the heat in a building will save later.
 *
 * <p>A change δs of the state adds C (I − Φ)⁻¹ Φ δs kelvin-steps to the zones, and a unit of input
 * for one step adds C (I − Φ)⁻¹ Γu. The value is the cost of the inputs that would add the same,
 * with each zone's cheapest one. Where the zone is being cooled, stored heat is a cost.
 *
 * @hidden
 */
public final class StoredHeat {
  /** Makes the sums finite for a model that never settles, and keeps their ratio. */
  private static final double DECAY = 1 - 1e-7;

  private StoredHeat() {}

  /**
   * The value of one kelvin in each state.
   *
   * @param unitCosts what a unit of each input costs for a step
   * @param cooled whether a zone would be cooled, if it has the means, and not heated
   */
  public static double[] valuePerKelvin(
      ThermalModel model, double[] unitCosts, IntPredicate cooled) {
    Dynamics dynamics = model.dynamics();
    SimpleMatrix phi = dynamics.settles() ? dynamics.phi : dynamics.phi.scale(DECAY);
    SimpleMatrix lasting =
        model.selection().mult(SimpleMatrix.identity(phi.getNumRows()).minus(phi).pseudoInverse());
    SimpleMatrix gain = lasting.mult(dynamics.gammaU);
    // Each row asks that an input's kelvin-steps, in the zones that it serves, be worth its cost.
    SimpleMatrix effects = new SimpleMatrix(unitCosts.length, model.zones().size());
    SimpleMatrix costs = new SimpleMatrix(unitCosts.length, 1);
    int[] chosen =
        IntStream.range(0, model.zones().size())
            .map(zone -> cheapest(model, gain, unitCosts, zone, cooled.test(zone)))
            .toArray();
    for (int input : Arrays.stream(chosen).filter(input -> input >= 0).toArray()) {
      double size = gain.getColumn(input).elementMaxAbs();
      costs.set(input, unitCosts[input] / size);
      for (int zone = 0; zone < chosen.length; zone++) {
        effects.set(input, zone, chosen[zone] < 0 ? 0 : gain.get(zone, input) / size);
      }
    }
    return effects
        .pseudoInverse()
        .mult(costs)
        .transpose()
        .mult(lasting)
        .mult(phi)
        .getDDRM()
        .getData();
  }

  /** The input that holds a zone, or −1 if none serves it. */
  private static int cheapest(
      ThermalModel model, SimpleMatrix gain, double[] unitCosts, int zone, boolean cooled) {
    return IntStream.range(0, unitCosts.length)
        .boxed()
        .filter(input -> model.serves(input, zone) && gain.get(zone, input) != 0)
        .min(
            Comparator.comparing((Integer input) -> (gain.get(zone, input) < 0) != cooled)
                .thenComparing(input -> Math.abs(unitCosts[input] / gain.get(zone, input))))
        .orElse(-1);
  }
}
