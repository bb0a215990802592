package org.thermohedge.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.building.Conditions;
import org.thermohedge.cli.Cli;
import org.thermohedge.report.Tables;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;

/** One room, T' = 0.8 T + 0.5 u + 0.2 outdoor, in half-hour steps, planned two steps ahead. */
class PlanPromiseTest {
  private static final double[][] SAMPLES = {{-1, 0.5}, {0.5, -0.5}, {1, 1}};
  private static final double EPSILON = 0.1;
  private static final double HOURS = 0.5;
  private static final int STEPS = 12;

  @TempDir private Path folder;

  @Test
  void theSummaryHasWhatBruteForceFindsForEachPlan() throws IOException {
    Path file = scenario();
    Scenario scenario = ScenarioFile.open(file).load();
    List<Decision> decisions = new ArrayList<>();
    Simulation.watch(
        scenario.setup(),
        scenario.contenders().get(0),
        STEPS,
        (decision, step) -> decisions.add(decision));
    double promised = 0;
    double realised = 0;
    for (int now = 0; now < STEPS; now++) {
      Decision decision = decisions.get(now);
      promised += worstMeanKh(decision) / STEPS;
      double[] actual = {
        scenario.setup().surroundings().conditionsAt(now).outdoor(),
        scenario.setup().surroundings().conditionsAt(now + 1).outdoor()
      };
      realised += discomfortKh(decision, actual[0], actual[1]) / STEPS;
    }

    Cli.run("run", file, "--out", folder.resolve("out")).succeeded();
    List<Map<String, String>> rows = Tables.read(folder.resolve("out/summary.csv"));
    assertThat(Math.min(promised, realised)).isGreaterThan(0.01);
    assertThat(Tables.number(rows.get(0), "promised_kh")).isCloseTo(promised, within(1e-4));
    assertThat(Tables.number(rows.get(0), "realised_kh")).isCloseTo(realised, within(1e-6));
    // A plan that knows the weather gets what it expects, here from a heater that is too weak at
    // first.
    assertThat(Tables.number(rows.get(1), "realised_kh"))
        .isPositive()
        .isCloseTo(Tables.number(rows.get(1), "promised_kh"), within(1e-6));
    assertThat(rows.subList(2, 4))
        .map(row -> row.get("promised_kh") + row.get("realised_kh"))
        .containsOnly("");
  }

  /**
   * The least, over λ on a grid, of λ · radius + the mean of the largest discomfort less λ ·
   * distance.
   */
  private static double worstMeanKh(Decision decision) {
    List<Conditions> forecast = decision.outlook().forecast();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= 2000; i++) {
      double lambda = i * 1e-4;
      double bound = lambda * 2 * EPSILON;
      for (double[] sample : SAMPLES) {
        double worst = 0;
        for (double first = -2; first <= 2; first += 0.5) {
          for (double second = -2; second <= 2; second += 0.5) {
            double distance = Math.abs(first - sample[0]) + Math.abs(second - sample[1]);
            double kh =
                discomfortKh(
                    decision,
                    forecast.get(0).outdoor() + first,
                    forecast.get(1).outdoor() + second);
            worst = Math.max(worst, kh - lambda * distance);
          }
        }
        bound += worst / SAMPLES.length;
      }
      least = Math.min(least, bound);
    }
    return least;
  }

  private static double discomfortKh(Decision decision, double... outdoor) {
    double celsius = decision.estimate().state()[0];
    double kh = 0;
    for (int step = 0; step < 2; step++) {
      celsius = 0.8 * celsius + 0.5 * decision.plan().moves().get(step)[0] + 0.2 * outdoor[step];
      kh += HOURS * (Math.max(0, 20 - celsius) + Math.max(0, celsius - 24));
    }
    return kh;
  }

  private Path scenario() throws IOException {
    Files.writeString(folder.resolve("samples.csv"), "k0,k1\n-1,0.5\n0.5,-0.5\n1,1\n");
    Files.writeString(
        folder.resolve("room.yaml"),
        """
        step_minutes: 30
        floor_area: 100
        states: [room]
        zones: [room]
        inputs: [{name: heating, min: 0, max: 11, kw_per_unit: 1, cop: 3}]
        disturbances: [outdoor]
        phi: [[0.8]]
        gamma_u: [[0.5]]
        gamma_w: [[0.2]]
        """);
    return Files.writeString(
        folder.resolve("s.yaml"),
        """
        building: room.yaml
        period: {start: 2025-01-13T00:00, days: 0.25}
        initial_state: [17]
        weather: {file: '%s'}
        forecast: {error: high, seed: 3}
        price: 0.3
        comfort: {otherwise: {min: 20, max: 24}, penalty: 0.7}
        uncertainty: {subsets: [{min: -2, max: 2}], samples: {file: samples.csv}}
        controllers:
          - {type: wasserstein, horizon: 2, epsilon: 0.1, gap: 1e-9}
          - {type: perfect, horizon: 2}
          - {type: robust, horizon: 2, committed: 1}
          - {type: thermostat}
        """
            .formatted(Path.of("data/synthetic-weather.csv").toAbsolutePath()));
  }
}
