package org.thermohedge.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.cli.Cli;

class FallbackMemoryTest {
  @Test
  void theThermostatThatStandsInKeepsItsStateBetweenCalls(@TempDir Path folder) throws IOException {
    Home failing = Home.in(Files.createDirectory(folder.resolve("failing")));
    Home plain = Home.in(Files.createDirectory(folder.resolve("plain")));
    double[] rooms = {19.5, 19.6, 19.9, 20.2};
    for (int hour = 0; hour < rooms.length; hour++) {
      String measured = "--measured=room=" + rooms[hour];
      Cli fallback = failing.plan(hour, measured, "--set=controllers.mpc.time_limit=1e-9");
      Cli thermostat = plain.plan(hour, measured, "--set=controllers=[{type: thermostat}]");

      assertThat(
              new ObjectMapper().readTree(fallback.out()).requiredAt("/first_move/heat").asDouble())
          .isCloseTo(Home.number(thermostat, "/first_move/heat"), within(1e-9));
    }
  }
}
