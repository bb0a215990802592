package org.thermohedge.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Runs;

/** What further sources of error cost a Wasserstein step of 24 hours and 20 samples. */
final class Sources {
  private static final List<String> SOURCES =
      List.of("outdoor", "outdoor, solar", "outdoor, solar, model");

  private Sources() {}

  static void run(Sheet sheet) {
    for (double epsilon : new double[] {0, 0.02}) {
      // The first round only warms the compiler.
      double[] ms = new double[SOURCES.size()];
      for (int round = 0; round < 2; round++) {
        Arrays.setAll(ms, count -> msPerStep(SOURCES.get(count), epsilon));
      }
      sheet.line(
          "epsilon %s: %.2f, %.2f and %.2f ms a step with one, two and three sources",
          epsilon, ms[0], ms[1], ms[2]);
      sheet.target(
          ms[1] <= 3 * ms[0],
          "two sources take %.2f times as long as one; at most 3",
          ms[1] / ms[0]);
    }
  }

  private static double msPerStep(String sources, double epsilon) {
    Scenario scenario =
        Runs.open(
                Path.of("scenarios/sunny-office.yaml"),
                "period.days=7",
                "uncertainty={learn: {sources: [" + sources + "], similar: true, samples: 20}}",
                "controllers=[{type: wasserstein, horizon: 24, epsilon: " + epsilon + "}]")
            .load();
    return Timing.msPerStep(scenario, scenario.contenders().get(0));
  }
}
