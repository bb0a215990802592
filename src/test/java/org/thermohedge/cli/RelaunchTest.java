package org.thermohedge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Runs;

class RelaunchTest {
  @ParameterizedTest
  @CsvSource({
    "sunny-office, 28, 1, false",
    "sunny-office, 28, 20, true",
    "office, 7, 1, false",
    "office, 120, 1, true",
    "school, 7, 1, true"
  })
  void onlyALongRunGetsTheOptimisingCompiler(String example, int days, int seeds, boolean pays) {
    Scenario scenario =
        Runs.open(Path.of("scenarios/" + example + ".yaml"), "period.days=" + days).load();
    assertThat(Relaunch.pays(scenario, seeds)).isEqualTo(pays);
  }
}
