package org.thermohedge.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.Fixtures;
import org.thermohedge.cli.Cli;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Simulation;

class PlanCommandTest {
  private static final Path REFERENCE = Fixtures.reference("closed-loop/office.yaml");

  @ParameterizedTest
  @ValueSource(strings = {"perfect", "nominal", "robust", "kl", "wasserstein"})
  void aPlanEqualsTheSameStepOfARun(String controller) throws IOException {
    Path house = Path.of("scenarios/house.yaml");
    Scenario scenario = Runs.open(house).only(List.of(controller)).load();
    Decision inRun = Simulation.decisionAt(scenario.setup(), scenario.contenders().get(0), 9);
    String state =
        Arrays.stream(inRun.estimate().state())
            .mapToObj(Double::toString)
            .collect(Collectors.joining(","));

    JsonNode plan =
        json(
            Cli.run(
                "plan",
                house,
                "--controller",
                controller,
                "--at",
                "2025-01-13T09:00",
                "--state",
                state,
                "--json"));

    assertThat(plan.get("status").asText()).isEqualTo("optimal");
    assertThat(plan.get("objective").asDouble())
        .isCloseTo(inRun.plan().solution().bounds().upper(), within(1e-9));
    assertThat(plan.get("steps")).hasSize(24);
    for (int step = 0; step < 24; step++) {
      assertThat(plan.at("/steps/" + step + "/inputs/heating").asDouble())
          .isCloseTo(inRun.plan().moves().get(step)[0], within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void planningOnAnArchiveNeedsNoFutureWeatherNorAnyAtAll(boolean observed, @TempDir Path folder)
      throws IOException {
    Path past =
        Files.writeString(
            folder.resolve("past.csv"),
            "time,temperature\n2025-01-12T22:00Z,0\n2025-01-12T23:00Z,0\n");

    JsonNode plan =
        json(
            Cli.run(
                "plan",
                REFERENCE,
                "--set",
                "weather.file=" + (observed ? past : "null"),
                "--controller",
                "robust",
                "--at",
                "2025-01-13",
                "--state",
                "17,18,10,10",
                "--json"));

    // The oracle's first step.
    assertThat(plan.get("objective").asDouble()).isCloseTo(29.427304, within(1e-5));
    assertThat(plan.at("/first_move/heating").asDouble()).isCloseTo(46.40247, within(1e-4));
  }

  @Test
  void theTableShowsEachStep() {
    assertThat(plan("17,18,10,10").succeeded().out())
        .contains("optimal: objective 29.4273", "46.402")
        .hasLineCount(14);
  }

  @Test
  void aStateThatDoesNotFitIsRefused() {
    plan("17,18").refused("--state has 2 values but needs 4");
    plan("17,18,NaN,1").refused("\"NaN\" is not a temperature");
  }

  private static Cli plan(String state) {
    return Cli.run(
        "plan", REFERENCE, "--controller", "robust", "--at", "2025-01-13T00:00Z", "--state", state);
  }

  private static JsonNode json(Cli run) throws IOException {
    return new ObjectMapper().readTree(run.succeeded().out());
  }
}
