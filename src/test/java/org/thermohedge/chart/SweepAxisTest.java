package org.thermohedge.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermohedge.chart.SweepAxis.Scale;
import org.thermohedge.chart.SweepAxis.Segment;

class SweepAxisTest {
  private static final Segment RHO =
      new Segment("ρ", List.of("1", "0", "0.01", "0.1"), Scale.LOGARITHMIC);

  @Test
  void equalRatiosAreEqualDistancesAndZeroLiesLeftOfABreak() {
    SweepAxis axis = new SweepAxis(List.of(RHO));

    assertThat(axis.place(0, "1") - axis.place(0, "0.1"))
        .isCloseTo(axis.place(0, "0.1") - axis.place(0, "0.01"), within(1e-12))
        .isPositive();
    assertThat(axis.ruler(300).ticks())
        .map(Ruler.Tick::label)
        .containsExactly("0", "0.01", "0.1", "1");
    assertThat(axis.ruler(300).breaks().get(0))
        .isStrictlyBetween(axis.place(0, "0"), axis.place(0, "0.01"));
  }

  @Test
  void segmentsLieSideBySideAndKeepTheLabelsOfTheirEndsWhenNarrow() {
    Segment margin = new Segment("Margin", List.of("0", "0.05", "0.1", "0.8"), Scale.LINEAR);
    SweepAxis axis = new SweepAxis(List.of(RHO, margin));

    assertThat(axis.place(0, "1")).isLessThan(1);
    assertThat(axis.place(1, "0")).isGreaterThan(1);
    assertThat(axis.ruler(200).ticks().stream().filter(tick -> tick.value() > 1))
        .map(Ruler.Tick::label)
        .containsExactly("0", "", "", "0.8");
  }
}
