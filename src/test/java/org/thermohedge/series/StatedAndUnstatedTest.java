package org.thermohedge.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file says of itself in passing counts, and what it only seems to say does not. */
class StatedAndUnstatedTest {
  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private Written file(String text) {
    return Written.in(folder, text.replace('|', '\n'));
  }

  private Written hours(String header, String start, IntFunction<String> cells) {
    return file(
        header
            + IntStream.range(0, 24)
                .mapToObj(hour -> "|" + start.formatted(hour) + "," + cells.apply(hour))
                .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @CsvSource({"'time,name,temperature'", "'time,id,value'", "'Zeit,Fühler,Temperatur'"})
  void seriesThatTakeTurnsAreNeverMerged(String header) {
    Written file =
        file(
            header
                + IntStream.range(0, 6)
                    .mapToObj(
                        h ->
                            "|2025-01-13T0"
                                + h
                                + ":00Z,outside_north,"
                                + h
                                + "|2025-01-13T0"
                                + h
                                + ":20Z,inside,21")
                    .collect(Collectors.joining()));

    file.isRefused(Quantity.TEMPERATURE, "outside_north", "inside");
    file.column("outside").holds(Quantity.TEMPERATURE, "2025-01-13T00:00Z", 60, 0, 1, 2, 3, 4, 5);
  }

  @Test
  void aColumnThatDescribesOneSeriesSplitsNothing() {
    assertThat(
            hours(
                    "time,wind,temp (C)",
                    "2025-01-13T%02d:00Z",
                    hour -> (hour % 2 == 0 ? "N," : "SW,") + hour)
                .read(Quantity.TEMPERATURE)
                .readings()
                .count())
        .isEqualTo(24);
    assertThat(
            hours(
                    "time,tariff,price (EUR/kWh)",
                    "2025-01-13T%02d:00Z",
                    hour -> hour / 6 % 2 == 0 ? "low,0.1" + hour / 12 : "high,0.4")
                .read(Quantity.PRICE)
                .readings()
                .count())
        .isEqualTo(24);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "'# Time zone: Etc/GMT+5|time'; 05",
        "'# Times are in UTC−5|time'; 05",
        "'# Time zone: US/Eastern|time'; 04",
        "Time (EST); 05",
        "Outdoors (UTC-5)|time; 05",
        "'# Time zone: UTC-1 (one hour from WET, two from CET)|time'; 01",
        "'# station: X, timezone: America/Denver, units: C|time'; 06"
      })
  void aZoneIsReadWhereverItIsStated(String header, String utcHour) {
    file(header + ",temp (C)|2025-07-13 00:00,10|2025-07-13 01:00,11")
        .holds(Quantity.TEMPERATURE, "2025-07-13T" + utcHour + ":00Z", 60, 10, 11);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# station: X, timezone: America/Chicago, units: degF|time,temp|2025-01-13 00:00,14|2025-01-13 01:00,23",
        "_time,_value,_measurement,entity_id|2025-01-13T06:00Z,14,°F,outside|2025-01-13T07:00Z,23,°F,outside",
        "{\"unit\": \"°F\", \"timezone\": \"America/Chicago\", \"data\": [{\"time\": \"2025-01-13T00:00\", \"temp\": 14}, {\"time\": \"2025-01-13T01:00\", \"temp\": 23}]}"
      })
  void aUnitIsReadWhereverItIsStated(String text) {
    file(text).holds(Quantity.TEMPERATURE, "2025-01-13T06:00Z", 60, -10, -5);
  }

  @Test
  void aLikeHeaderDoesNotMakeAPublisher() {
    file("time_utc,price_eur|2025-01-13 00:00,0.15|2025-01-13 01:00,0.16")
        .holds(Quantity.PRICE, "2025-01-13T00:00Z", 60, 0.15, 0.16);
    file("Date,Start,Price [GBP/MWh]|2025-01-13,00:00,30|2025-01-13,01:00,31")
        .holds(Quantity.PRICE, "2025-01-13T00:00Z", 60, 0.03, 0.031);
  }

  @ParameterizedTest
  @CsvSource({
    "IRRADIANCE, ghi (W/m2), 01, 0.01, kW/m2",
    "ELECTRICITY, load (kW), 01, 400, more likely W",
    "PRICE, price (EUR/kWh), 01, 70, per MWh",
    "TEMPERATURE, temp, 04, 34, °F"
  })
  void anUnlikelySizeGetsANotice(
      Quantity quantity, String name, String month, double level, String likelier) {
    hours(
            "time," + name,
            "2025-" + month + "-13T%02d:00Z",
            hour -> Double.toString(level * (1 + hour % 3 / 20.0)))
        .read(quantity)
        .onto(Written.grid("2025-" + month + "-13T00:00Z", 60, 24), notices::add);

    assertThat(notices).singleElement().asString().contains(likelier);
  }

  @Test
  void aSouthernSummerIsNoWinterInFahrenheit() {
    file("time,temp|2025-01-13T00:00+11:00,27|2025-01-13T01:00+11:00,28")
        .holds(Quantity.TEMPERATURE, "2025-01-12T13:00Z", 60, 27, 28);
  }
}
