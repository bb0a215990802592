package org.thermohedge.plant.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.building.Conditions;
import org.thermohedge.cli.Cli;
import org.thermohedge.control.Plan;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

/** The FMI protocol, against a library that the C compiler builds. */
class FmuPlantTest {
  /** 13 January, 01:00, and two steps. */
  private static final long THIRD_STEP_SECONDS = (12 * 24 + 1 + 2) * 3600;

  @TempDir Path folder;

  private ScenarioFile scenario(int version) throws IOException {
    TestFmu.write(folder, version);
    return ScenarioFile.open(TestFmu.scenario(folder));
  }

  private static Contender steady(String name, double value) {
    return Contender.of(name, 1, model -> (estimate, outlook) -> Plan.of(new double[] {value}));
  }

  private static ControllerRun run(ScenarioFile file, Contender contender) {
    return Simulation.run(file.load().setup(), contender, Simulation.Observer.NONE);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theFmuGetsMovesWeatherAndParametersInItsUnits(int version) throws IOException {
    Scenario scenario =
        scenario(version)
            .set("plant.weather={outdoor: weather.TOut, solar: weather.HGloHor, gains: QGains}")
            .set("plant.parameters={loss: 120}")
            .set("gains=4")
            .set("period.start=2025-01-13T09:00")
            .load();
    ControllerRun run =
        Simulation.run(scenario.setup(), steady("c", 0.8), Simulation.Observer.NONE);

    assertThat(run.failure()).isNull();
    assertThat(run.steps()).hasSize(6);
    double room = 20;
    double slab = 20;
    for (int k = 0; k < 6; k++) {
      Conditions weather = scenario.setup().surroundings().conditionsAt(k);
      for (int minute = 0; minute < 60; minute++) {
        double lead = room - weather.outdoor();
        double rising = 900 * (slab - room);
        double cop = 0.4 * (slab + 283.15) / Math.max(15, slab + 10 - weather.outdoor());
        slab += 60 * (800 * cop - rising) / 2e7;
        room += 60 * (rising + 3 * weather.solar() + 400 - 120 * lead * (1 + 0.01 * lead)) / 6e6;
      }
      assertThat(run.steps().get(k).zones()[0]).isCloseTo(room, within(1e-9));
      assertThat(run.steps().get(k).powerKw()).isCloseTo(0.8, within(1e-12));
    }
    assertThat(scenario.setup().surroundings().conditionsAt(3).solar()).isPositive();
  }

  @Test
  void aSetPointDrivesTheFmusOwnLoopAndTheHeatThatItDeliversIsRecorded() throws IOException {
    ScenarioFile file =
        scenario(3)
            .set("plant.inputs={heating: {setpoint: TSet, measured: pump.Q}}")
            .set("plant.parameters={ownLoop: true}")
            .set("comfort.otherwise={min: 20, max: 24}")
            .set("period.days=2");
    ControllerRun run = run(file, file.load().contenders().get(0));

    Step last = run.steps().get(47);
    assertThat(last.zones()[0]).isCloseTo(20, within(0.5));
    // The FMU's COP is near 3.5 here, and so is the heat in one unit of the input.
    assertThat(run.steps().stream().mapToDouble(step -> step.inputs()[0]).sum())
        .isCloseTo(run.indicators().energyKwh(), within(0.3 * run.indicators().energyKwh()))
        .isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | 1 | crashed in the step from 1047600 s | SIGSEGV
          2 | 2 | hung in the step from 1047600 s    | plant.timeout_seconds
          2 | 3 | fmi2DoStep returned fmi2Error      | the pump broke at t=1047600.0 with code 42
          3 | 3 | fmi3DoStep returned fmi3Error      | a note
          3 | 5 | with exit code 7                   | the pump broke
          """)
  void aFaultEndsTheRunWithItsTimeAndLogAndLeavesNothingBehind(
      int version, int fault, String what, String more) throws IOException {
    ScenarioFile file =
        scenario(version)
            .set(
                "plant.parameters={file: a note, fault: "
                    + fault
                    + ", faultTime: "
                    + THIRD_STEP_SECONDS
                    + "}")
            .set("plant.timeout_seconds=" + (fault == 2 ? 2 : 60));
    ControllerRun run = run(file, steady("c", 1));

    assertThat(run.steps()).hasSize(2);
    assertThat(run.failure()).contains("house.fmu", what, more, "the pump broke");
    Matcher where =
        Pattern.compile("unpacked in (.*)/resources/?, process (\\d+)").matcher(run.failure());
    assertThat(where.find()).isTrue();
    assertThat(Path.of(where.group(1))).doesNotExist();
    assertThat(ProcessHandle.of(Long.parseLong(where.group(2)))).isEmpty();
  }

  @Test
  void aRoundedMoveIsRecordedAsItWasSent() throws IOException {
    ControllerRun run =
        run(
            scenario(2)
                .set("plant.inputs.heating={variable: 'on', scale: fraction}")
                .set("plant.power="),
            steady("c", 1.2));
    assertThat(run.steps()).allMatch(step -> step.inputs()[0] == 2);
    assertThat(run.indicators().energyKwh()).isCloseTo(12, within(1e-9));
  }

  @Test
  void anOffsetIsAddedToWhatArrives() throws IOException {
    ScenarioFile file = scenario(2).set("period.days=0.05");
    Step plain = run(file, steady("c", 1)).steps().get(0);
    Step shifted =
        run(
                file.set("plant.inputs.heating.offset=0.25")
                    .set("plant.zones.room={variable: room.T, offset: -2}")
                    .set("plant.power={variable: pump.P, scale: 2, offset: 0.1}"),
                steady("c", 0.5))
            .steps()
            .get(0);
    assertThat(shifted.zones()[0]).isCloseTo(plain.zones()[0] - 2, within(1e-9));
    assertThat(shifted.powerKw()).isCloseTo(2.1, within(1e-9));
    assertThat(shifted.inputs()).containsExactly(0.5);
  }

  @ParameterizedTest
  @CsvSource({"4, 6", "1, 3"})
  void anFmuMayEndItselfAtTheStopTimeButNotBefore(int hoursAfterThirdStep, int steps)
      throws IOException {
    long endSeconds = THIRD_STEP_SECONDS + 3600L * hoursAfterThirdStep;
    ControllerRun run =
        run(
            scenario(2).set("plant.parameters={fault: 6, faultTime: " + endSeconds + "}"),
            steady("c", 1));
    assertThat(run.steps()).hasSize(steps);
    assertThat(String.valueOf(run.failure()))
        .contains(steps == 6 ? "null" : "fmi2DoStep asked to end");
  }

  @Test
  void anFmuLikeEnergyPlussRunsFromMidnightToMidnight() throws IOException {
    String wholeDays = "plant.parameters={fault: 7}";
    assertThat(run(scenario(2).set(wholeDays), steady("c", 1)).failure())
        .contains("fmi2SetupExperiment");

    TestFmu.write(folder, xml -> xml.replace("StepSize=\"true\"", "StepSize=\"false\""));
    ScenarioFile file =
        ScenarioFile.open(folder.resolve("s.yaml")).set(wholeDays).set("plant.warmup_days=1");
    assertThat(run(file, steady("c", 1)).steps()).hasSize(6);
  }

  @Test
  void discomfortIsAlsoIntegratedBetweenTheEndsOfSteps() throws IOException {
    // Without a loss the room stays at 20 °C, 1 K below a limit that no step ends in.
    ControllerRun run =
        run(
            scenario(2)
                .set("plant.parameters={loss: 0}")
                .set("comfort.otherwise.min=15")
                .set("comfort.occupied={from: '02:10', to: '02:55', min: 21}"),
            steady("c", 0));
    assertThat(run.indicators().discomfortKh()).isZero();
    assertThat(run.plantIndicators().get("integrated_kh")).isCloseTo(0.75, within(1e-9));
  }

  @Test
  void aWarmUpIsTheFirstPartOfALongerRunUnderTheFmusOwnControl() throws IOException {
    ScenarioFile file =
        scenario(2)
            .set("plant.inputs.heating.variable=ove_u")
            .set("plant.parameters={ownLoop: true}")
            .set("controllers=[{type: plant}]");
    Contender own = file.load().contenders().get(0);
    ScenarioFile warmed = file.set("plant.warmup_days=1");
    List<Step> whole = run(file.set("period={start: 2025-01-12T01:00, days: 1.25}"), own).steps();
    List<Step> scored = run(warmed, own).steps();

    assertThat(scored).hasSize(6);
    for (int k = 0; k < 6; k++) {
      Step step = scored.get(k);
      assertThat(step.zones()).containsExactly(whole.get(24 + k).zones(), within(1e-12));
      // The FMU's 2 kW at full speed are the model's largest input.
      assertThat(step.inputs()[0]).isPositive().isCloseTo(step.powerKw(), within(1e-12));
    }
    ControllerRun activated = run(warmed, steady("c", 0.3));
    assertThat(activated.steps()).allMatch(step -> Math.abs(step.powerKw() - 0.3) < 1e-12);
    assertThat(activated.warnings()).isEmpty();
  }

  @Test
  void aFlowBindingSendsTheNodesTemperaturePlusTheHeatOverTheEmitter() throws IOException {
    // The zone is read from the variable that takes the flow, which starts at 20 °C.
    ScenarioFile file =
        scenario(2)
            .set("building=")
            .set("controllers=[{type: thermostat}]")
            .set("plant.inputs.heating={flow: TSet, offset: 1, max: 8, emitter: 0.5}")
            .set("plant.zones.room=TSet");
    assertThat(run(file, steady("c", 3)).steps().get(0).zones()[0])
        .isCloseTo(20 + 3 / 0.5 + 1, within(1e-6));
  }

  @Test
  void anInputThatTheFmuIgnoresIsAWarning() throws IOException {
    assertThat(run(scenario(3).set("plant.parameters={ownLoop: true}"), steady("c", 1)).warnings())
        .singleElement()
        .asString()
        .startsWith("heating has no effect on the plant: with u at 0 and at 1");

    Contender pulsed =
        Contender.of(
            "c",
            1,
            model ->
                (estimate, outlook) ->
                    Plan.of((double) (outlook.now().getEpochSecond() / 3600 % 2)));
    assertThat(run(scenario(2).set("plant.inputs.heating.scale=1e-6"), pulsed).warnings())
        .anyMatch(warning -> warning.contains("has no effect"));
  }

  @Test
  void oneControllersFailureLeavesTheOthersResults() throws IOException {
    scenario(2);
    Path out = folder.resolve("out");
    Cli cli =
        Cli.run(
            "run",
            folder.resolve("s.yaml"),
            "--out",
            out,
            "--threads",
            2,
            "--set",
            "plant.parameters={fault: 4, faultAbove: 0.99}",
            "--set",
            "comfort.otherwise={min: 15, max: 40}",
            "--set",
            "controllers=[{name: calm, type: nominal}, {name: eager, type: nominal, margin: 10}]");

    assertThat(cli.code()).isNotZero();
    assertThat(cli.err()).contains("eager", "gave room.T as NaN").doesNotContain("\tat ");
    assertThat(Files.readAllLines(out.resolve("calm.csv"))).hasSize(7);
    assertThat(out.resolve("report.html")).exists();
  }

  @Test
  void aMissingSharedLibraryIsNamed() throws IOException {
    Path helper = Files.writeString(folder.resolve("helper.c"), "int helper(void) { return 1; }");
    TestFmu.compiled(folder.resolve("libhelper.so"), helper.toString());
    Map<String, byte[]> members = TestFmu.described(2);
    members.put(
        TestFmu.LIBRARY_2,
        TestFmu.compiled(
            folder.resolve("needy.so"),
            "-DNEEDS_HELPER",
            "src/test/c/house.c",
            "-lm",
            "-L" + folder,
            "-lhelper"));
    TestFmu.zip(folder, members);

    Cli.run("run", TestFmu.scenario(folder), "--out", folder.resolve("out"))
        .refused("house.fmu needs the shared library libhelper.so");
    assertThat(Cli.run("inspect", folder.resolve("house.fmu")).succeeded().out())
        .containsPattern("runs_here +no: it needs libhelper.so, which");
    assertThat(Cli.run("inspect", TestFmu.write(folder, 2)).succeeded().out())
        .containsPattern("runs_here +yes");
  }
}
