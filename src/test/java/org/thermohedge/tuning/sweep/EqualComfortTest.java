package org.thermohedge.tuning.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Spread;

/** Each point is {discomfort, cost} with one seed, and then with another. */
class EqualComfortTest {
  private static final Tuned RIVAL =
      tuned(
          new double[] {10, 100, 10, 100},
          new double[] {2, 120, 2, 120},
          new double[] {6, 150, 6, 150});

  @Test
  void theRivalsCostIsReadOffItsCurveWithoutThePointsThatItBeatsItself() {
    EqualComfort found = against(tuned(new double[] {4, 92, 4, 92}));

    assertThat(found.isEqual()).isTrue();
    assertThat(found.saving().value()).isCloseTo(115 - 92, within(1e-9));
    assertThat(found.share().value()).isCloseTo(0.2, within(1e-9));
  }

  @Test
  void aChoiceBeyondTheRivalsCurveIsComparedWhereThatCurveEnds() {
    EqualComfort found = against(tuned(new double[] {0, 100, 0, 100}, new double[] {4, 80, 4, 80}));

    assertThat(found.discomfortKh()).isEqualTo(2);
    assertThat(found.saving().value()).isCloseTo(120 - 90, within(1e-9));
  }

  @Test
  void curvesThatShareNoDiscomfortAreNotCalledEqual() {
    EqualComfort found = against(tuned(new double[] {30, 60, 30, 60}));

    assertThat(found.isEqual()).isFalse();
    assertThat(found.rivalDiscomfortKh()).isEqualTo(10);
  }

  @Test
  void seedsThatOnlyMoveACurveSidewaysStillWidenTheInterval() {
    EqualComfort found = against(tuned(new double[] {3, 90, 5, 90}, new double[] {7, 70, 9, 70}));

    // At a slope of 5 the seeds' costs are 85 and 95, and Student's t for two values is 12.706.
    assertThat(found.saving().high() - found.saving().value()).isCloseTo(5 * 12.706, within(0.01));
  }

  @Test
  void aCliffBetweenTwoClosePointsDoesNotBlowTheIntervalUp() {
    EqualComfort found =
        against(
            tuned(
                new double[] {3, 90.1, 5, 90.1},
                new double[] {3.0001, 90, 5.0001, 90},
                new double[] {7, 70.1, 9, 70.1}));

    assertThat(found.saving().high() - found.saving().value()).isCloseTo(5 * 12.706, within(0.01));
  }

  @Test
  void theRivalsAreTheBestThermostatAndTheBestMarginWhereverTheyAreListed() {
    Ranking ranking =
        MadeSweep.ranking(
            MadeSweep.tuned("poor", "thermostat", List.of(), new double[] {1, 130}),
            MadeSweep.tuned("wide", "nominal", List.of(), new double[] {1, 115}),
            MadeSweep.tuned("good", "thermostat", List.of(), new double[] {1, 120}),
            MadeSweep.tuned("tight", "nominal", List.of(), new double[] {1, 110}),
            MadeSweep.tuned("hedge", "kl", List.of(), new double[] {1, 100}));

    assertThat(ranking.savings())
        .filteredOn(saving -> saving.controller().equals("hedge"))
        .map(saving -> saving.rival() + " " + saving.saving().value())
        .containsExactly("good 20.0", "tight 10.0");
    assertThat(ranking.bestMargin().orElseThrow().controller()).isEqualTo("tight");
  }

  private static EqualComfort against(Tuned own) {
    return EqualComfort.of(own, RIVAL).orElseThrow();
  }

  private static Tuned tuned(double[]... points) {
    List<String> values = IntStream.range(0, points.length).mapToObj(Integer::toString).toList();
    return new Tuned(
        "c",
        "nominal",
        List.of(new GridKey("margin", values)),
        values.stream().map(value -> point(value, points[Integer.parseInt(value)])).toList(),
        new Choice(0, List.of()));
  }

  private static GridPoint point(String value, double[] seeds) {
    double[] halves = {0.5, 0.5};
    Spread cost = new Spread(new double[] {seeds[1] / 2, seeds[3] / 2}, halves);
    Score score =
        new Score(cost, cost, new Spread(new double[] {seeds[0] / 2, seeds[2] / 2}, halves), cost);
    return new GridPoint(List.of(value), 1, score, score, 0, List.of(), null);
  }
}
