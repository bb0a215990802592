package org.thermohedge.simulation;

import java.nio.file.Path;
import java.util.List;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;

/** Scenarios with overrides, and their runs. */
public final class Runs {
  public static final Path OFFICE = Path.of("scenarios/office.yaml");

  private Runs() {}

  public static ScenarioFile open(Path file, String... assignments) {
    ScenarioFile scenario = ScenarioFile.open(file);
    for (String assignment : assignments) {
      scenario = scenario.set(assignment);
    }
    return scenario;
  }

  public static List<ControllerRun> all(ScenarioFile file, int threads) {
    Scenario scenario = file.load();
    return Simulation.run(
        scenario.setup(), scenario.contenders(), threads, Simulation.Observer.NONE);
  }

  public static ControllerRun one(Path file, String controller, String... assignments) {
    return all(open(file, assignments).only(List.of(controller)), 1).get(0);
  }

  /** The first input at each step. */
  public static double[] moves(ControllerRun run) {
    return run.steps().stream().mapToDouble(step -> step.inputs()[0]).toArray();
  }
}
