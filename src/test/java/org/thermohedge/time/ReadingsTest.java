package org.thermohedge.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ReadingsTest {
  private static final double NONE = Double.NaN;

  private static Readings hourly(double... values) {
    long[] times = LongStream.range(0, values.length).map(hour -> 3600 * hour).toArray();
    return Readings.at(times, new long[times.length], values);
  }

  private static TimeGrid grid(int minutes, int count) {
    return new TimeGrid(Instant.EPOCH, Duration.ofMinutes(minutes), count);
  }

  @Test
  void aMissingValueIsAGapAndIsNeverMeasured() {
    Readings readings = hourly(1, NONE, NONE, 4);

    assertThat(readings.gaps()).containsExactly(new Readings.Gap(3600, 7200, 10_800));
    assertThat(Resampling.INTERPOLATE.filled(readings, grid(60, 4))).containsExactly(1, 2, 3, 4);
    assertThat(Resampling.HOLD.filled(readings, grid(60, 4))).containsExactly(1, 1, 1, 4);
    assertThat(Resampling.HOLD.measured(readings, grid(60, 4))).containsExactly(1, NONE, NONE, 4);
  }

  @Test
  void holdingKeepsTheEnergyOnAnyGrid() {
    double[] kw = new Random(3).doubles(24).toArray();

    for (int minutes : new int[] {5, 40, 90, 480}) {
      double[] steps = Resampling.HOLD.filled(hourly(kw), grid(minutes, 1440 / minutes));

      assertThat(Arrays.stream(steps).sum() * minutes / 60)
          .isCloseTo(Arrays.stream(kw).sum(), within(1e-9));
    }
  }

  @Test
  void aSumHasAValueWhereverEitherPartHasOne() {
    Readings sum =
        hourly(1, NONE, NONE, 2).plus(Readings.held(new long[] {1800}, new double[] {10}, 7200));

    assertThat(sum.starts()).containsExactly(0, 1800, 3600, 10_800);
    assertThat(sum.values()).containsExactly(1, 11, 10, 2);
    assertThat(sum.mean()).isCloseTo((0.5 + 5.5 + 10 + 2) / 3, within(1e-12));
  }

  @Test
  void aTypicalYearRepeatsTheDayBeforeALeapDayThatItLacks() {
    long first = Instant.parse("2023-02-27T00:00:00Z").getEpochSecond();
    Readings days =
        Readings.at(
            new long[] {first, first + 86_400, first + 172_800},
            new long[3],
            new double[] {27, 28, 1});
    TimeGrid leap = new TimeGrid(Instant.parse("2024-02-27T00:00:00Z"), Duration.ofDays(1), 4);

    assertThat(Resampling.HOLD.measured(new TypicalYear(days, ZoneOffset.UTC, 0).over(leap), leap))
        .containsExactly(27, 28, 28, 1);
  }

  @Test
  void beyondWhatIsKnownTheLastDayRepeats() {
    Signal price = Signal.recorded(new double[] {1, NONE, 3}, new double[] {4, 5, 6, 7});

    assertThat(price.expectedAt(0, 1)).isEqualTo(4);
    assertThat(price.expectedAt(1, 1)).as("no day before, so the last value").isEqualTo(4);
    assertThat(price.expectedAt(2, 1)).isEqualTo(3);
    assertThat(grid(60, 2).indexOf(Instant.EPOCH.minusSeconds(1))).isEqualTo(-1);
  }
}
