package org.thermohedge.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RunningTotalTest {
  private static Optional<RunningTotal> hourly(int hours, IntToDoubleFunction value) {
    return RunningTotal.of(
        new Course(
            LongStream.range(0, hours).map(hour -> 3600 * hour).toArray(),
            IntStream.range(0, hours).mapToDouble(value).toArray(),
            false));
  }

  @Test
  void noLoadIsTakenForATotal() {
    Random random = new Random(4);
    for (int i = 0; i < 200; i++) {
      assertThat(hourly(48, hour -> -Math.log(random.nextDouble()))).isEmpty();
      assertThat(hourly(48, hour -> 500 + random.nextGaussian())).isEmpty();
      assertThat(hourly(48, hour -> random.nextInt(4) == 0 ? random.nextDouble() : 0)).isEmpty();
    }
    assertThat(hourly(72, hour -> Math.max(0, Math.sin(Math.PI * (hour - 6) / 12)))).isEmpty();
    assertThat(hourly(72, hour -> 0.25)).isEmpty();
    assertThat(hourly(8, hour -> 1 + hour)).as("a morning's PV").isEmpty();
  }

  @Test
  void aFewHoursOfALargeCountAreOne() {
    assertThat(hourly(8, hour -> 9000 + hour).orElseThrow().perHour(3).values()).containsOnly(1);
  }

  @Test
  void roundingWhileItStandsStillAddsNothing() {
    IntToDoubleFunction kwh =
        hour -> 1000 + 2 * (hour / 8 * 4 + Math.min(hour % 8, 4)) - (hour % 8 == 6 ? 0.001 : 0);

    Readings kw = hourly(49, kwh).orElseThrow().perHour(3);

    assertThat(kw.mean()).isCloseTo(1, within(1e-9));
  }

  @Test
  void whatItCountedInALongGapIsLeftOutOnRequest() {
    RunningTotal total = hourly(48, hour -> hour / 10 == 2 ? Double.NaN : hour).orElseThrow();

    assertThat(total.perHour(3).gaps()).singleElement().matches(gap -> gap.hours() == 11);
    assertThat(total.perHour(12).gaps()).isEmpty();
  }
}
