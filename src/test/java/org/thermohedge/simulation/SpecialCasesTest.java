package org.thermohedge.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.cli.Cli;
import org.thermohedge.scenario.ScenarioFile;

/** Faults that came of a rule being written in more than one place. */
class SpecialCasesTest {
  @Test
  void aTargetsPenaltyCountsThePriceOfCo2() {
    String[] common = {
      "period.days=1",
      "step_minutes=60",
      "comfort.penalty=null",
      "controllers=[{type: nominal, tail: true, discomfort_target: 1}]"
    };
    ScenarioFile file = Runs.open(Path.of("scenarios/heat-pump.yaml"), common);
    ControllerRun taxed =
        Runs.all(file.set("price=0.01").set("co2=0.4").set("co2_price=1"), 1).get(0);
    ControllerRun dear = Runs.all(file.set("price=0.41"), 1).get(0);

    assertThat(dear.indicators().energyKwh()).isGreaterThan(5);
    assertThat(taxed.indicators().cost())
        .isCloseTo(dear.indicators().cost(), withinPercentage(1e-3));
  }

  @Test
  void stagesGoByTheirCostWithCo2(@TempDir Path folder) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("hybrid.yaml"),
            """
        floor_area: 100
        nodes: [{name: room, capacity: 5}]
        links: [{between: [room, outdoor], conductance: 0.1}]
        zones: [room]
        inputs:
          - {name: pump, heats: room, max: 9, cop: 3}
          - {name: gas, heats: room, max: 9, price: 0.08, co2: 0.2}
        """);
    ScenarioFile file =
        Runs.open(
            Path.of("scenarios/heat-pump.yaml"),
            "period.days=0.25",
            "building=" + model,
            "price=0.3",
            "co2=0.05",
            "comfort.occupied=null",
            "controllers=[{type: thermostat, staging: true}]");

    assertThat(Runs.moves(Runs.all(file, 1).get(0))).containsOnly(0);
    assertThat(Runs.all(file.set("co2_price=0.5"), 1).get(0).steps())
        .allMatch(step -> step.inputs()[1] == 0)
        .anyMatch(step -> step.inputs()[0] > 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: nominal, horizon: 3, tail: true",
        "type: perfect, horizon: 30, tail: true",
        "type: thermostat, steady: true"
      })
  void aTailOfAFewHoursWorksUnderAPeakCharge(String keys) {
    ScenarioFile file =
        Runs.open(Runs.OFFICE, "period.days=0.5", "peak_price=0.5", "controllers=[{" + keys + "}]");

    assertThat(Runs.all(file, 1).get(0).steps())
        .hasSize(12)
        .noneMatch(Step::unsolved)
        .anyMatch(step -> step.inputs()[0] > 0);
  }

  @Test
  void anOptimumThatIsNotFoundFailsAlone() {
    List<ControllerRun> runs =
        Runs.all(
            Runs.open(
                    Path.of("scenarios/family.yaml"),
                    "period.days=1",
                    "controllers.optimum.time_limit=1e-9")
                .only(List.of("thermostat", "optimum")),
            1);

    assertThat(runs.get(0).steps()).hasSize(24);
    assertThat(runs.get(1).steps()).isEmpty();
    assertThat(runs.get(1).failure()).contains("was not found", "time_limit");
  }

  @Test
  void fallbacksAreCountedInTheRecord(@TempDir Path out) throws IOException {
    Cli.run(
        "run",
        "scenarios/mismatch.yaml",
        "--set=period.days=0.25",
        "--set=controllers=[{type: nominal, time_limit: 1e-9}]",
        "--out",
        out);
    JsonNode counts =
        new ObjectMapper()
            .readTree(out.resolve("run.json").toFile())
            .requiredAt("/controllers/0/fallbacks");

    assertThat(counts.get("thermostat").asInt()).isEqualTo(6);
    assertThat(counts.get("causes").toString()).contains("time_limit");
  }
}
