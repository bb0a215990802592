package org.thermohedge.tuning.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermohedge.simulation.MadeStep;
import org.thermohedge.simulation.Step;

class RunTraceTest {
  private static final List<String> ZONES = List.of("room", "tank");

  @Test
  void aHundredPointsOfFourWeeksKeepEveryStepAndThousandsKeepTheirPeaks() {
    List<Step> steps = new ArrayList<>();
    for (int hour = 0; hour < 28 * 96; hour++) {
      MadeStep made = new MadeStep(hour, 1);
      made.zones = new double[] {hour == 1234 ? 12.34 : 21, 50};
      made.cost = hour == 77 ? 9.5 : 1;
      steps.add(made.step());
    }

    assertThat(RunTrace.of(steps, ZONES, 100).powerKw().counts()).hasSameSizeAs(steps);
    RunTrace thin = RunTrace.of(steps, ZONES, 5000);
    assertThat(thin.rooms())
        .singleElement()
        .satisfies(room -> assertThat(room.celsius().counts()).containsOnly(1234, 2100));
    assertThat(thin.powerKw().counts()).containsOnly(9500, 1000);
    // Two curves for each point, at five bytes a value.
    assertThat(5000 * 2 * 5 * thin.powerKw().counts().length).isLessThan(8_000_000);
  }
}
