package org.thermohedge.control;

import java.util.List;
import java.util.Map;
import org.thermohedge.building.Conditions;
import org.thermohedge.columns.Detail;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;

/**
 * A built-in controller that learns from how its steps turn out, or has more to tell than its
 * moves.
 *
 * @hidden
 */
public interface Adaptive extends Remembering {

  /**
   * How a step went.
   *
   * @param move what was really applied
   * @param observed the conditions during it
   * @param zones as measured at its end; NaN for one that was not
   * @param noiseKelvin the standard deviation of those measurements
   * @param comfort the scenario's limits at its end
   * @hidden
   */
  record Feedback(
      double[] move, Conditions observed, double[] zones, double noiseKelvin, List<Band> comfort) {}

  /** A controller as one of these. Any other learns nothing and has nothing to tell. */
  static Adaptive of(Controller controller) {
    return controller instanceof Adaptive adaptive ? adaptive : new Adaptive() {};
  }

  /** Takes in a finished step, and returns columns for its row of the results. */
  default Map<Detail, Double> observe(Feedback step) {
    return Map.of();
  }

  /** Sentences on what the user should know of the run so far. */
  default List<String> warnings() {
    return List.of();
  }

  @Override
  default void save(Memory memory) {}

  @Override
  default void restore(Memory memory) {}
}
