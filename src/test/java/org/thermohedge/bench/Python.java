package org.thermohedge.bench;

import java.nio.file.Path;
import java.util.List;
import org.thermohedge.control.Plan;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Contender;

/** What a controller in Python adds to a step, against the same kind of rule in Java. */
final class Python {
  private static final double TARGET_MS = 1;

  private Python() {}

  static void roundTrip(Sheet sheet) {
    ScenarioFile house =
        ScenarioFile.open(Path.of("python/house.yaml")).allowingCommands().set("period.days=100");
    double javaMs =
        Plants.stepMs(
            house
                .only(List.of())
                .add(Contender.of("java", 24, model -> (estimate, outlook) -> Plan.of(3)))
                .load());
    double pythonMs = Plants.stepMs(house.only(List.of("rule")).load());
    sheet.line(
        "a step of the whole loop: a rule in Java %.3f ms, in Python %.3f ms (%.1f times)",
        javaMs, pythonMs, pythonMs / javaMs);
    sheet.target(
        pythonMs - javaMs < TARGET_MS,
        "the round trip, with 24 steps and 20 samples, takes %.3f ms; the target is under 1",
        pythonMs - javaMs);
  }
}
