package org.thermohedge.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
                weather(hour -> hour < 24 ? 8 : 0))
            .steps();

    assertThat(steps.subList(0, 24)).allMatch(step -> Math.abs(step.zones()[0] - 21) < 0.01);
    assertThat(steps.get(steps.size() - 1).zones()[0]).isCloseTo(21, within(0.01));
  }

  @Test
  void daysAtFullPowerDoNotWindItUp() throws IOException {
    List<Step> steps =
        Runs.one(Runs.OFFICE, "thermostat", CONSTANT, weather(hour -> hour < 96 ? -25 : 0)).steps();

    assertThat(steps.get(95).inputs()[0]).isEqualTo(150);
    assertThat(steps.subList(104, 168)).allMatch(step -> Math.abs(step.zones()[0] - 21) < 0.2);
  }

  @Test
  void itStartsPreheatHoursEarly() throws IOException {
    List<Step> steps =
        Runs.one(
                Runs.OFFICE,
                "thermostat",
                weather(hour -> 0),
                "controllers.thermostat.preheat_hours=3")
            .steps();

    // The step from 06:00 is the first that has to end at 21 °C.
    assertThat(steps.get(2).zones()[0]).isCloseTo(15, within(0.1));
    assertThat(steps.get(3).zones()[0]).isGreaterThan(18);
    assertThat(steps.get(6).zones()[0]).isCloseTo(21, within(0.1));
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
}
