package org.thermohedge.tuning;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/** One run's steps, or why there are none. */
record PointResult(List<Step> steps, String failure) {
  /**
   * Runs a scenario's first controller. Whatever goes wrong, short of an interrupt, is an outcome.
   */
  static PointResult of(Supplier<Scenario> scenario) {
    try {
      Scenario loaded = scenario.get();
      return new PointResult(
          Simulation.run(loaded.setup(), loaded.contenders().get(0), Simulation.Observer.NONE)
              .steps(),
          "");
    } catch (CancellationException e) {
      throw e;
    } catch (BadInputException e) {
      return failed(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return failed(
          "Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx4g, or use fewer --threads.");
    } catch (RuntimeException e) {
      return failed(
          "A fault in ThermoHedge: "
              + e
              + ". Run this point alone to see where, and please report it.");
    }
  }

  static PointResult failed(String why) {
    return new PointResult(List.of(), why);
  }
}
