package org.thermohedge.plant;

import java.util.List;
import java.util.Map;
import org.thermohedge.building.Conditions;

/**
 * The building that one controller runs, on one thread, step after step. Any method may throw a
 * {@link PlantFailure}.
 */
public interface Plant extends AutoCloseable {
  Measurement measurement();

  /**
   * Runs for one step.
   *
   * @param expectedZones where the controller expects the move to take the zones, for a plant that
   *     takes set points
   * @param believedState the model's state now, for a plant that takes flow temperatures
   */
  void advance(double[] move, double[] expectedZones, double[] believedState, Conditions weather);

  /**
   * Leaves it to its own control: it ignores all moves from now on, and {@link #delivered} gives
   * its own.
   */
  default void leaveToOwnControl() {
    throw new PlantFailure("This plant has no control of its own.");
  }

  /**
   * The forecast for the controller's horizon from now. A plant with forecasts of its own gives
   * those.
   */
  default List<Conditions> forecast(List<Conditions> scenarios) {
    return scenarios;
  }

  /** The plant's own figures for the run so far, by name. */
  default Map<String, Double> indicators() {
    return Map.of();
  }

  /** Why the run so far may mislead, each with the cure. */
  default List<String> warnings() {
    return List.of();
  }

  /** The move that the last step really had. A plant with a loop of its own delivers another. */
  default double[] delivered(double[] move) {
    return move;
  }

  @Override
  default void close() {}
}
