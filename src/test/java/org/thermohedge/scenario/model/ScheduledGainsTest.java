package org.thermohedge.scenario.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.simulation.Step;

class ScheduledGainsTest {
  @TempDir Path folder;

  /** 17 January 2025 was a Friday, and Berlin was an hour ahead of UTC. */
  @ParameterizedTest
  @CsvSource({"local, 22", "utc, 23"})
  void aPlanTakesOffTheHeatThatTheModelsOwnPeopleBring(String clock, int firstHour)
      throws IOException {
    Files.writeString(
        folder.resolve("m.yaml"),
        """
        floor_area: 80
        nodes: [{name: room, capacity: 5}]
        links: [{between: [room, outdoor], conductance: 0.2}]
        zones: [room]
        inputs: [{name: heating, heats: room, max: 9}]
        scheduled_gains:
          clock: %s
          periods: [{from: "22:30", to: "02:00", days: mon-fri, kw: {room: 2}}]
        """
            .formatted(clock));
    Files.writeString(
        folder.resolve("w.csv"), "time,temperature\n2025-01-16T00:00Z,0\n2025-01-25T00:00Z,0\n");
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
            building: m.yaml
            timezone: Europe/Berlin
            period: {start: 2025-01-17T00:00, days: 3}
            weather: {file: w.csv, max_gap_hours: 300}
            forecast: {error: none}
            price: 0.3
            comfort: {otherwise: {min: 20, max: 25}, penalty: 5}
            controllers: [{type: nominal, horizon: 6}]
            """);
    Scenario scenario = ScenarioFile.open(file).load();
    List<Step> steps =
        Simulation.run(scenario.setup(), scenario.contenders().get(0), Simulation.Observer.NONE)
            .steps();

    double[] heat = steps.stream().skip(firstHour - 1).mapToDouble(s -> s.inputs()[0]).toArray();
    assertThat(heat).startsWith(new double[] {4, 3, 2, 2, 2, 4}, within(1e-6));
    assertThat(steps.subList(firstHour + 4, 72))
        .allSatisfy(weekend -> assertThat(weekend.inputs()[0]).isCloseTo(4, within(1e-6)));
  }
}
