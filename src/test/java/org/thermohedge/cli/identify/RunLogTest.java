package org.thermohedge.cli.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.cli.Cli;
import org.thermohedge.scenario.ScenarioFile;

class RunLogTest {
  @TempDir Path folder;

  /** Runs a thermostat on a building of one node, and returns the scenario. */
  private Path run(String zone, String inputs) throws IOException {
    Files.writeString(
        folder.resolve("plant.yaml"),
        """
        floor_area: 80
        step_minutes: 30
        nodes: [{name: ZONE, capacity: 5}]
        links: [{between: [ZONE, outdoor], conductance: 0.2}]
        zones: [ZONE]
        steady_gains: {ZONE: 0.5}
        inputs: [INPUTS]
        """
            .replace("INPUTS", inputs)
            .replace("ZONE", zone));
    Path scenario =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
            building: plant.yaml
            timezone: UTC
            period: {start: 2025-01-13T00:00, days: 4}
            weather: {file: '%s'}
            forecast: {error: low}
            price: 0.3
            comfort:
              occupied: {from: "07:00", to: "20:00", min: 21, max: 25}
              otherwise: {min: 15, max: 18}
              penalty: 5
            controllers: [{name: rule, type: thermostat}]
            """
                .formatted(Path.of("data/synthetic-weather.csv").toAbsolutePath()));
    Cli.run("run", scenario, "--out", folder.resolve("run")).succeeded();
    return scenario;
  }

  private Cli identify(String log) {
    return Cli.run("identify", folder.resolve(log), "--out", folder.resolve("m.yaml"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{name: heat pump, heats: ZONE, max: 9, cop: 3}",
        "{name: u, heats: ZONE, max: 9000, kw_per_unit: 0.001, cop: 3}",
        "{name: 'on', heats: ZONE, max: 9, cop: 3}, {name: chiller, cools: ZONE, max: 4, cop: 2}"
      })
  void aRunsOwnCsvGivesAModelWithThePlantsNamesMovesAndBill(String inputs) throws IOException {
    Path scenario = run("living room", inputs);
    identify("run/rule.csv").succeeded();

    ThermalModel plant = ScenarioFile.open(scenario).load().setup().model();
    ThermalModel model =
        ScenarioFile.open(scenario)
            .set("building=" + folder.resolve("m.yaml"))
            .load()
            .setup()
            .model();
    assertThat(model.zones()).isEqualTo(List.of("living room"));
    assertThat(model.stepMinutes()).isEqualTo(30);
    assertThat(model.floorArea()).isEqualTo(80);
    assertThat(model.inputs()).hasSameSizeAs(plant.inputs());
    for (int i = 0; i < plant.inputs().size(); i++) {
      Input truth = plant.inputs().get(i);
      Input input = model.inputs().get(i);
      assertThat(input.name()).isEqualTo(truth.name());
      assertThat(input.max()).isEqualTo(truth.max());
      assertThat(input.electricKw(1, 0)).isCloseTo(truth.electricKw(1, 0), withinPercentage(0.1));
    }
    double[] move = plant.inputs().stream().mapToDouble(Input::max).toArray();
    Conditions cold = new Conditions(-3, 0, 0, 0);
    assertThat(model.advance(new double[] {20}, move, cold))
        .containsExactly(plant.advance(new double[] {20}, move, cold), within(1e-3));
  }

  @Test
  void theGroundOfARunIsALinkAndNoNodeWithoutEnd() throws IOException {
    Cli.run(
            "run",
            "scenarios/office.yaml",
            "--set",
            "period.days=4",
            "--set",
            "controllers=[{name: rule, type: excite}]",
            "--out",
            folder.resolve("run"))
        .succeeded();

    assertThat(identify("run/rule.csv").succeeded().out())
        .contains("room-ground")
        .doesNotContain("mass");
    ScenarioFile office = ScenarioFile.open(Path.of("scenarios/office.yaml"));
    ThermalModel truth = office.load().setup().model();
    ThermalModel model = office.set("building=" + folder.resolve("m.yaml")).load().setup().model();
    assertThat(model.steadyGain()[0][0]).isCloseTo(truth.steadyGain()[0][0], withinPercentage(2));
  }

  @Test
  void aPumpOnAFloorGetsItsEmitterItsLeastLoadAndItsFixedDraw() throws IOException {
    Path scenario = run("room", "{name: pump, heats: room, max: 9}");
    Files.writeString(
        folder.resolve("plant.yaml"),
        """
        floor_area: 80
        nodes: [{name: room, capacity: 4}, {name: floor, capacity: 8}]
        links: [{between: [room, outdoor], conductance: 0.2}, {between: [room, floor], conductance: 1}]
        zones: [room]
        inputs:
          - {name: pump, heats: floor, max: 9, cop_by_flow: typical, emitter: 0.7, min_when_on: 3, running_kw: 0.2}
        """);
    Cli.run(
            "run",
            scenario,
            "--set",
            "controllers=[{type: excite}]",
            "--set",
            "period.days=8",
            "--out",
            folder.resolve("varied"))
        .succeeded();

    String out =
        Cli.run(
                "identify",
                folder.resolve("varied/excite.csv"),
                "--json",
                "--out",
                folder.resolve("m.yaml"))
            .succeeded()
            .out();
    JsonNode pump = new ObjectMapper().readTree(out).at("/inputs/0");
    assertThat(pump.get("heats").asText()).isEqualTo("emitter");
    assertThat(pump.get("emitter").asDouble()).isCloseTo(0.7, withinPercentage(2));
    assertThat(pump.get("min_when_on").asDouble()).isCloseTo(3, withinPercentage(2));
    assertThat(pump.get("running_kw").asDouble()).isCloseTo(0.2, withinPercentage(2));
  }

  @Test
  void awayFromItsFolderACsvCannotTellAHeaterFromACooler() throws IOException {
    run("room", "{name: a, heats: ZONE, max: 9}, {name: b, cools: ZONE, max: 4}");
    Files.copy(folder.resolve("run/rule.csv"), folder.resolve("alone.csv"));
    identify("alone.csv").refused("\"a\", \"b\"", "run.json", "--heat");
  }

  @Test
  void inputsThatNeverRunAloneKeepTheirOwnCops() throws IOException {
    Path scenario =
        run(
            "room",
            "{name: pump, heats: room, min: 0.5, max: 4, cop: 3}, {name: backup, heats: room, min: 0.2, max: 3}");
    Cli.run(
            "run",
            scenario,
            "--set",
            "controllers=[{type: excite}]",
            "--out",
            folder.resolve("varied"))
        .succeeded();

    identify("varied/excite.csv").succeeded();

    assertThat(folder.resolve("m.yaml")).content().contains("max: 4, cop: 3}", "max: 3, cop: 1}");
  }
}
