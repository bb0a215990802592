package org.thermohedge.control.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Step;

class ThermostatTest {
  private static final String CONSTANT = "comfort={otherwise: {min: 21}, penalty: 1}";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"office", "house"})
  void itRemovesTheOffsetAfterTheWeatherChanges(String scenario) throws IOException {
    List<Step> steps =
        Runs.one(
                Path.of("scenarios", scenario + ".yaml"),
                "thermostat",
                CONSTANT,
                "forecast.error=none",
                with(""),
                weather(hour -> hour < 24 ? 8 : 0))
            .steps();

    assertThat(steps.subList(0, 24)).allMatch(step -> Math.abs(step.zones()[0] - 21) < 0.01);
    assertThat(steps.get(steps.size() - 1).zones()[0]).isCloseTo(21, within(0.01));
  }

  @Test
  void daysAtFullPowerDoNotWindItUp() throws IOException {
    List<Step> steps =
        Runs.one(
                Runs.OFFICE, "thermostat", with(""), CONSTANT, weather(hour -> hour < 96 ? -25 : 0))
            .steps();

    assertThat(steps.get(95).inputs()[0]).isEqualTo(150);
    assertThat(steps.subList(104, 168)).allMatch(step -> Math.abs(step.zones()[0] - 21) < 0.2);
  }

  @Test
  void itStartsPreheatHoursEarly() throws IOException {
    List<Step> steps =
        Runs.one(Runs.OFFICE, "thermostat", weather(hour -> 0), with("preheat_hours: 3")).steps();

    // The step from 06:00 is the first that has to end at 21 °C.
    assertThat(steps.get(2).zones()[0]).isCloseTo(15, within(0.1));
    assertThat(steps.get(3).zones()[0]).isGreaterThan(18);
    assertThat(steps.get(6).zones()[0]).isCloseTo(21, within(0.1));
  }

  @Test
  void aHeatingCurveMeetsAColdFrontBeforeTheRoomHasCooled() throws IOException {
    String front = weather(hour -> Math.max(-8, Math.min(8, 56 - 2 * hour)));
    Path house = Path.of("src/test/resources/plain-cop-house.yaml");

    Indicators plain = Runs.one(house, "thermostat", CONSTANT, front, with("")).indicators();
    Indicators curved =
        Runs.one(house, "thermostat", CONSTANT, front, with("heating_curve: true")).indicators();

    assertThat(curved.discomfortKh()).isLessThan(0.5 * plain.discomfortKh());
  }

  @Test
  void anOptimalStartComesEarlierOnAColderMorningAndIsInTime() throws IOException {
    int[] startHours = new int[2];
    for (int cold = 0; cold < 2; cold++) {
      double outdoor = cold == 1 ? -10 : 10;
      List<Step> steps =
          room(
                  "{name: heat, heats: room, max: 9}",
                  weather(hour -> outdoor),
                  "comfort={occupied: {from: '20:00', to: '23:00', min: 20}, otherwise: {min: 16}, penalty: 1}",
                  with("optimal_start: true, preheat_hours: 18"))
              .steps();
      startHours[cold] =
          IntStream.range(0, 20).filter(i -> steps.get(i).zones()[0] > 16.2).min().orElseThrow();
      assertThat(steps.get(19).zones()[0]).isCloseTo(20, within(0.1));
    }

    // At full power, 4 K take 25 ln(39/35) = 2.7 h in mild weather and 25 ln(19/15) = 5.9 h in
    // cold.
    assertThat(startHours[0]).isBetween(13, 17);
    assertThat(startHours[1]).isBetween(10, startHours[0] - 3);
  }

  @Test
  void onOffEquipmentCyclesThroughTheHysteresisAndNoFurther() throws IOException {
    ControllerRun run =
        room(
            "{name: heat, heats: room, max: 8, min_when_on: 8}",
            weather(hour -> 0),
            "step_minutes=5",
            with("hysteresis: 1"));

    // The room needs 4 kW, so 1 K takes 1.25 h either way, and a step is 0.07 K.
    assertThat(run.steps()).allMatch(step -> step.zones()[0] > 19.92 && step.zones()[0] < 21.08);
    assertThat(run.steps().stream().mapToInt(step -> step.account().starts()).sum())
        .isBetween(8, 10);
  }

  @Test
  void aModulatingPumpRunsThroughWhenTheLoadIsAboveItsLeast() throws IOException {
    assertThat(
            room("{name: heat, heats: room, max: 8, min_when_on: 3}", weather(hour -> 0)).steps())
        .elements(12, 18, 23)
        .allSatisfy(step -> assertThat(step.inputs()[0]).isCloseTo(4, within(0.05)));
  }

  @Test
  void withStagingTheBackupGivesOnlyWhatTheHeatPumpCannot() throws IOException {
    List<Step> steps =
        room(
                "{name: backup, heats: room, max: 6}, {name: pump, heats: room, max: 3, cop: 3}",
                weather(hour -> hour < 12 ? 10 : 0),
                "period.days=2",
                with("staging: true"))
            .steps();

    assertThat(steps.get(11).inputs()).containsExactly(new double[] {0, 2}, within(0.05));
    assertThat(steps.get(47).inputs()).containsExactly(new double[] {1, 3}, within(0.05));
  }

  @Test
  void aTankComesFirstOnASharedMachineAndKeepsItsReserve() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("tank.yaml"),
            """
            floor_area: 100
            nodes: [{name: room, capacity: 5}, {name: tank, capacity: 0.35}]
            links:
              - {between: [room, outdoor], conductance: 0.2}
              - {between: [tank, room], conductance: 0.002}
            zones: [room]
            tanks: [tank]
            inputs:
              - {name: heat, heats: room, max: 4, machine: pump}
              - {name: water, heats: tank, max: 4, machine: pump}
            """);

    // The room alone would take the whole machine.
    List<Step> steps =
        room(
                "",
                weather(hour -> 0),
                "building=" + model,
                "tanks={tank: {min: 45, max: 60, draws: 0.6}}")
            .steps();

    assertThat(steps).allMatch(step -> step.violation(1) == 0);
    assertThat(steps).anyMatch(step -> step.inputs()[1] > 2 && step.violation(0) > 0);
    // The band is 45 to 60 °C, so reheating starts at 52.5.
    for (int i = 1; i < steps.size(); i++) {
      boolean low = steps.get(i - 1).zones()[1] < 52.5;
      if (low || steps.get(i - 1).inputs()[1] == 0) {
        assertThat(steps.get(i).inputs()[1] > 0).as("step %d", i).isEqualTo(low);
      }
    }
  }

  private static String with(String keys) {
    return "controllers=[{type: thermostat, " + keys + "}]";
  }

  /** A day in a room of 5 kWh/K that loses 0.2 kW/K, and is to be at 20 °C. */
  private ControllerRun room(String inputs, String... assignments) throws IOException {
    Files.writeString(
        folder.resolve("room.yaml"),
        "{floor_area: 100, nodes: [{name: room, capacity: 5}], zones: [room], inputs: ["
            + inputs
            + "], links: [{between: [room, outdoor], conductance: 0.2}]}");
    Path scenario =
        Files.writeString(
            folder.resolve("scenario.yaml"),
            """
            building: room.yaml
            period: {start: 2025-01-13, days: 1}
            forecast: {error: none}
            price: 0.3
            comfort: {otherwise: {min: 20}, penalty: 1}
            controllers: [{type: thermostat}]
            """);
    return Runs.one(scenario, "thermostat", assignments);
  }

  private String weather(IntToDoubleFunction celsius) throws IOException {
    List<String> lines = new ArrayList<>(List.of("time,temperature (°C)"));
    for (int hour = 0; hour < 200; hour++) {
      lines.add(
          Instant.parse("2025-01-13T00:00:00Z").plusSeconds(3600L * hour)
              + ","
              + celsius.applyAsDouble(hour));
    }
    return "weather.file=" + Files.write(folder.resolve("weather.csv"), lines);
  }

  @Test
  void withoutStagingABackupThatSharesTheLoadIsWarnedOf() throws IOException {
    String inputs =
        "{name: backup, heats: room, max: 6}, {name: pump, heats: room, max: 3, cop: 3}";

    assertThat(room(inputs, weather(hour -> 0)).warnings())
        .anyMatch(warning -> warning.contains("runs backup alongside pump"));
    assertThat(room(inputs, weather(hour -> 0), with("staging: true")).warnings()).isEmpty();
  }
}
