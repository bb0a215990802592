package org.thermohedge.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.control.ControllerFailure;
import org.thermohedge.lp.Deadline;

class OptimumRoundsTest {
  private final Setup setup =
      Runs.open(Path.of("scenarios/heat-pump.yaml"), "period.days=1").load().setup();

  private Optimum failingAfter(int rounds) {
    int[] solved = {0};
    return new Optimum(
        setup,
        period ->
            WholeSolution.of(
                period, SolveOptions.DEFAULT, new Deadline(solved[0]++ < rounds ? 600 : 0)));
  }

  @Test
  void aRoundThatRunsOutOfTimeLeavesThePlanBeforeItAndSaysSo() {
    List<ClosedLoop.Turn> turns = new ArrayList<>();
    List<String> warnings =
        failingAfter(1).playBack("optimum", setup.startPlant(), setup.period().count(), turns::add);

    assertThat(turns).hasSize(setup.period().count()).anyMatch(turn -> turn.move()[0] > 0);
    assertThat(warnings).singleElement().asString().contains("did not finish", "time_limit");
  }

  @Test
  void withNoRoundInTimeThereIsNoOptimum() {
    assertThatThrownBy(() -> failingAfter(0))
        .isInstanceOf(ControllerFailure.class)
        .hasMessageContaining("time_limit");
  }
}
