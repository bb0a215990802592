package org.thermohedge.control;

import java.util.List;
import java.util.Map;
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
   * Takes in a finished step, and returns columns for its row of the results.
   *
   * @param move what was really applied
   * @param comfort the scenario's limits at the step's end
   */
  default Map<String, Double> observe(double[] move, double[] measuredZones, List<Band> comfort) {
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
