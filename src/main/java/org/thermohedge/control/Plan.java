package org.thermohedge.control;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.Solution;

/**
 * What a controller means to do.
 *
 * @param moves for each committed step, a value per input; at least one step
 * @param solution the optimiser's bounds and status; null for a controller that has no optimiser
 * @param setPoints for each step, what is asked of equipment that is no input, by name; empty to
 *     leave it to its own rule
 * @param promisedKh the discomfort over its horizon that it allows for, summed over the zones;
 *     empty unless it fixes every move of the horizon and weighs discomfort by a penalty
 */
@API(status = STABLE)
public record Plan(
    List<double[]> moves,
    Source source,
    @Nullable Solution solution,
    @API(status = INTERNAL) List<Map<String, Double>> setPoints,
    @API(status = INTERNAL) OptionalDouble promisedKh) {
  /** Only ThermoHedge gives promises. */
  @API(status = INTERNAL)
  public Plan {}

  /** Only ThermoHedge gives set points. */
  @API(status = INTERNAL)
  public Plan(
      List<double[]> moves,
      Source source,
      @Nullable Solution solution,
      List<Map<String, Double>> setPoints) {
    this(moves, source, solution, setPoints, OptionalDouble.empty());
  }

  /** A plan of the inputs alone. */
  public Plan(List<double[]> moves, Source source, @Nullable Solution solution) {
    this(moves, source, solution, List.of());
  }

  /** Where the moves come from. */
  public enum Source {
    /** The controller's own rule, or the best plan that its optimiser found. */
    CONTROLLER,
    /** The optimiser found no plan, so this is the rest of the last one. */
    PREVIOUS_PLAN,
    /** The optimiser found no plan and the last one is used up. */
    THERMOSTAT
  }

  /** One move, decided by a rule: a value per input. */
  public static Plan of(double... move) {
    return new Plan(List.of(move), Source.CONTROLLER, null);
  }

  Plan promising(double discomfortKh) {
    return new Plan(moves, source, solution, setPoints, OptionalDouble.of(discomfortKh));
  }

  /** The set points to apply now. */
  @API(status = INTERNAL)
  public Map<String, Double> firstSetPoints() {
    return setPoints.isEmpty() ? Map.of() : setPoints.get(0);
  }

  /** The move to apply now. */
  public double[] firstMove() {
    return moves.get(0);
  }
}
