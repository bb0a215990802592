package org.thermohedge.control;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Fallbacks;
import org.thermohedge.simulation.Runs;

class ManySamplesTest {
  /** With this seed one master fails its check, unless decayed factors are noticed and renewed. */
  @Test
  void theSimplexMethodSolvesEveryMasterOfTwoHundredSamplesItself() {
    ControllerRun run =
        Runs.one(
            Runs.OFFICE,
            "wasserstein",
            "period.days=1",
            "forecast.seed=47",
            "controllers.wasserstein.horizon=24",
            "uncertainty.samples.count=200");

    assertThat(run.indicators().unsolvedSteps()).isZero();
    assertThat(run.fallbacks()).isEqualTo(Fallbacks.NONE);
  }
}
