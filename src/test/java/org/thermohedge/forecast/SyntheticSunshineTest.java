package org.thermohedge.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.time.TimeGrid;

class SyntheticSunshineTest {
  private static final TimeGrid HOURS = new TimeGrid(Instant.EPOCH, Duration.ofHours(1), 24);

  @Test
  void whereNoLimitBindsTheErrorsHaveThePublishedMoments() {
    Forecaster forecaster =
        new SyntheticSunshine(step -> 1e5, HOURS, SyntheticSunshine.Level.HIGH, 1);
    List<double[]> paths =
        IntStream.range(0, 3000).mapToObj(step -> forecaster.at(step, 12)).toList();

    assertThat(
            paths.stream()
                .mapToDouble(path -> Math.abs(1e5 - path[0] - 32.09))
                .average()
                .orElseThrow())
        .isCloseTo(119.94, within(7.0));
    // The mean settles at drift / (1 − phi).
    assertThat(paths.stream().mapToDouble(path -> 1e5 - path[11]).average().orElseThrow())
        .isCloseTo(10.63 / (1 - 0.67), within(8.0));
  }

  @ParameterizedTest
  @CsvSource({"15", "60", "180"})
  void theForecastKeepsItsLimitsAndDoesNotDependOnTheHorizon(int minutes) {
    TimeGrid grid = new TimeGrid(Instant.EPOCH, Duration.ofMinutes(minutes), 1);
    int day = grid.stepsPerDay();
    IntToDoubleFunction sun = step -> Math.max(0, -400 * Math.cos(2 * Math.PI * step / day));
    Forecaster forecaster = new SyntheticSunshine(sun, grid, SyntheticSunshine.Level.MEDIUM, 3);

    for (int step = 0; step < day; step++) {
      double[] path = forecaster.at(step, 2 * day);
      assertThat(path).startsWith(forecaster.at(step, 3));
      for (int ahead = 0; ahead < path.length; ahead++) {
        double actual = sun.applyAsDouble(step + ahead);
        assertThat(path[ahead]).isBetween(0.2 * actual - 1e-9, 2 * actual + 1e-9);
      }
    }
    assertThat(forecaster.at(day / 2, 1)[0]).isNotCloseTo(400, within(1e-3));
  }
}
