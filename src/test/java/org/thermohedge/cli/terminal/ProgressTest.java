package org.thermohedge.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Simulation;

class ProgressTest {
  @Test
  void theTimeLeftFollowsFromTheShareDone() {
    assertThat(Progress.line("Simulating", 0.2, 30))
        .isEqualTo("Simulating [######------------------------]  20 %, 2:00 left");
  }

  @Test
  void aRunIsWhollyDoneAtItsLastStepAndNoSooner() {
    Scenario scenario =
        Runs.open(Runs.OFFICE, "period.days=1").only(List.of("nominal", "thermostat")).load();
    List<Double> shares = new ArrayList<>();

    Simulation.run(
        scenario.setup(),
        scenario.contenders(),
        1,
        new RunProgress(scenario.contenders(), 24, shares::add));

    assertThat(shares).hasSize(48).endsWith(1.0);
    assertThat(shares.subList(0, 47)).allMatch(share -> share > 0 && share < 1);
  }
}
