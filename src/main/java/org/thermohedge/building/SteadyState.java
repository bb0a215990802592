package org.thermohedge.building;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/** Finds what {@link ThermalModel#steadyState} describes. */
final class SteadyState {
  private final ThermalModel model;
  private final Dynamics dynamics;
  private final Conditions conditions;

  SteadyState(ThermalModel model, Conditions conditions) {
    this.model = model;
    this.dynamics = model.dynamics();
    this.conditions = conditions;
  }

  double[] holding(double[] targets) {
    if (!dynamics.settles()) {
      return uniform(targets);
    }
    int[] held =
        IntStream.range(0, targets.length)
            .filter(z -> !Double.isNaN(targets[z]))
            .filter(
                z -> IntStream.range(0, model.inputs().size()).anyMatch(i -> model.serves(i, z)))
            .toArray();
    // (I − Φ) s = Γu u + Γw w, with the row of each held zone replaced by s[zone] = target.
    SimpleMatrix balance = SimpleMatrix.identity(model.states().size()).minus(dynamics.phi);
    SimpleMatrix forcing = dynamics.forcing(moveFor(held, targets), conditions);
    for (int zone : held) {
      balance.setRow(stateOf(zone), model.selection().getRow(zone));
      forcing.set(stateOf(zone), targets[zone]);
    }
    return balance.pseudoInverse().mult(forcing).getDDRM().getData();
  }

  private double[] uniform(double[] targets) {
    double[] state = new double[model.states().size()];
    Arrays.fill(
        state,
        Arrays.stream(targets).filter(Double::isFinite).average().orElse(conditions.outdoor()));
    for (int z = 0; z < targets.length; z++) {
      if (!Double.isNaN(targets[z])) {
        state[stateOf(z)] = targets[z];
      }
    }
    return state;
  }

  /**
   * The least-squares move. Inputs that could share the load do so by their size, and one that
   * would have to run backwards is taken out.
   */
  private double[] moveFor(int[] held, double[] targets) {
    double[] move = model.inputs().stream().mapToDouble(Input::min).toArray();
    if (held.length == 0) {
      return move;
    }
    SimpleMatrix idle = dynamics.settled(dynamics.forcing(move, conditions));
    double[][] gain = model.steadyGain();
    double[] scale =
        model.inputs().stream().mapToDouble(i -> Math.sqrt(i.max() - i.min())).toArray();
    SimpleMatrix shortfall = new SimpleMatrix(held.length, 1);
    SimpleMatrix effect = new SimpleMatrix(held.length, move.length);
    for (int row = 0; row < held.length; row++) {
      shortfall.set(row, targets[held[row]] - idle.get(stateOf(held[row])));
      for (int i = 0; i < move.length; i++) {
        effect.set(row, i, gain[held[row]][i] * scale[i]);
      }
    }
    SimpleMatrix extra = withoutNegatives(effect, shortfall);
    Arrays.setAll(move, i -> move[i] + scale[i] * Math.max(0, extra.get(i)));
    return move;
  }

  private static SimpleMatrix withoutNegatives(SimpleMatrix effect, SimpleMatrix shortfall) {
    SimpleMatrix extra = effect.pseudoInverse().mult(shortfall);
    for (int round = 0; round < effect.getNumCols() && extra.elementMin() < 0; round++) {
      for (int i = 0; i < effect.getNumCols(); i++) {
        if (extra.get(i) == extra.elementMin()) {
          effect.setColumn(i, new SimpleMatrix(effect.getNumRows(), 1));
        }
      }
      extra = effect.pseudoInverse().mult(shortfall);
    }
    return extra;
  }

  private int stateOf(int zone) {
    return model.states().indexOf(model.zones().get(zone));
  }
}
