package org.thermohedge.tuning.runs;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Fallbacks;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/**
 * What is kept of a {@link ControllerRun}.
 *
 * @param failure why there is no whole run, and so no steps; empty if there is one
 */
public record SavedRun(
    List<Step> steps,
    int hardestStep,
    List<Bounds> hardestHistory,
    List<String> warnings,
    Map<String, Double> plantIndicators,
    Fallbacks fallbacks,
    String failure) {
  /**
   * Runs a scenario's first controller. Whatever goes wrong, short of an interrupt, is an outcome.
   */
  static SavedRun of(Supplier<Scenario> scenario) {
    try {
      Scenario loaded = scenario.get();
      ControllerRun run =
          Simulation.run(loaded.setup(), loaded.contenders().get(0), Simulation.Observer.NONE);
      String failure = run.failure();
      return failure != null
          ? failed(failure)
          : new SavedRun(
              run.steps(),
              run.hardestStep(),
              run.hardestHistory(),
              run.warnings(),
              run.plantIndicators(),
              run.fallbacks(),
              "");
    } catch (CancellationException e) {
      throw e;
    } catch (BadInputException e) {
      return failed(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return failed(
          "Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx4g, or use fewer --threads.");
    } catch (RuntimeException e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      return failed(
          "A fault in ThermoHedge. Please report it with this: " + trace.toString().strip());
    }
  }

  static SavedRun failed(String why) {
    return new SavedRun(List.of(), 0, List.of(), List.of(), Map.of(), Fallbacks.NONE, why);
  }

  /** The run that this controller made. */
  public ControllerRun by(Contender contender) {
    return new ControllerRun(
        contender, steps, hardestStep, hardestHistory, warnings, null, plantIndicators, fallbacks);
  }
}
