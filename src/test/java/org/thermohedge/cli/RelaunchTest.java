package org.thermohedge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Runs;

class RelaunchTest {
  @ParameterizedTest
  @CsvSource({
    "sunny-office, 28, 1,",
    "sunny-office, 28, 20, --long-run",
    "office, 7, 1,",
    "office, 120, 1, --long-run",
    "school, 7, 1, --long-run",
    "school, 28, 1, --very-long-run"
  })
  void onlyALongRunGetsTheOptimisingCompiler(String example, int days, int seeds, String flag) {
    Scenario scenario =
        Runs.open(Path.of("scenarios/" + example + ".yaml"), "period.days=" + days).load();
    assertThat(Relaunch.flagFor(scenario, seeds)).isEqualTo(Optional.ofNullable(flag));
  }
}
