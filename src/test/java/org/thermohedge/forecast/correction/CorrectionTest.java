package org.thermohedge.forecast.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.Past;
import org.thermohedge.time.TimeGrid;

class CorrectionTest {
  @Test
  void aStepBetweenHourlyReadingsIsKnownOnlyAfterTheSecond() {
    TimeGrid quarters = new TimeGrid(Instant.EPOCH, Duration.ofMinutes(15), 24);
    Past past =
        new Past(
            step -> step % 4 == 0 && step != 8 ? step : Double.NaN, quarters, ZoneOffset.UTC, 30);

    assertThat(past.knownBy(1, 4)).isNaN();
    assertThat(past.knownBy(1, 5)).isEqualTo(1);
    assertThat(past.knownBy(7, 20)).as("in a gap").isNaN();
  }

  @Test
  void aLastingErrorIsCorrectedAndAMissingObservationIsNotUsed() {
    TimeGrid grid = new TimeGrid(Instant.EPOCH, Duration.ofHours(1), 24);
    Past past = new Past(step -> step == 4 ? Double.NaN : 2, grid, ZoneOffset.UTC, 30);
    Forecaster corrected =
        new CorrectedForecaster(
            (step, horizon) -> new double[horizon],
            ErrorSource.OUTDOOR,
            past,
            CorrectedForecaster.Method.LAST_ERROR,
            2);

    assertThat(corrected.at(4, 2)).containsExactly(new double[] {2, 2}, within(0.001));
    assertThat(corrected.at(5, 2)).containsExactly(0, 0);
  }

  @ParameterizedTest
  @CsvSource({"LAST_ERROR", "REGRESSION"})
  void sunshineThatIsAlwaysHalfItsForecastIsCorrectedAndTheNightStaysDark(
      CorrectedForecaster.Method method) {
    TimeGrid grid = new TimeGrid(Instant.EPOCH, Duration.ofHours(1), 24);
    IntToDoubleFunction sun =
        step ->
            Math.max(0, -(300 + 100 * Math.sin(step / 24)) * (0.1 + Math.cos(Math.PI * step / 12)));
    Forecaster corrected =
        new CorrectedForecaster(
            (step, horizon) ->
                IntStream.range(step, step + horizon)
                    .mapToDouble(at -> 2 * sun.applyAsDouble(at))
                    .toArray(),
            ErrorSource.SOLAR,
            new Past(sun, grid, ZoneOffset.UTC, 30),
            method,
            12);

    double[] forecast = corrected.at(11, 12);

    assertThat(forecast[0]).isCloseTo(sun.applyAsDouble(11), within(15.0));
    assertThat(forecast[11]).isZero();
  }
}
