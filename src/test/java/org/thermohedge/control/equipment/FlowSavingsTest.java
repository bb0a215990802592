package org.thermohedge.control.equipment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.Fixtures;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Runs;

/**
 * Four weeks of Chicago's typical year on two tariffs, in closed loop with no forecast error. The
 * savings to reach are those of periodic plans with perfect foresight against steady heating, from
 * SciPy.
 */
class FlowSavingsTest {
  private static final int FIRST_HOUR = 56 * 24;

  @ParameterizedTest
  @CsvSource({
    "floor, 0.8, false, 9.4",
    "floor, 0.8, true, 4.2",
    "room, 0.25, false, 1.7",
    "room, 0.25, true, 1.3"
  })
  void aPlanNeverLosesAndComesNearTheBest(
      String heated, double emitter, boolean spot, double bestPercent, @TempDir Path folder)
      throws IOException {
    List<String> weather =
        Files.readAllLines(
            Fixtures.realData("weather/chicago_tmy3.epw"), StandardCharsets.ISO_8859_1);
    List<String> prices =
        Files.readAllLines(Fixtures.realData("prices/smard_2024.csv"), StandardCharsets.ISO_8859_1);
    StringBuilder series = new StringBuilder("time,temperature (°C),price (per kWh)\n");
    for (int hour = 0; hour < 31 * 24; hour++) {
      double market =
          Double.parseDouble(prices.get(1 + FIRST_HOUR + hour).split(";", -1)[2].replace(',', '.'))
              / 1000;
      double price = spot ? (market + 0.16) * 1.19 : hour % 24 >= 7 && hour % 24 < 22 ? 0.32 : 0.18;
      series.append(
          Instant.EPOCH.plusSeconds(3600L * hour)
              + ","
              + weather.get(8 + FIRST_HOUR + hour).split(",", -1)[6]
              + ","
              + price
              + "\n");
    }
    Files.writeString(folder.resolve("series.csv"), series);
    Files.writeString(
        folder.resolve("house.yaml"),
        """
        floor_area: 120
        nodes: [{name: room, capacity: 1.5}, {name: floor, capacity: 12}, {name: envelope, capacity: 15}]
        links:
          - {between: [room, floor], conductance: 1}
          - {between: [room, envelope], conductance: 0.8}
          - {between: [room, outdoor], conductance: 0.07}
          - {between: [envelope, outdoor], conductance: 0.15}
        zones: [room]
        inputs: [{name: heating, heats: %s, max: 9, cop_by_flow: typical, emitter: %s}]
        """
            .formatted(heated, emitter));
    Path scenario =
        Files.writeString(
            folder.resolve("run.yaml"),
            """
        building: house.yaml
        period: {start: 1970-01-01T00:00, days: 28}
        weather: {file: series.csv}
        forecast: {error: none}
        price: {file: series.csv}
        comfort: {otherwise: {min: 20, max: 23}, penalty: 10}
        controllers: [{type: thermostat}, {type: nominal, tail: true}]
        """);

    List<ControllerRun> runs = Runs.all(Runs.open(scenario), 1);
    Indicators steady = runs.get(0).indicators();
    Indicators planned = runs.get(1).indicators();

    assertThat(planned.discomfortKh()).isLessThan(0.01);
    assertThat(planned.cost()).isLessThan(steady.cost());
    assertThat(100 * (1 - planned.netTotal(0) / steady.netTotal(0)))
        .isGreaterThan(Math.max(0, bestPercent - 1.5));
  }
}
