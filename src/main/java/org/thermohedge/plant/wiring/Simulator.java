package org.thermohedge.plant.wiring;

import java.util.List;
import java.util.Map;
import org.thermohedge.building.Conditions;

/** A running simulation from elsewhere, in its own names and units. */
public interface Simulator extends AutoCloseable {
  /**
   * What a step showed.
   *
   * @param path the values of {@link Wiring#readAtEnd} at the end of each of the step's equal parts
   * @param means those of the variables that were asked for, over the step
   */
  record Readout(List<Map<String, Double>> path, Map<String, Double> means) {
    public Map<String, Double> atEnd() {
      return path.get(path.size() - 1);
    }
  }

  /** Brings it to the period's start, and gives the values of {@link Wiring#readAtEnd} there. */
  Map<String, Double> start();

  /** Runs for one step, with these values held. What is never given stays under its own control. */
  Readout step(Map<String, Double> values, List<String> averaged);

  /** As {@link Plant#forecast}. */
  default List<Conditions> forecast(List<Conditions> given) {
    return given;
  }

  /** As {@link Plant#indicators}. */
  default Map<String, Double> indicators() {
    return Map.of();
  }

  /** Frees all that it holds. It never fails, and may be called again, from any thread. */
  @Override
  void close();
}
