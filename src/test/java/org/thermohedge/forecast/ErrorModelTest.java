package org.thermohedge.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

class ErrorModelTest {
  private static List<double[]> paths(ErrorModel model, int horizon) {
    return IntStream.range(0, 20_000)
        .mapToObj(hour -> model.draw(Dice.FORECASTS.on(1, 3600L * hour), horizon, 1))
        .toList();
  }

  private static DescriptiveStatistics at(List<double[]> paths, int ahead) {
    return new DescriptiveStatistics(paths.stream().mapToDouble(path -> path[ahead]).toArray());
  }

  @Test
  void theHighLevelHasTheMomentsOfItsRecursion() {
    List<double[]> paths = paths(ErrorModel.HIGH, 11);
    double decay = Math.pow(0.95, 10);

    assertThat(at(paths, 0).getMean()).isCloseTo(-0.58, within(0.04));
    assertThat(at(paths, 0).getStandardDeviation()).isCloseTo(1.5, within(0.03));
    assertThat(at(paths, 10).getMean())
        .isCloseTo(-0.58 * decay - 0.015 * (1 - decay) / 0.05, within(0.05));
    assertThat(at(paths, 10).getVariance())
        .isCloseTo(
            2.25 * decay * decay + 0.49 * (1 - decay * decay) / (1 - 0.95 * 0.95), within(0.15));
  }

  @Test
  void shorterStepsLieOnTheHourlyPath() {
    double[] hourly = ErrorModel.MEDIUM.draw(Dice.FORECASTS.on(1, 0), 3, 1);

    assertThat(ErrorModel.MEDIUM.draw(Dice.FORECASTS.on(1, 0), 3, 0.5))
        .containsExactly(
            new double[] {hourly[0], (hourly[0] + hourly[1]) / 2, hourly[1]}, within(1e-12));
  }

  @Test
  void errorsFromSubsetsFollowTheirProbabilitiesAndAvoidTheGap() {
    Uncertainty belief =
        new Uncertainty(
            List.of(ErrorSubset.interval(-2, -1, 0.2), ErrorSubset.interval(1, 3, 0.8)), null);
    List<double[]> paths = paths(belief.errorModel(), 2);

    assertThat(paths).allMatch(path -> belief.union(2).contains(path));
    assertThat(paths.stream().filter(path -> path[0] < 0 && path[1] < 0).count() / 20_000.0)
        .isCloseTo(0.04, within(0.005));
  }
}
