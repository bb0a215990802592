package org.thermohedge.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.thermohedge.time.ForecastIssue;
import org.thermohedge.time.TimeGrid;

class NewestForecastTest {
  /** As at most weather services, an issue starts an hour ahead. */
  private static final List<ForecastIssue> ISSUES =
      List.of(issue(0, 1, 2, 3, 4), issue(2, 30, 40, 50, 60));

  private static ForecastIssue issue(int hour, double... celsius) {
    return new ForecastIssue(
        Instant.ofEpochSecond(3600L * hour),
        LongStream.rangeClosed(hour + 1, hour + celsius.length)
            .map(valid -> 3600 * valid)
            .toArray(),
        celsius);
  }

  private static Forecaster archive(int stepMinutes) {
    return new ArchiveForecaster(
        ISSUES, new TimeGrid(Instant.EPOCH, Duration.ofMinutes(stepMinutes), 10));
  }

  @Test
  void eachHourComesFromTheNewestIssueThatIsOut() {
    assertThat(archive(60).at(1, 4)).containsExactly(1, 2, 3, 4);
    assertThat(archive(60).at(2, 4)).containsExactly(2, 30, 40, 50);
  }

  @Test
  void shorterStepsAreInterpolatedAndLongerOnesAveraged() {
    assertThat(archive(30).at(2, 3)).containsExactly(1, 1.5, 2);
    assertThat(archive(120).at(1, 2)).containsExactly(16, 45);
  }

  @Test
  void whatNoIssueReachesHoldsTheLastKnownValue() {
    Forecaster filled = new GapFillingForecaster(archive(60), step -> 100 + step, 0);

    assertThat(filled.at(1, 6)).containsExactly(1, 2, 3, 4, 4, 4);
    assertThat(filled.at(8, 2)).containsExactly(107, 107);
  }
}
