package org.thermohedge.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.thermohedge.Fixtures;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Step;

class StepProblemsTest {
  private static final Path OFFICE = Fixtures.reference("closed-loop/office.yaml");

  @Test
  void aMarginMovesThePlanInsideTheBand() {
    Step step =
        Runs.one(OFFICE, "nominal", "period.days=0.05", "controllers.nominal.margin=0.5")
            .steps()
            .get(0);

    assertThat(step.expectedZones()[0]).isCloseTo(15.5, within(1e-6));
  }

  @Test
  void aMarginWiderThanHalfTheBandAimsAtItsMiddleAndPaysForTheOverlap() {
    Step step =
        Runs.one(
                OFFICE,
                "nominal",
                "period.days=0.05",
                "price=0",
                "controllers.nominal.margin=1.5",
                "comfort={otherwise: {min: 19, max: 21}, penalty: 2}")
            .steps()
            .get(0);

    assertThat(step.expectedZones()[0]).isCloseTo(20, within(1e-6));
    assertThat(step.solve().bounds().upper()).isCloseTo(12 * 0.5 * 2, within(1e-6));
  }
}
