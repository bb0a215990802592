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

  private int[] held(double[] targets) {
    return IntStream.range(0, targets.length)
        .filter(z -> !Double.isNaN(targets[z]))
        .filter(z -> IntStream.range(0, model.inputs().size()).anyMatch(i -> model.serves(i, z)))
        .toArray();
  }

  double[] move(double[] targets) {
    return move(targets, held(targets));
  }

  private double[] move(double[] targets, int[] held) {
    double[] move = model.inputs().stream().mapToDouble(Input::min).toArray();
    if (dynamics.settles() && held.length > 0) {
      raise(move, held, shortfall(settled(move), held, targets));
    }
    return move;
  }

  double[] holding(double[] targets) {
    if (!dynamics.settles()) {
      return uniform(targets);
    }
    int[] held = held(targets);
    SimpleMatrix state = settled(move(targets, held));
    if (held.length == 0) {
      return state.getDDRM().getData();
    }
    // What the inputs leave undone is heat put straight into the zones. Matrices do not say how
    // that spreads within a step, so the trapezoid rule (I + Φ) / 2 stands in.
    SimpleMatrix into = new SimpleMatrix(model.states().size(), held.length);
    for (int column = 0; column < held.length; column++) {
      into.set(stateOf(held[column]), column, 1);
    }
    SimpleMatrix effect = dynamics.settled(into.plus(dynamics.phi.mult(into)).scale(0.5));
    SimpleMatrix heat =
        into.transpose().mult(effect).pseudoInverse().mult(shortfall(state, held, targets));
    return state.plus(effect.mult(heat)).getDDRM().getData();
  }

  private SimpleMatrix settled(double[] move) {
    return dynamics.settled(new SimpleMatrix(dynamics.forcing(move, conditions)));
  }

  private SimpleMatrix shortfall(SimpleMatrix state, int[] held, double[] targets) {
    return new SimpleMatrix(
        Arrays.stream(held).mapToDouble(z -> targets[z] - state.get(stateOf(z))).toArray());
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
   * Raises a move by least squares. Inputs that could share the load do so by their size, and one
   * that would have to run backwards is taken out.
   */
  private void raise(double[] move, int[] held, SimpleMatrix shortfall) {
    double[][] gain = model.steadyGain();
    double[] scale =
        model.inputs().stream().mapToDouble(i -> Math.sqrt(i.max() - i.min())).toArray();
    SimpleMatrix effect = new SimpleMatrix(held.length, move.length);
    for (int row = 0; row < held.length; row++) {
      for (int i = 0; i < move.length; i++) {
        effect.set(row, i, gain[held[row]][i] * scale[i]);
      }
    }
    SimpleMatrix extra = withoutNegatives(effect, shortfall);
    Arrays.setAll(move, i -> move[i] + scale[i] * Math.max(0, extra.get(i)));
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
