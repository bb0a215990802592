package org.thermohedge.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Runs;

class OptimumTest {
  private static final Path HOUSE = Path.of("src/test/resources/plain-cop-house.yaml");

  @Test
  void aYearOfTheHeavyHouseHasTheTotalThatHighsFinds() {
    ControllerRun run =
        Runs.one(
            HOUSE,
            "optimum",
            "period={start: 2025-01-01, days: 365}",
            "comfort={otherwise: {min: 20, max: 23}, penalty: 1}");

    assertThat(run.indicators().netTotal(1)).isCloseTo(1161.337, within(1e-3));
  }

  @Test
  void itMayCoolAgainstAShortestRunAsAThermostatDoes(@TempDir Path folder) throws IOException {
    Path room =
        Files.writeString(
            folder.resolve("room.yaml"),
            """
            floor_area: 100
            step_minutes: 60
            nodes: [{name: room, capacity: 2}]
            links: [{between: [room, outdoor], conductance: 0.1}]
            zones: [room]
            inputs:
              - {name: heat, heats: room, max: 8, min_when_on: 8, min_run_minutes: 180}
              - {name: cool, cools: room, max: 8}
            """);
    String[] keys = {
      "building=" + room,
      "price=0",
      "period.days=1",
      "comfort={otherwise: {min: 20, max: 22}, penalty: 1}",
      "controllers=[{name: best, type: optimum}, {name: rule, type: thermostat}]"
    };

    assertThat(Runs.one(HOUSE, "best", keys).indicators().netTotal(1))
        .isLessThan(Runs.one(HOUSE, "rule", keys).indicators().netTotal(1));
  }
}
