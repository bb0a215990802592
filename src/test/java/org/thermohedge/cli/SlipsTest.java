package org.thermohedge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.simulation.Runs;

/** Mistakes that are easy to make, and what the user is told. */
class SlipsTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  price=300 | price averages 300 per kWh
  co2=400 | co2 averages 400 kg per kWh
  comfort.occupied={min: 70, max: 75} | at least 70 °C. If that is in °F
  initial_state=[68, 66, 60, 60] | has room at 68 °C. If that is in °F
  """)
  void aNumberThatIsLikelyInAnotherUnitGetsAWarning(String assignment, String warning) {
    assertThat(Runs.open(Runs.OFFICE, assignment).load().notices())
        .filteredOn(notice -> notice.startsWith("warning"))
        .singleElement()
        .asString()
        .contains(warning);
  }

  @ParameterizedTest
  @CsvSource({"5400000, 0.15, over a year to settle", "1.5, 150, no zone by more than 0.04 K"})
  void aNetworkInJoulesOrWattsGetsAWarning(double capacity, double conductance, String warning)
      throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.yaml"),
            """
      floor_area: 100
      nodes: [{name: room, capacity: %s}]
      links: [{between: [room, outdoor], conductance: %s}]
      zones: [room]
      inputs: [{name: heat, heats: room, max: 6}]
      """
                .formatted(capacity, conductance));

    assertThat(Runs.open(Runs.OFFICE, "building=" + model).load().notices())
        .anyMatch(notice -> notice.contains(warning));
  }

  @Test
  void aStateInKelvinIsRefused() {
    Cli.run(
            "plan",
            Runs.OFFICE,
            "--controller",
            "nominal",
            "--at",
            "2025-01-13",
            "--state",
            "293,291,288,288")
        .refused("--state has room at 293 °C", "not in kelvin");
    Cli.run("run", Runs.OFFICE, "--set", "initial_state=[293, 291, 288, 288]")
        .refused("not in kelvin");
  }

  @Test
  void aColumnInAnotherQuantitysUnitIsRefusedUnlessTheUserOverrulesIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("w.csv"),
            "time,wind (km/h),t (°C)\n2025-01-13T00:00Z,12,1\n2025-01-13T01:00Z,14,2\n");

    Cli.run("inspect", file, "--column", "wind").refused("a unit that no temperature has");
    Cli.run("inspect", file, "--column", "wind", "--unit", "C").succeeded();
  }

  @Test
  void aFileOfAnotherKindIsToldWhereItBelongs() {
    Cli.run("run", "scenarios/case2-kl.yaml").refused("is not a scenario file", "Give it to solve");
    Cli.run("run", "scenarios/heavy-house.yaml").refused("Name it as building");
    Cli.run("solve", Runs.OFFICE).refused("is not a problem file", "Give it to run");
  }

  @Test
  void aControllerKeepsItsIndexWhenItRunsAlone() {
    Cli.run("run", Runs.OFFICE, "--controller", "kl", "--set", "controllers.kl.rho=-1")
        .refused("controllers[4].rho");
    Cli.run("tune", Runs.OFFICE, "--controller", "kl", "--grid", "rho=-1,-2", "--out", folder)
        .refused("controllers[4].rho");
  }
}
