package org.thermohedge.control.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.Fixtures;
import org.thermohedge.ccg.Status;
import org.thermohedge.control.equipment.Battery;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Step;

/** Against the integer programs of src/test/oracle/equipment.py. */
class EquipmentReferenceTest {
  private static final double PENALTY = 0.8;

  @TempDir private Path folder;

  private static JsonNode reference() throws IOException {
    return new ObjectMapper().readTree(Fixtures.reference("equipment-expected.json").toFile());
  }

  static List<String> cases() throws IOException {
    return reference().get("cases").properties().stream().map(Map.Entry::getKey).toList();
  }

  private JsonNode write(String name) throws IOException {
    JsonNode all = reference();
    for (String file : List.of("series.csv", "mid-month.csv", "errors.csv")) {
      Files.writeString(folder.resolve(file), all.get(file).asText());
    }
    JsonNode found = all.get("cases").get(name);
    Files.writeString(folder.resolve("model.json"), found.get("model").toString());
    Files.writeString(folder.resolve("scenario.json"), found.get("scenario").toString());
    return found;
  }

  private ControllerRun run(String keys, String... assignments) {
    return Runs.all(
            Runs.open(folder.resolve("scenario.json"), assignments)
                .set("controllers=[{" + keys + "}]"),
            1)
        .get(0);
  }

  private Step.Solve firstSolve(String keys) {
    return run(keys + ", horizon: 20, gap: 1e-8", "period.days=0.042").steps().get(0).solve();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theFirstObjectiveIsSciPys(String name) throws IOException {
    JsonNode expected = write(name);

    Step.Solve nominal = firstSolve("type: nominal");
    Step.Solve hedged = firstSolve("type: wasserstein, epsilon: 0");

    assertThat(List.of(nominal.status(), hedged.status())).containsOnly(Status.OPTIMAL);
    assertThat(nominal.bounds().upper())
        .isCloseTo(expected.get("nominal").asDouble(), within(1e-5));
    assertThat(hedged.bounds().upper()).isCloseTo(expected.get("samples").asDouble(), within(1e-5));
  }

  /** The total is summed by the meter and the plant, so this holds the bill to the plan too. */
  @ParameterizedTest
  @MethodSource("cases")
  void theOptimumsTotalIsSciPysLeast(String name) throws IOException {
    JsonNode expected = write(name);

    Indicators found = run("type: optimum, gap: 1e-8").indicators();

    assertThat(found.unsolvedSteps()).isZero();
    assertThat(found.netTotal(PENALTY)).isCloseTo(expected.get("optimum").asDouble(), within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: thermostat",
        "type: perfect, horizon: 8, tail: true",
        "type: robust, horizon: 6, integer_steps: 2",
        "type: kl, rho: 0.1, horizon: 3, committed: 2, tail: true",
        "type: wasserstein-envelope, epsilon: 0.1, horizon: 4"
      })
  void noControllerPassesTheOptimumOrTheEquipmentsLimits(String keys) throws IOException {
    JsonNode expected = write("a tank on the same machine");

    ControllerRun run = run(keys);

    assertThat(run.indicators().unsolvedSteps()).isZero();
    assertThat(run.indicators().netTotal(PENALTY))
        .isGreaterThan(expected.get("optimum").asDouble());
    StringBuilder on = new StringBuilder();
    for (Step step : run.steps()) {
      double capacity = Math.max(3.5, 3.5 + (step.outdoor() + 7) / 4);
      assertThat(step.inputs()[0] / capacity + step.inputs()[1] / 4).isLessThan(1 + 1e-6);
      assertThat(step.inputs()[0] == 0 || step.inputs()[0] >= 2).isTrue();
      on.append(step.inputs()[0] > 0 ? '1' : '0');
    }
    assertThat("0" + on).contains("11").doesNotContain("010");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: perfect, horizon: 14, tail: true",
        "type: robust, horizon: 14, committed: 1",
        "type: kl, rho: 0.1, horizon: 8, committed: 2, tail: true",
        "type: wasserstein-envelope, epsilon: 0.1, horizon: 6, integer_steps: 1"
      })
  void everyPlannerKeepsTheBatteryAndTheGridWithinTheirLimits(String keys) throws IOException {
    JsonNode expected = write("a battery behind both limits");

    ControllerRun run = run(keys);

    assertThat(run.indicators().unsolvedSteps()).isZero();
    assertThat(run.indicators().netTotal(PENALTY))
        .isGreaterThan(expected.get("optimum").asDouble());
    double kwh = 2;
    for (Step step : run.steps()) {
      double kw = step.details().get(Battery.KW);
      kwh += kw > 0 ? 0.9 * kw : kw / 0.9;
      int hour = step.time().atZone(ZoneOffset.UTC).getHour();
      assertThat(step.details().get(Battery.KWH))
          .isCloseTo(kwh, within(1e-9))
          .isBetween(0.5 - 1e-9, 6.0);
      assertThat(kw).isBetween(-2.0, 2.5);
      assertThat(step.account().gridKw())
          .isBetween(-1 - 1e-6, (hour >= 17 && hour < 21 ? 1.5 : 2.5) + 1e-6);
    }
  }
}
