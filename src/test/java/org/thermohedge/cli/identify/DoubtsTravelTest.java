package org.thermohedge.cli.identify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.cli.Cli;

class DoubtsTravelTest {
  /** At 20 °C and 0 °C outdoors it takes 96 kWh of heat a day. */
  private static final String HOUSE =
      """
      floor_area: 80
      nodes: [{name: room, capacity: 20}]
      links: [{between: [room, outdoor], conductance: 0.2}]
      zones: [room]
      inputs: [{name: heating, heats: room, max: 9}]
      """;

  @TempDir Path folder;

  private Cli run(String... more) throws IOException {
    Files.writeString(
        folder.resolve("w.csv"), "time,temperature\n2025-01-01T00:00Z,0\n2025-01-25T00:00Z,0\n");
    Path scenario =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
            building: m.yaml
            timezone: UTC
            period: {start: 2025-01-13T00:00, days: 4}
            weather: {file: w.csv, max_gap_hours: 600}
            forecast: {error: none}
            price: {periods: [{from: "07:00", to: "22:00", value: 0.4}], otherwise: 0.2}
            comfort: {otherwise: {min: 20, max: 23}, penalty: 5}
            controllers: [{type: thermostat}, {type: nominal, horizon: 12, tail: true}]
            """
                + String.join("\n", more));
    return Cli.run("run", scenario, "--out", folder.resolve("run")).succeeded();
  }

  private void identifyAFlatLog() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("flat.csv"),
            IntStream.range(0, 100)
                .mapToObj(hour -> hour + "," + (20 + hour % 2 / 10.0) + ",0,4")
                .collect(Collectors.joining("\n", "hours,in,out,heat (kW)\n", "\n")));
    Cli.run(
            "identify",
            log,
            "--indoor=in",
            "--outdoor=out",
            "--heat=heat",
            "--out",
            folder.resolve("m.yaml"))
        .succeeded();
  }

  @Test
  void noSavingIsQuotedFromALogInWhichNothingChanges() throws IOException {
    identifyAFlatLog();
    Cli run = run();

    assertThat(run.err()).contains("No saving is quoted", "how much heat the building stores");
    assertThat(run.err())
        .contains("fitted to flat.csv", "nothing changes", "sunshine", "flow", "excite");
    assertThat(folder.resolve("run/report.html"))
        .content()
        .contains("No saving is quoted", "excite");
  }

  @Test
  void onAnotherPlantTheWarningsShowButTheSavingIsThatPlants() throws IOException {
    identifyAFlatLog();
    Files.writeString(folder.resolve("true.yaml"), HOUSE);
    Cli run = run("plant: true.yaml");

    assertThat(run.err()).contains("how much heat the building stores");
    assertThat(run.err()).doesNotContain("No saving is quoted");
  }

  @ParameterizedTest
  @CsvSource({"96, 0, false", "50, 0, true", "150, 0, true", "60, 5, false", "96, 8, true"})
  void aThermostatWhoseEnergyTheWeatherDoesNotExplainIsNamed(
      double kwh, double outdoor, boolean far) throws IOException {
    Files.writeString(
        folder.resolve("m.yaml"),
        HOUSE
            + "fit: {log: a.csv, rmse_horizon: 0.1, rmse_unchanged: 1, heat_kwh_per_day: %s, indoor: 20, outdoor: %s}"
                .formatted(kwh, outdoor));

    assertThat(run().err().replaceAll("\\s+", " ").contains("which the weather does not explain"))
        .isEqualTo(far);
    assertThat(folder.resolve("run/report.html")).content().contains("kWh of heat a day at 0.0 °C");
  }
}
