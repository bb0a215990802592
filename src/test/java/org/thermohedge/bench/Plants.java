package org.thermohedge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.thermohedge.plant.fmu.TestFmu;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Simulation;

/** What an FMU adds to a step and to a run's start, against the linear plant. */
final class Plants {
  private Plants() {}

  static void fmuAgainstLinear(Sheet sheet) throws IOException {
    Path folder = Files.createDirectories(sheet.file("fmu"));
    TestFmu.write(folder, 2);
    ScenarioFile fmu =
        ScenarioFile.open(TestFmu.scenario(folder))
            .set("period.days=300")
            .set("controllers=[{type: thermostat}, {type: nominal, horizon: 24}]");
    for (String controller : fmu.controllerNames()) {
      ScenarioFile one = fmu.only(List.of(controller));
      double linearMs = stepMs(one.set("plant=").set("estimator=kalman").load());
      double fmuMs = stepMs(one.load());
      sheet.line(
          "%-10s a step of the whole loop: linear plant %.3f ms, FMU %.3f ms (%.1f times)",
          controller, linearMs, fmuMs, fmuMs / linearMs);
    }
    Scenario shortest = fmu.only(List.of("thermostat")).set("period.days=0.05").load();
    sheet.line(
        "starting and ending an FMU's process: %.0f ms",
        1000 * Timing.mean(2, () -> Timing.seconds(() -> run(shortest, Simulation.Observer.NONE))));
  }

  /** From the first step's end to the last one's, in the second of two runs. */
  static double stepMs(Scenario scenario) {
    run(scenario, Simulation.Observer.NONE);
    List<Long> ends = new ArrayList<>();
    run(scenario, (contender, step) -> ends.add(System.nanoTime()));
    return (ends.get(ends.size() - 1) - ends.get(0)) / 1e6 / (ends.size() - 1);
  }

  private static void run(Scenario scenario, Simulation.Observer observer) {
    String failure =
        Simulation.run(scenario.setup(), scenario.contenders().get(0), observer).failure();
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
  }
}
