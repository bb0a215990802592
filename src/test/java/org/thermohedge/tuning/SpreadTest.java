package org.thermohedge.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Step;

/** The expected intervals are SciPy's: t.interval, ttest_rel, and the delta method for a ratio. */
class SpreadTest {
  private static final Spread OWN = Spread.overSeeds(10.2, 11.9, 9.4, 12.5, 10.8);
  private static final Spread RIVAL = Spread.overSeeds(10.5, 12.1, 9.9, 12.6, 11.2);

  @Test
  void aPairedDifferenceIsClearWhereTheIntervalsThemselvesOverlap() {
    Interval saving = RIVAL.minus(OWN).interval();

    assertThat(OWN.interval().low()).isCloseTo(9.4027137, within(1e-6));
    assertThat(OWN.interval().high()).isCloseTo(12.5172863, within(1e-6));
    assertThat(saving.low()).isCloseTo(0.1036757, within(1e-6));
    assertThat(saving.high()).isCloseTo(0.4963243, within(1e-6));
    assertThat(saving.withinNoise()).isFalse();
  }

  @Test
  void aShareAllowsForTheNoiseInItsWhole() {
    Interval share = RIVAL.minus(OWN).shareOf(RIVAL);

    assertThat(share.value()).isCloseTo(0.0266430, within(1e-6));
    assertThat(share.high() - share.value()).isCloseTo(0.0204131, within(1e-6));
  }

  @Test
  void noIntervalOfDiscomfortReachesBelowZero() {
    Spread rare = Spread.overSeeds(0, 0, 3);

    assertThat(rare.interval().low()).isNegative();
    assertThat(new Score(rare, rare, rare, rare).discomfort().low()).isZero();
  }

  @Test
  void aWeekIsThreeBlocksOfWholeDaysAndADayHasNoInterval() {
    List<Step> week = Runs.one(Runs.OFFICE, "thermostat").steps();

    Spread cost = Score.overDays(week, 2).cost();

    assertThat(cost.shares()).containsExactly(2 / 7.0, 2 / 7.0, 3 / 7.0);
    assertThat(cost.value()).isCloseTo(Indicators.of(week).cost(), within(1e-9));
    assertThat(Score.overDays(week.subList(0, 30), 2).cost().interval().isKnown()).isFalse();
  }
}
