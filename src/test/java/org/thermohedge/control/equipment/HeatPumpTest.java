package org.thermohedge.control.equipment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.Fixtures;
import org.thermohedge.ccg.Status;
import org.thermohedge.cli.Cli;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Outlook;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Fallbacks;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/** Pumps whose COP follows the flow, against src/test/oracle/flow.py and against bills by hand. */
class HeatPumpTest {
  @TempDir private Path folder;

  private static JsonNode reference() throws IOException {
    return new ObjectMapper().readTree(Fixtures.reference("flow-expected.json").toFile());
  }

  static List<String> cases() throws IOException {
    return reference().properties().stream().map(Map.Entry::getKey).toList();
  }

  private ScenarioFile open(String name, String controllers) throws IOException {
    for (String file : List.of("series.csv", "model.json", "scenario.json")) {
      Files.writeString(folder.resolve(file), reference().get(name).get(file).asText());
    }
    return Runs.open(folder.resolve("scenario.json"), "controllers=[" + controllers + "]");
  }

  private void editModel(String from, String to) throws IOException {
    Path model = folder.resolve("model.json");
    assertThat(Files.readString(model)).contains(from);
    Files.writeString(model, Files.readString(model).replace(from, to));
  }

  private Cli run(String... options) {
    List<Object> words =
        new ArrayList<>(
            List.of("run", folder.resolve("scenario.json"), "--out", folder.resolve("out")));
    words.addAll(List.of(options));
    return Cli.run(words.toArray());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theFirstObjectiveIsSciPys(String name) throws IOException {
    ScenarioFile file =
        open(name, "{type: nominal, horizon: 12, gap: 1e-8}").set("period.days=0.042");
    Step.Solve solve = Runs.all(file, 1).get(0).steps().get(0).solve();

    assertThat(solve.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solve.bounds().upper())
        .isCloseTo(reference().get(name).get("objective").asDouble(), within(1e-5));
  }

  @Test
  void theBillGoesByTheFormulaAtTheActualWeather() throws IOException {
    ScenarioFile file =
        open("a least load and a fan", "{type: nominal, horizon: 6}").set("forecast.error=high");
    double floor = 24;
    List<Step> steps = Runs.all(file, 1).get(0).steps();
    for (Step step : steps) {
      double heat = step.inputs()[0];
      double flow = floor + heat / 0.8;
      double kw =
          heat / (4.39 + 0.15 * (step.outdoor() - 2) - 0.093 * (flow - 35)) + (heat > 0 ? 0.3 : 0);

      assertThat(step.details().get(Detail.FLOW.of("pump"))).isCloseTo(flow, within(1e-9));
      assertThat(step.account().cost())
          .isCloseTo((kw + step.inputs()[1] / 2) * step.pricePerKwh(), within(1e-9));
      floor = step.details().get(Detail.STATE.of("floor"));
    }
    assertThat(steps)
        .anyMatch(step -> step.inputs()[0] == 0)
        .anyMatch(step -> step.inputs()[0] > 3)
        .anyMatch(step -> step.forecast() != step.outdoor());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: thermostat",
        "type: excite",
        "type: optimum",
        "type: perfect, horizon: 6, tail: true",
        "type: robust, horizon: 4, committed: 2",
        "type: kl, rho: 0.1, horizon: 3, tail: true",
        "type: wasserstein, epsilon: 0.05, horizon: 4, discomfort_target: 1"
      })
  void noControllerPassesTheFlowsLimitOrTheMachines(String keys) throws IOException {
    ControllerRun run =
        Runs.all(open("a tank on one machine with the floor", "{" + keys + "}"), 1).get(0);

    assertThat(run.steps())
        .hasSize(24)
        .allSatisfy(
            step -> {
              assertThat(step.inputs()[0] + step.inputs()[1]).isLessThan(6 + 1e-6);
              assertThat(step.inputs()[1] == 0 ? 0 : step.details().get(Detail.FLOW.of("water")))
                  .isLessThan(54 + 1e-6);
            })
        .anyMatch(step -> step.inputs()[1] > 0.5);
    assertThat(run.fallbacks()).isEqualTo(Fallbacks.NONE);
  }

  @Test
  void aDefrostIsBoughtAsItIsBilled() throws IOException {
    Scenario scenario = open("a floor", "{type: thermostat}").load();
    Setup setup = scenario.setup();
    Outlook outlook = setup.outlookAt(0, scenario.contenders().get(0));
    Circumstances now =
        new Circumstances(
            outlook.forecast().get(0),
            outlook.terms().rates().get(0),
            outlook.comfort().get(0),
            setup.initialState());
    double[] defrost = new double[setup.plant().inputs().size()];
    defrost[0] = -2;
    Operation step = new Operation(now, defrost, Map.of(), Double.NaN);
    Installation.of(setup.plant(), List.of()).run(step);

    double flow = setup.initialState()[1] + 2 / 0.8;
    assertThat(step.columns().get(Detail.BOUGHT.of("pump")))
        .isCloseTo(
            2 / (4.39 + 0.15 * (now.outdoorCelsius() - 2) - 0.093 * (flow - 35)), within(1e-9));
  }

  @Test
  void aPlanKeepsTheFlowsLimitAfterAForcedRunEvenIfPowerIsFree() throws IOException {
    open("a floor", "");
    Files.writeString(
        folder.resolve("room.yaml"),
        """
        floor_area: 100
        nodes: [{name: room, capacity: 10}]
        links: [{between: [room, outdoor], conductance: 0.1}]
        zones: [room]
        inputs: [{name: pump, heats: room, max: 9, min_when_on: 1, min_run_minutes: 120, emitter: 0.2, max_flow: 35}]
        """);
    Scenario scenario =
        Runs.open(
                folder.resolve("scenario.json"),
                "building=" + folder.resolve("room.yaml"),
                "tanks=null",
                "initial_state=[15]",
                "price=0",
                "controllers=[{type: nominal, horizon: 6}]")
            .load();

    // The room only gets warmer than 15 °C, so the emitter gives at most 0.2 · (35 − 15) kW.
    assertThat(
            Simulation.decisionAt(scenario.setup(), scenario.contenders().get(0), 1).plan().moves())
        .allSatisfy(move -> assertThat(move[0]).isBetween(3.0, 4.0));
  }

  @Test
  void aBackupTakesATankPastThePumpsLimit() throws IOException {
    ScenarioFile file =
        open(
                "a tank on one machine with the floor",
                "{type: perfect, horizon: 6, tail: true}, {type: optimum}")
            .set("tanks.tank.min=56")
            .set("initial_state=[20.2, 24, 57]");
    editModel(
        "\"inputs\": [", "\"inputs\": [{\"name\": \"rod\", \"heats\": \"tank\", \"max\": 3}, ");

    for (ControllerRun run : Runs.all(file, 1)) {
      assertThat(run.indicators().shortfallKh()).as(run.name()).isLessThan(1e-4);
      assertThat(run.steps()).allMatch(step -> step.inputs()[2] == 0);
    }
  }

  @Test
  void aCoolersFlowIsBelowItsNodeAndItsLimitHeatsNothing() throws IOException {
    ScenarioFile file = open("a cooler", "{type: nominal, horizon: 6, tail: true}");
    Step first = Runs.all(file, 1).get(0).steps().get(0);
    ControllerRun cold =
        Runs.all(file.set("initial_state=[10, 10, 47]").set("period.days=0.25"), 1).get(0);

    assertThat(first.inputs()[0]).isPositive();
    assertThat(first.details().get(Detail.FLOW.of("pump")))
        .isCloseTo(22.5 - first.inputs()[0] / 0.3, within(1e-9));
    assertThat(cold.indicators().unsolvedSteps()).isZero();
    assertThat(Runs.moves(cold)).containsOnly(0);
  }

  @Test
  void theOptimumIsCalledAnApproximationAndThePiecesErrorIsGiven() throws IOException {
    open("a floor", "");
    Cli run = run("--set=controllers=[{type: nominal, horizon: 12}, {type: optimum}]").succeeded();

    assertThat(run.out() + run.err())
        .contains("approximate optimum", "no bound", "linear pieces, which are within")
        .doesNotContain("lower bound", "≥");
  }

  @Test
  void aRelaxedOptimumsBillIsNearThatOfItsMovesByTheFormula() {
    ControllerRun run =
        Runs.one(Path.of("scenarios/family.yaml"), "optimum", "period.days=9", "pv=null");
    double byFormula =
        run.steps().stream()
            .mapToDouble(step -> step.account().gridKw() * step.pricePerKwh())
            .sum();

    assertThat(run.warnings())
        .anyMatch(warning -> warning.contains("relaxed") && warning.contains("no bound"));
    assertThat(run.indicators().cost()).isCloseTo(byFormula, withinPercentage(3));
  }

  @Test
  void theThermostatHasNoSetbackUnlessItIsAskedFor() throws IOException {
    ScenarioFile file =
        open("a floor", "{type: thermostat}, {name: setback, type: thermostat, preheat_hours: 2}")
            .set("period.days=0.5")
            .set(
                "comfort={occupied: {from: '09:00', to: '22:00', min: 20}, otherwise: {min: 16}, penalty: 2}");
    List<ControllerRun> runs = Runs.all(file, 1);

    assertThat(Arrays.stream(Runs.moves(runs.get(0))).min().orElseThrow()).isGreaterThan(2);
    assertThat(Runs.moves(runs.get(1))).contains(0, 8);
  }

  @Test
  void aSavingFromShiftingAFixedCopIsCalledTooHigh() throws IOException {
    open("a floor", "");
    String controllers = "--set=controllers=[{type: thermostat}, {type: nominal, horizon: 12}]";
    editModel("\"cop\": 2", "\"cop\": 1");
    assertThat(run(controllers).succeeded().err()).doesNotContain("too high");

    editModel("\"cop_by_flow\": \"typical\", \"emitter\": 0.8", "\"cop\": 4");
    assertThat(run(controllers).succeeded().err())
        .contains("likely too high", "load of pump,", "emitter");
  }

  @Test
  void roomsShareAMachineOfItsOwnCapacityAlike() throws IOException {
    open("a floor", "");
    Files.writeString(
        folder.resolve("rooms.yaml"),
        """
        floor_area: 100
        nodes: [{name: a, capacity: 2}, {name: b, capacity: 2}]
        links: [{between: [a, outdoor], conductance: 0.2}, {between: [b, outdoor], conductance: 0.2}]
        zones: [a, b]
        machines: {pump: {max: 7}}
        inputs:
          - {name: one, heats: a, max: 5, machine: pump}
          - {name: two, heats: b, max: 5000, kw_per_unit: 0.001, machine: pump}
        """);
    ScenarioFile file =
        Runs.open(
            folder.resolve("scenario.json"),
            "building=" + folder.resolve("rooms.yaml"),
            "tanks=null",
            "initial_state=[15, 15]",
            "period.days=0.25",
            "controllers=[{type: thermostat}, {type: nominal, horizon: 4}]");
    List<ControllerRun> runs = Runs.all(file, 1);

    assertThat(runs.get(0).steps().get(0).inputs())
        .containsExactly(new double[] {3.5, 3500}, within(1e-6));
    assertThat(runs.get(1).steps())
        .allSatisfy(
            step -> {
              assertThat(step.inputs()[0] + step.inputs()[1] / 1000).isCloseTo(7, within(1e-6));
              assertThat(Math.max(step.inputs()[0], step.inputs()[1] / 1000)).isLessThan(5 + 1e-6);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      value = {
        ", \"emitter\": 0.8 | '' | emitter | kW/K",
        "\"emitter\": 0.8 | \"emitter\": 0.8, \"cop\": 3 | cop | Remove one",
        "\"emitter\": 0.8 | \"emitter\": 0.8, \"running_kw\": 0.1 | running_kw | needs min_when_on",
        "\"emitter\": 0.8 | \"emitter\": 0.8, \"min_flow\": 18 | min_flow | Use max_flow",
        "\"emitter\": 0.8 | \"emitter\": 0.1, \"max_flow\": 35, \"min_when_on\": 3 | max_flow | never let the input run",
        "\"typical\" | {\"35\": 4} | cop_by_flow | two or more",
        "\"typical\" | {\"35\": 4, \"hot\": 3} | hot | not a flow temperature",
        "\"heats\": \"floor\" | \"cools\": \"floor\" | cop_by_flow | For a cooler",
        "\"inputs\" | \"machines\": {\"m\": {\"max\": 3}}, \"inputs\" | machines.m | no input names"
      })
  void whatCannotBeMeantIsRefused(String from, String to, String key, String reason)
      throws IOException {
    open("a floor", "");
    editModel(from, to);

    run("--set=controllers=[{type: thermostat}]").refused("model.json", key, reason);
  }
}
