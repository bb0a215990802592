package org.thermohedge.control;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Fallbacks;
import org.thermohedge.simulation.Runs;

class ManySamplesTest {
  /** These masters have nearly parallel rows, on which updated factors lose their accuracy. */
  @Test
  void theSimplexMethodSolvesEveryMasterOfTwoHundredSamplesItself() {
    ControllerRun run =
        Runs.one(
            Runs.OFFICE,
            "wasserstein",
            "period.days=1",
            "forecast.seed=6",
            "controllers.wasserstein.horizon=24",
            "uncertainty.samples.count=200");

    assertThat(run.indicators().unsolvedSteps()).isZero();
    assertThat(run.fallbacks()).isEqualTo(Fallbacks.NONE);
  }
}
