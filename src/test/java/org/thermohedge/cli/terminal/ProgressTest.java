package org.thermohedge.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.PrintWriter;
import java.io.StringWriter;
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
  void inALogOnlySlowWorkReportsAndThenAtEachTenth() {
    assumeFalse(Streams.errorIsTerminal());
    StringWriter log = new StringWriter();
    Progress progress = Progress.inLogsIfSlow(new PrintWriter(log), "Simulating");
    long began = System.nanoTime();

    progress.show(0.15, began + 2_000_000_000L);
    assertThat(log.toString()).isEmpty();
    progress.show(0.25, began + 20_000_000_000L);
    progress.show(0.26, began + 21_000_000_000L);
    progress.show(0.5, began + 40_000_000_000L);
    assertThat(log.toString().lines()).hasSize(2).first().asString().endsWith("25 %, 1:00 left");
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
