package org.thermohedge.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
  void underFourWeeksAnIntervalIsRoughAndADayHasNone() {
    List<Step> month = Runs.one(Runs.OFFICE, "thermostat", "period.days=28").steps();

    Spread cost = Score.overDays(month, 2).cost();

    assertThat(cost.value()).isCloseTo(Indicators.of(month).cost(), within(1e-9));
    assertThat(cost.interval().rough()).isFalse();
    assertThat(Score.overDays(month.subList(1, 28 * 24), 2).cost().interval().rough())
        .as("with the clock put forward")
        .isFalse();
    Spread shorter = Score.overDays(month.subList(0, 27 * 24), 2).cost();
    assertThat(shorter.interval().rough()).isTrue();
    assertThat(shorter.pairsWith(cost)).isFalse();
    assertThat(Score.overDays(month.subList(0, 30), 2).cost().interval().isKnown()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"28, 0.1", "28, 1", "28, 3", "91, 3", "365, 4"})
  void anIntervalHoldsTheLongRunValueThoughWeatherLasts(int days, double persistenceDays) {
    MadeDays.Held held = MadeDays.held(days, persistenceDays, 2000);

    assertThat(held.share()).isGreaterThanOrEqualTo(0.92);
    assertThat(held.widthOfIdeal()).isLessThan(1.7);
  }

  @Test
  void theSeasonsAreNoNoise() {
    double[] values = new double[365];
    Arrays.setAll(values, day -> 1 + Math.cos(2 * Math.PI * (day - 20) / 365));

    Interval year = MadeDays.sumOf(values);

    assertThat(year.value()).isCloseTo(365, within(1e-9));
    assertThat(year.high()).isLessThan(1.03 * 365);
  }
}
