package org.thermohedge.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KalmanFilterTest {
  private static final ThermalModel HOUSE = Buildings.heavyHouse(60);
  private static final Conditions WINTER = new Conditions(0, 10, 0, 0);

  @Test
  void findsTheUnmeasuredStatesThroughSensorNoise() {
    Random random = new Random(1);
    double[] state = {20, 26, 16};
    KalmanFilter filter = new KalmanFilter(HOUSE, new double[] {20, 20, 20}, 0.3, false);
    double squares = 0;
    for (int hour = 0; hour < 248; hour++) {
      double[] move = {9 * random.nextDouble()};
      state = HOUSE.advance(state, move, WINTER);
      filter.update(move, WINTER, new double[] {state[0] + 0.3 * random.nextGaussian()});
      if (hour >= 48) {
        assertThat(filter.estimate().state()).containsExactly(state, within(0.3));
        squares += Math.pow(filter.estimate().state()[0] - state[0], 2);
      }
    }
    assertThat(Math.sqrt(squares / 200)).isLessThan(0.1);
    assertThat(filter.estimate().zoneOffsets()).containsExactly(0);
  }

  @Test
  void theOffsetRemovesTheLastingErrorOfAWrongModel() {
    assertThat(lastingPredictionError(true)).isCloseTo(0, within(1e-3));
    assertThat(lastingPredictionError(false)).isGreaterThan(0.1);
  }

  /** How far off the room is predicted 12 h ahead, when the real house has more leaks. */
  private static double lastingPredictionError(boolean estimateOffset) {
    ThermalModel plant =
        Buildings.heavyHouse()
            .link("room", RcNetwork.OUTDOOR, 0.05)
            .discretise(60, List.of("room"));
    double[] move = {6};
    double[] state = {20, 24, 17};
    KalmanFilter filter = new KalmanFilter(HOUSE, state, 0, estimateOffset);
    for (int hour = 0; hour < 2000; hour++) {
      state = plant.advance(state, move, WINTER);
      filter.update(move, WINTER, plant.zoneTemperatures(state));
    }
    double[] predicted = filter.estimate().state();
    for (int hour = 0; hour < 12; hour++) {
      predicted = HOUSE.advance(predicted, move, WINTER);
    }
    return predicted[0] + filter.estimate().zoneOffsets()[0] - state[0];
  }
}
