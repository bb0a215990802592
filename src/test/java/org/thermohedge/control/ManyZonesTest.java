package org.thermohedge.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.Status;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Simulation;

/** With many zones the master leaves out the weak coupling. On GLOP it keeps every entry. */
class ManyZonesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "type: nominal; 0.02; 2.5; 0; 1e-4",
        "type: nominal; 0.02; 2.5; 0; 1e-9",
        "type: robust; 0.02; 0.2; 0; 1e-4",
        "type: nominal; 0.5; 0.2; 0; 1e-4",
        "type: nominal; 0.02; 2.5; 3; 1e-4",
        "type: nominal, tail: true; 0.02; 2.5; 3; 1e-4",
        "type: robust, tail: true; 0.2; 1; 3; 1e-4",
        "type: wasserstein, epsilon: 0.05, tail: true; 0.1; 2.5; 3; 1e-4",
        "type: kl, rho: 0.05; 0.02; 2.5; 0; 1e-4",
        "type: wasserstein, epsilon: 0.05; 0.02; 1; 0; 1e-4"
      })
  void theBoundsHoldTheOptimumOfTheWholeMatrix(
      String controller,
      double wall,
      double weakKw,
      double peakPrice,
      double gap,
      @TempDir Path folder)
      throws IOException {
    Path model = Block.write(folder, 8, wall, weakKw);

    assertHoldsTheOptimum(model, controller, gap, "peak_price=" + peakPrice);
  }

  /** At a price of 0 the switches can be rounded, and below it a tree must keep the two apart. */
  @ParameterizedTest
  @CsvSource({"0, 3", "-0.01, 10", "-0.01, 0"})
  void freeEnergyNeverHeatsAndCoolsARoomAtOnce(double price, double peakPrice, @TempDir Path folder)
      throws IOException {
    Path model = Block.write(folder, 8, 0.02, 2.5);
    Files.writeString(
        model,
        Files.readString(model)
            .replaceAll("\\{name: h(\\d), heats([^}]*)}", "$0, {name: c$1, cools$2}"));

    Plan plan =
        assertHoldsTheOptimum(
            model,
            "type: nominal",
            1e-4,
            "peak_price=" + peakPrice,
            "price={periods: [{from: '00:00', to: '01:00', value: "
                + price
                + "}], otherwise: 0.3}");

    assertThat(plan.moves().get(0)).hasSize(16);
    for (double[] move : plan.moves()) {
      for (int heater = 0; heater < move.length; heater += 2) {
        assertThat(Math.min(move[heater], move[heater + 1])).isZero();
      }
    }
  }

  private static Plan assertHoldsTheOptimum(
      Path model, String controller, double gap, String... tariff) {
    Plan plan = firstStep(model, controller + ", gap: " + gap, tariff);
    Solution ours = plan.solution();
    Bounds whole =
        firstStep(model, controller + ", gap: 1e-6, solver: ortools", tariff).solution().bounds();

    assertThat(ours.status()).isEqualTo(Status.OPTIMAL);
    assertThat(ours.failures()).isEmpty();
    assertThat(ours.bounds().lower()).isLessThanOrEqualTo(whole.upper() + 1e-9);
    assertThat(ours.bounds().upper())
        .isGreaterThanOrEqualTo(whole.lower() - 1e-9)
        .isCloseTo(whole.upper(), within((gap + 1e-6) * whole.upper()));
    return plan;
  }

  private static Plan firstStep(Path model, String keys, String... tariff) {
    ScenarioFile file =
        Runs.open(
            Path.of("scenarios/house.yaml"),
            "building=" + model,
            "period.days=1",
            "uncertainty={subsets: [{min: -4, max: 0, probability: 0.5}, {min: 0, max: 4, probability: 0.5}], samples: {count: 5}}",
            "controllers=[{horizon: 12, " + keys + "}]");
    for (String assignment : tariff) {
      file = file.set(assignment);
    }
    Scenario scenario = file.load();
    return Simulation.decisionAt(scenario.setup(), scenario.contenders().get(0), 0).plan();
  }
}
