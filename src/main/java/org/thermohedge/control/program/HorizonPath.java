package org.thermohedge.control.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Emitter;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.control.equipment.NodePath;
import org.thermohedge.control.equipment.PlanStage;

/**
 * Node temperatures over a horizon: the path with every input off, plus the response to the moves.
 */
final class HorizonPath implements NodePath {
  /** A smaller effect, in K at full load, is left out to keep the rows sparse. */
  private static final double NEGLIGIBLE_KELVIN = 1e-4;

  private final ThermalModel model;
  private final List<PlanStage> steps;
  private final List<double[]> free = new ArrayList<>();
  private final Map<Integer, double[][]> responses = new HashMap<>();

  private double @Nullable [] holding;

  /** {@code steps} grows as the plan is written. */
  HorizonPath(ThermalModel model, double[] state, List<PlanStage> steps) {
    this.model = model;
    this.steps = steps;
    free.add(state);
  }

  @Override
  public Optional<Affine> at(int step, int input, Emitter emitter, IntPredicate counted) {
    int inputs = model.inputs().size();
    while (free.size() <= step) {
      int last = free.size() - 1;
      free.add(
          model.advance(
              free.get(last), new double[inputs], steps.get(last).circumstances().weather()));
    }
    double[][] response =
        responses.compute(
            input,
            (key, known) ->
                known != null && known.length >= step
                    ? known
                    : model.pulseResponse(emitter.node(), 2 * step));
    LinearSum terms = new LinearSum();
    for (int earlier = 0; earlier < step; earlier++) {
      for (int i = 0; i < inputs; i++) {
        double kelvin = response[step - 1 - earlier][i];
        if (counted.test(i) && Math.abs(kelvin) * model.inputs().get(i).max() > NEGLIGIBLE_KELVIN) {
          terms.add(steps.get(earlier).move(i), kelvin);
        }
      }
    }
    double celsius = emitter.nodeCelsius(free.get(step));
    return Optional.of(new Affine(celsius, terms, celsius, () -> holdingMove()[input]));
  }

  /**
   * The steady move that keeps each zone where it is, within its limits, in the plan's mean
   * weather.
   */
  private double[] holdingMove() {
    if (holding == null) {
      double[] targets = model.zoneTemperatures(free.get(0));
      List<Band> limits = steps.get(0).circumstances().comfort();
      Arrays.setAll(
          targets,
          zone ->
              Math.max(limits.get(zone).min(), Math.min(limits.get(zone).max(), targets[zone])));
      holding =
          model.holdingMove(
              targets,
              Conditions.mean(steps.stream().map(step -> step.circumstances().weather()).toList()));
    }
    return holding;
  }
}
