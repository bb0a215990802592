package org.thermohedge.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.thermohedge.series.Quantity.PRICE;
import static org.thermohedge.series.Quantity.TEMPERATURE;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.time.TimeGrid;

class ResamplingTest {
  private static final double NONE = Double.NaN;

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private SeriesFile series(Quantity quantity, int firstMinute, int stepMinutes, double... values) {
    TimeGrid grid = grid(firstMinute, stepMinutes, values.length);
    return Written.in(
            folder,
            IntStream.range(0, values.length)
                .mapToObj(i -> grid.at(i) + "," + values[i])
                .collect(Collectors.joining("\n", "time,value\n", "")))
        .unit(quantity == PRICE ? "EUR/kWh" : "C")
        .read(quantity);
  }

  private static TimeGrid grid(int firstMinute, int stepMinutes, int count) {
    return new TimeGrid(
        Instant.parse("2025-01-13T00:00:00Z").plusSeconds(60L * firstMinute),
        Duration.ofMinutes(stepMinutes),
        count);
  }

  private double[] onto(SeriesFile file, int stepMinutes, int count) {
    return file.onto(grid(0, stepMinutes, count), notices::add);
  }

  @Test
  void finerDataIsAveraged() {
    assertThat(onto(series(TEMPERATURE, 0, 30, 1, 2, 3, 5), 60, 2)).containsExactly(1.5, 4);
    assertThat(onto(series(PRICE, 0, 15, 1, 2, -3, 4), 60, 1)).containsExactly(1);
  }

  @Test
  void coarserTemperaturesAreInterpolatedAndPricesHeld() {
    assertThat(onto(series(TEMPERATURE, 0, 60, 0, 4), 15, 5)).containsExactly(0, 1, 2, 3, 4);
    assertThat(onto(series(PRICE, 0, 60, 0, 4), 30, 4)).containsExactly(0, 0, 4, 4);
    assertThat(notices).isEmpty();
  }

  @Test
  void readingsOffTheHourAreBroughtOntoIt() {
    assertThat(onto(series(TEMPERATURE, 45, 60, 0, 4, 8), 60, 3)).containsExactly(0, 1, 5);
    assertThat(onto(series(PRICE, -30, 60, 1, 2, 4), 60, 2)).containsExactly(1.5, 3);
  }

  @Test
  void aGapOfThreeHoursIsFilledWithANotice() {
    double[] filled =
        series(TEMPERATURE, 0, 60, 0, NONE, NONE, NONE, 4).onto(grid(0, 60, 5), notices::add);
    assertThat(filled).containsExactly(0, 1, 2, 3, 4);

    assertThat(notices)
        .singleElement()
        .asString()
        .contains("2025-01-13 01:00 to 2025-01-13 03:00", "(3 h)");
  }

  @Test
  void aLongerGapIsRefusedOnlyInsideThePeriod() {
    SeriesFile file = series(PRICE, 0, 60, 1, 2, NONE, NONE, NONE, NONE, 3);
    assertThat(onto(file, 60, 2)).containsExactly(1, 2);
    assertThatThrownBy(() -> onto(file, 60, 3))
        .hasMessageContainingAll(
            "no price from 2025-01-13 02:00 to 2025-01-13 05:00", "weather.max_gap_hours to 4");
  }

  @Test
  void aPeriodThatIsNotCoveredIsRefusedAtEitherEnd() {
    assertThatThrownBy(() -> onto(series(TEMPERATURE, 0, 60, 1, 2), 60, 3))
        .hasMessageContainingAll("covers 2025-01-13 00:00 to 2025-01-13 02:00", "03:00");
    assertThatThrownBy(() -> onto(series(TEMPERATURE, 60, 60, 1, 2), 60, 2))
        .hasMessageContaining("covers 2025-01-13 01:00");
  }

  @Test
  void aPlanRepeatsTheLastDayOfPricesThatEndWithinItsHorizon() {
    SeriesFile file =
        series(PRICE, 0, 60, IntStream.range(0, 30).mapToDouble(hour -> hour / 10.0).toArray());
    double[] prices = file.ontoRepeatingLastDay(grid(28 * 60, 60, 28), notices::add);
    assertThat(prices).startsWith(2.8, 2.9, 0.6, 0.7).endsWith(2.9, 0.6, 0.7);
    assertThat(notices).singleElement().asString().contains("ends at 2025-01-14 06:00");
    assertThat(file.ontoRepeatingLastDay(grid(31 * 60, 60, 2), notices::add))
        .containsExactly(0.7, 0.8);
    assertThat(notices.get(1)).startsWith("warning: ").contains("ended at 2025-01-14 06:00");
    assertThatThrownBy(() -> file.ontoRepeatingLastDay(grid(54 * 60, 60, 2), notices::add))
        .hasMessageContainingAll("ended at", "Download it again");
    assertThatThrownBy(() -> file.ontoRepeatingLastDay(grid(-60, 60, 2), notices::add))
        .hasMessageContaining("begins only at 2025-01-13 00:00");
  }

  @Test
  void hoursOfTheDayThatAShortFileLacksTakeItsLastPrice() {
    assertThat(series(PRICE, 0, 60, 1, 2).ontoRepeatingLastDay(grid(0, 60, 27), notices::add))
        .startsWith(1, 2, 2, 2)
        .endsWith(2, 1, 2, 2);
    assertThat(notices).singleElement().asString().contains("repeats its 2 h each day");
  }

  @Test
  void aChangeFromHoursToQuartersIsNoGap() {
    String rows =
        IntStream.concat(
                IntStream.range(0, 8).map(hour -> 60 * hour),
                IntStream.range(32, 96).map(quarter -> 15 * quarter))
            .mapToObj(minute -> grid(minute, 1, 1).start() + "," + (minute % 60 == 0 ? 1 : 2))
            .collect(Collectors.joining("\n"));
    double[] hours = onto(Written.in(folder, rows).unit("EUR/kWh").read(PRICE), 60, 24);
    assertThat(Arrays.copyOfRange(hours, 6, 10)).containsExactly(1, 1, 1.75, 1.75);
    assertThat(notices).isEmpty();
  }

  @Test
  void aPriceHoldsUntilTheEndThatItsRowGives() {
    SeriesFile file =
        Written.in(
                folder,
                "from,to,price\n2025-01-13T00:00Z,2025-01-13T01:00Z,1\n2025-01-13T01:00Z,2025-01-13T07:00Z,2\n2025-01-13T07:00Z,2025-01-13T09:00Z,3")
            .unit("EUR/kWh")
            .read(PRICE);
    assertThat(onto(file, 60, 9)).containsExactly(1, 2, 2, 2, 2, 2, 2, 3, 3);
    assertThat(notices).isEmpty();
  }

  @Test
  void historyHoldsNothingThatALaterReadingDecides() {
    double[] past = series(TEMPERATURE, 0, 120, 0, 2, NONE, 6).history(grid(-60, 60, 9));
    assertThat(Arrays.toString(past)).isEqualTo("[NaN, 0.0, NaN, 2.0, NaN, NaN, NaN, 6.0, NaN]");
  }

  @Test
  void bareTimesAreOnTheScenariosClockWithANotice() {
    Path file = Written.in(folder, "time,temp\n2025-01-13 01:00,7\n").file();
    assertThat(
            onto(
                SeriesFile.read(
                    file,
                    TEMPERATURE,
                    ReadOptions.defaults(ZoneId.of("Europe/Berlin"), "weather.")),
                60,
                1))
        .containsExactly(7);
    assertThat(notices).singleElement().asString().contains("Europe/Berlin", "weather.timezone");
  }
}
