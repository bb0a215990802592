package org.thermohedge.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RulerTest {
  private static Ruler linear(double low, double high, int most) {
    return Ruler.linear(DoubleStream.of(low, high).summaryStatistics(), 0.05, most, false);
  }

  private static List<String> labels(Ruler ruler) {
    return ruler.ticks().stream().map(Ruler.Tick::label).toList();
  }

  @Test
  void ticksAreRoundAndShareTheirDecimals() {
    assertThat(labels(linear(0.053528, 0.253528, 6)))
        .containsExactly("0.05", "0.10", "0.15", "0.20", "0.25");
    assertThat(labels(linear(-12, 31, 5))).containsExactly("−10", "0", "10", "20", "30");
    assertThat(labels(linear(0, 4e12, 3))).containsExactly("0", "2e12", "4e12");
  }

  @Test
  void boundsThatHaveMetStillGetAnAxis() {
    assertThat(labels(linear(32.31426616098166, 32.31426616098174, 6)))
        .containsExactly("31", "32", "33", "34");
  }

  @Test
  void anyRangeHasTwoDistinctTicksOrMoreAndAllLieOnTheAxis() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      double low = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
      double span = Math.abs(low) * Math.pow(10, random.nextDouble() * 20 - 17);
      Ruler ruler = linear(low, low + span, 2 + random.nextInt(9));

      assertThat(labels(ruler)).hasSizeBetween(2, 12).doesNotHaveDuplicates();
      assertThat(ruler.ticks()).allMatch(tick -> Math.abs(ruler.share(tick.value()) - 0.5) < 0.501);
    }
  }

  @Test
  void aLogarithmicAxisHasDecades() {
    assertThat(labels(Ruler.logarithmic(DoubleStream.of(0.03, 40).summaryStatistics(), 6)))
        .containsExactly("0.01", "0.1", "1", "10", "100");
  }

  @Test
  void timeHasLocalHoursAcrossAClockChangeAndFewerTicksInAColumn() {
    ZoneId berlin = ZoneId.of("Europe/Berlin");
    double midnight = (double) ZonedDateTime.of(2025, 3, 30, 0, 0, 0, 0, berlin).toEpochSecond();

    assertThat(labels(new TimeAxis(midnight, midnight + 4 * 3600, berlin).ruler(800)))
        .containsExactly("Sun 30 Mar", "01:00", "03:00", "04:00", "05:00");
    assertThat(labels(new TimeAxis(midnight, midnight + 7 * 86400, berlin).ruler(290)))
        .containsExactly("Sun 30 Mar", "Tue 1 Apr", "Thu 3 Apr", "Sat 5 Apr");
  }
}
