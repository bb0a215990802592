package org.thermohedge.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.scenario.ScenarioFile;

class RunWarningsTest {
  private static final Path HOUSE = Path.of("src/test/resources/plain-cop-house.yaml");
  private static final String HEAVY = "building=src/test/resources/faults/heavy-building.yaml";

  private static List<String> warnings(Path file, String keys, String... assignments) {
    return Runs.all(
            Runs.open(file, assignments).set("period.days=3").set("controllers=[{" + keys + "}]"),
            1)
        .get(0)
        .warnings();
  }

  @Test
  void aHorizonThatIsTooShortIsNamedWithItsCure() {
    assertThat(warnings(HOUSE, "type: nominal", HEAVY))
        .singleElement()
        .asString()
        .contains("horizon is too short", "tail: true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"type: thermostat", "type: nominal, horizon: 6"})
  void roomsThatShareTooSmallAMachineHaveItNamed(String controller) {
    assertThat(warnings(HOUSE, controller, "building=src/test/resources/faults/three-rooms.json"))
        .singleElement()
        .asString()
        .contains("machine pump is at its limit", "machines.pump.max");
  }

  @Test
  void aPenaltyBelowTheCostOfHeatIsNamedWithThatCost() {
    // 1.55 kW/K at about 0.26 per kWh.
    assertThat(
            warnings(
                HOUSE, "type: nominal, tail: true", HEAVY, "comfort.penalty=0.1", "price=0.26"))
        .singleElement()
        .asString()
        .contains("penalty of 0.1", "about 0.4", "Raise comfort.penalty");
  }

  @Test
  void discomfortThatTheEquipmentCannotPreventIsNoNeglect() {
    ScenarioFile file =
        Runs.open(
            HOUSE,
            "period.days=3",
            "comfort={otherwise: {min: 44}, penalty: 5}",
            "controllers=[{type: nominal, horizon: 12}]");
    ControllerRun run = Runs.all(file, 1).get(0);

    assertThat(run.indicators().discomfortKh()).isGreaterThan(20);
    assertThat(run.warnings()).noneMatch(warning -> warning.contains("gives up"));
  }

  @Test
  void aColdStartInSummerIsNamedWithABetterState() {
    Path summer = Path.of("scenarios/summer-office.yaml");

    assertThat(warnings(summer, "type: nominal, horizon: 6", "initial_state=null"))
        .singleElement()
        .asString()
        .contains("starts at 16.0", "Set initial_state to [2");
    assertThat(warnings(summer, "type: nominal, horizon: 6")).isEmpty();
  }

  @Test
  void aRunThatEndsHundredsOfKelvinsOutsideSaysSo() {
    assertThat(
            warnings(
                Path.of("scenarios/heat-pump.yaml"),
                "type: thermostat",
                "gains=1500",
                "step_minutes=60"))
        .anyMatch(warning -> warning.contains("K outside its limits"));
  }

  @Test
  void anOptimumWithTooManySwitchesIsAStatedBound() {
    ScenarioFile file =
        Runs.open(
            Path.of("scenarios/family.yaml"),
            "building=src/test/resources/release-2/home/house.yaml",
            "period.days=10",
            "controllers=[{type: optimum}, {type: thermostat}]");
    List<ControllerRun> runs = Runs.all(file, 1);
    double penalty = file.load().setup().surroundings().penaltyPerKelvinHour();

    assertThat(runs.get(0).warnings()).singleElement().asString().contains("lower bound");
    assertThat(runs.get(0).steps()).allMatch(Step::unsolved);
    assertThat(runs.get(0).indicators().netTotal(penalty))
        .isCloseTo(runs.get(0).steps().get(0).solve().bounds().lower(), within(1e-4))
        .isLessThan(runs.get(1).indicators().netTotal(penalty));
  }
}
