package org.thermohedge.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.Fixtures;
import org.thermohedge.scenario.ScenarioFile;

class ReferenceLoopTest {
  @ParameterizedTest
  @CsvSource({
    "office, yaml, auto",
    "house, yaml, auto",
    "house, json, ortools",
    "office, json, ojalgo"
  })
  void everyControllerGivesTheOraclesClosedLoop(String name, String form, String solver)
      throws IOException {
    JsonNode answers =
        new ObjectMapper()
            .readTree(Fixtures.reference("closed-loop-expected.json").toFile())
            .get(name);
    ScenarioFile file = ScenarioFile.open(Fixtures.reference("closed-loop/" + name + "." + form));
    for (String controller : file.controllerNames()) {
      file = file.set("controllers." + controller + ".solver=" + solver);
    }

    List<ControllerRun> runs = Runs.all(file, 2);

    assertThat(runs).hasSize(5);
    for (ControllerRun run : runs) {
      JsonNode expected = answers.get(run.name());
      assertThat(run.steps()).hasSize(expected.get("objective").size());
      for (int step = 0; step < run.steps().size(); step++) {
        assertThat(run.steps().get(step).solve().bounds().upper())
            .as("%s at step %d", run.name(), step)
            .isCloseTo(expected.get("objective").get(step).asDouble(), withinPercentage(1e-3));
      }
      Indicators found = run.indicators();
      assertThat(found.unsolvedSteps()).isZero();
      assertThat(found.energyKwh())
          .isCloseTo(expected.get("energy_kwh").asDouble(), withinPercentage(0.1));
      assertThat(found.cost()).isCloseTo(expected.get("cost").asDouble(), withinPercentage(0.1));
      assertThat(found.discomfortKh())
          .isCloseTo(expected.get("discomfort_kh").asDouble(), within(0.01));
    }
  }
}
