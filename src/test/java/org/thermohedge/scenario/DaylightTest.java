package org.thermohedge.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.simulation.Runs;

class DaylightTest {
  /**
   * The example's sun is highest at noon UTC. Madrid's summer clock is 2 h off its sun, and
   * Chicago's 7 h off Berlin's.
   */
  @ParameterizedTest
  @CsvSource({
    "UTC, ''",
    "+02:00, ''",
    "-02:00, ''",
    "+07:00, 19:00",
    "-06:00, 06:00",
    "+12:00, 00:00"
  })
  void sunshineAtNightOnTheScenariosClockGetsAWarningThatTheHeadlineNames(
      String zone, String peak) {
    Scenario scenario =
        Runs.open(
                Path.of("scenarios/sunny-office.yaml"),
                "timezone='" + zone + "'",
                "controllers=[{type: thermostat}]")
            .load();

    List<String> warnings =
        scenario.notices().stream()
            .filter(notice -> notice.startsWith("warning: the sun shines at night"))
            .toList();
    assertThat(warnings).hasSize(peak.isEmpty() ? 0 : 1).allMatch(text -> text.contains(peak));
    assertThat(scenario.caveats()).hasSameSizeAs(warnings);
  }
}
