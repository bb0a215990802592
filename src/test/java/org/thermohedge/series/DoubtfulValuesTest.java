package org.thermohedge.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.thermohedge.series.Quantity.ELECTRICITY;
import static org.thermohedge.series.Quantity.IRRADIANCE;
import static org.thermohedge.series.Quantity.PRICE;
import static org.thermohedge.series.Quantity.TEMPERATURE;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.time.TimeGrid;

/** Values that cannot be what they would be taken for, and their look-alikes that can. */
class DoubtfulValuesTest {
  private static final String START = "2025-01-13T00:00Z";
  private static final TimeGrid TWO_DAYS = Written.grid(START, 60, 48);

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private Written hourly(String name, IntToDoubleFunction value) {
    return Written.in(
        folder,
        IntStream.range(0, TWO_DAYS.count())
            .mapToObj(hour -> TWO_DAYS.at(hour) + "," + value.applyAsDouble(hour))
            .collect(Collectors.joining("\n", "time," + name + "\n", "")));
  }

  private double[] laid(Written file, Quantity quantity) {
    return file.read(quantity).onto(TWO_DAYS, notices::add);
  }

  @ParameterizedTest
  @CsvSource({"°C, -63.5", "°C, -127", "°C, 85", "°C, -40", "°C, 327.67", "°F, -82.3"})
  void anIdleSensorsCodeIsAGap(String unit, double code) {
    double zero = unit.equals("°F") ? 32 : 0;
    Written file =
        hourly("temp (" + unit + ")", hour -> hour == 5 || hour == 6 ? code : zero + hour / 10.0);
    double[] values = laid(file, TEMPERATURE);
    assertThat(values[5]).isStrictlyBetween(values[4], values[7]);
    assertThat(notices.get(0)).contains("in 2 rows", "idle");
  }

  @Test
  void aSiberianNightAndAMadeUpStepAreNoCodes() {
    assertThat(laid(hourly("temp", hour -> -30.0 - hour / 2.0), TEMPERATURE)).endsWith(-53.5);
    assertThat(laid(hourly("temp", hour -> hour < 24 ? 0 : -40), TEMPERATURE)).endsWith(-40);
    assertThat(notices).isEmpty();
  }

  @Test
  void sunshineThatNeverReachesTwoIsInKilowatts() {
    assertThat(laid(hourly("sun", hour -> hour % 24 == 12 ? 0.5 : 0), IRRADIANCE)[12])
        .isEqualTo(500);
    assertThat(notices).singleElement().asString().contains("kW/m²", "weather.unit");
    hourly("sun", hour -> hour % 24 == 12 ? 2.5 : 0).isRefused(IRRADIANCE, "weather.unit", "MJ/m2");
    assertThat(laid(hourly("sun (W/m²)", hour -> 0.5), IRRADIANCE)).containsOnly(0.5);
  }

  @Test
  void anArchiveOfSunshineInKilowattsIsConvertedAsAWhole() {
    String rows =
        IntStream.range(0, 24)
            .mapToObj(hour -> TWO_DAYS.at(hour) + ",0,0.25")
            .collect(Collectors.joining("\n"));
    ForecastFile archive =
        ForecastFile.read(
            Written.in(folder, "t,k1,k2\n" + rows).file(), IRRADIANCE, Written.PLAIN, null);
    assertThat(archive.issues().get(0).values()).containsExactly(0, 250);
    assertThat(archive.notices()).singleElement().asString().contains("read as kW/m²");
  }

  @Test
  void aWinterInFahrenheitNeedsItsUnitExceptWhereJanuaryIsSummer() {
    Written file = hourly("temp", hour -> 23 + hour % 24 / 2.0);
    file.isRefused(TEMPERATURE, "°F", "weather.unit");
    assertThat(laid(file.unit("F"), TEMPERATURE)).startsWith(-5);
    ReadOptions sydney = ReadOptions.defaults(ZoneId.of("Australia/Sydney"), "weather.");
    assertThat(laid(new Written(file.file(), sydney), TEMPERATURE)).startsWith(23);
    assertThat(laid(hourly("temp", hour -> 20 + hour % 24 / 6.0), TEMPERATURE)).startsWith(20);
    assertThat(notices).isEmpty();
    assertThat(laid(hourly("temp", hour -> 14 + hour % 24 / 2.0), TEMPERATURE)).startsWith(14);
    assertThat(notices).singleElement().asString().contains("winter in °F", "read as °C");
  }

  @Test
  void aMetersTotalBecomesItsRiseAlsoWhereItStartsAgainEachDay() {
    TimeGrid day = Written.grid(START, 60, 47);
    Written meter = hourly("meter (kWh)", hour -> 5000 + 2.0 * hour);
    assertThat(meter.read(ELECTRICITY).onto(day, notices::add)).containsOnly(2);
    assertThat(notices).singleElement().asString().contains("running total");
    assertThat(
            hourly("yield (Wh)", hour -> 500.0 * (hour % 24 + 1))
                .read(ELECTRICITY)
                .onto(day, notices::add))
        .containsOnly(0.5);
    assertThat(laid(hourly("use (kWh)", hour -> hour % 2), ELECTRICITY)).startsWith(0, 1, 0);
    hourly("load", hour -> hour).isRefused(ELECTRICITY, "never falls", "weather.unit");
  }

  @Test
  void wattsAndRunTimesAreNotTakenForKilowatts() {
    hourly("pv", hour -> hour % 24 == 12 ? 900 : 0)
        .isRefused(ELECTRICITY, "W than kW", "weather.unit");
    hourly("heat", hour -> hour % 2 * 6000).isRefused(Quantity.POWER, "W than kW");
    hourly("heat (sec)", hour -> hour % 2 * 300).isRefused(Quantity.POWER, "run time");
  }

  @Test
  void threeEurosNeedAUnitButThreeCrownsAreAKilowattHours() {
    hourly("price (EUR)", hour -> 3).isRefused(PRICE, "weather.unit");
    assertThat(laid(hourly("price (SEK)", hour -> 3), PRICE)).containsOnly(3);
  }

  @Test
  void aFewHoursAtZeroAreAPrice() {
    laid(hourly("price", hour -> hour < 42 ? 0.2 : 0), PRICE);
    assertThat(notices).isEmpty();
  }

  @Test
  void aPriceIsNeverCalledATemperature() {
    assertThatThrownBy(hourly("SE3", hour -> 30 + hour)::inspect)
        .hasMessageContaining("does not say what it holds")
        .hasMessageNotContaining("temperature");
    hourly("SE3 (EUR/MWh)", hour -> 3)
        .column("SE3")
        .isRefused(TEMPERATURE, "a unit that no temperature has");
  }
}
