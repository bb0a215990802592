package org.thermohedge.plant.wiring;

import java.util.List;
import java.util.Map;
import org.thermohedge.building.Conditions;

/** A running simulation from elsewhere, in its own names and units. */
public interface Simulator extends AutoCloseable {
  /** The values of {@link Wiring#readAtEnd} and the means of {@link Wiring#averaged}. */
  record Readout(Map<String, Double> atEnd, Map<String, Double> means) {}

  /** Brings it to the period's start, and gives the values of {@link Wiring#readAtEnd} there. */
  Map<String, Double> start();

  /** Runs for one step, with these values held. */
  Readout step(Map<String, Double> values);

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
