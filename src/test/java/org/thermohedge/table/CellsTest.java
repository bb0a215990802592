package org.thermohedge.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One cell's text as a number, a time, a zone or a unit. */
class CellsTest {
  @Test
  void theQuickWayToANumberAgreesWithJavasToTheLastBit() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      String cell =
          String.format(
              Locale.ROOT,
              "%." + random.nextInt(14) + "f",
              random.nextGaussian() * Math.pow(10, random.nextInt(8)));

      assertThat(Numbers.parse(cell, '.')).as(cell).isEqualTo(Double.parseDouble(cell));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      value = {
        "1,234 ! , ! 1.234",
        "1,234 ! . ! 1234",
        "1.234,5 ! . ! 1234.5",
        "1'234.5 ! , ! 1234.5",
        "0,125 ! . ! 0.125",
        "−3,5 ! . ! -3.5",
        "(2.5) ! . ! -2.5",
        "7- ! . ! -7",
        "1e-3 ! , ! 0.001"
      })
  void theDecimalMarkMattersOnlyWhereTheCellLeavesItOpen(String cell, char mark, double value) {
    assertThat(Numbers.parse(cell, mark)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "1.2.3", "1e999", "Infinity", "0x10", "1d", "12:30"})
  void whatJavaAloneWouldReadIsNoNumber(String cell) {
    assertThat(Numbers.isNumber(cell)).isFalse();
  }

  @Test
  void isoTimesAgreeWithJavas() {
    Random random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      OffsetDateTime time =
          LocalDateTime.of(1990, 1, 1, 0, 0)
              .plusSeconds((long) random.nextInt(1 << 25) * (i % 2 == 0 ? 60 : 59))
              .atOffset(ZoneOffset.ofTotalSeconds(1800 * (random.nextInt(48) - 24)));

      Stamp stamp = Objects.requireNonNull(Stamp.parse(time.toString()));

      assertThat(stamp.date(DateOrder.DAY_FIRST)).isEqualTo(time.toLocalDate());
      assertThat(stamp.secondOfDay()).isEqualTo(time.toLocalTime().toSecondOfDay());
      assertThat(stamp.offset()).isEqualTo(time.getOffset());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "03/04/2025 12:00 AM, DAY_FIRST, 2025-04-03, 0",
    "03/04/2025 12:30 PM, MONTH_FIRST, 2025-03-04, 45000",
    "3 Apr 2025 07:00, MONTH_FIRST, 2025-04-03, 25200",
    "29.02.2025 01:00, DAY_FIRST, , 3600"
  })
  void theOrderSettlesADateThatTheCalendarHas(
      String cell, DateOrder order, LocalDate date, int second) {
    Stamp stamp = Objects.requireNonNull(Stamp.parse(cell));

    assertThat(stamp.date(order)).isEqualTo(date);
    assertThat(stamp.secondOfDay()).isEqualTo(second);
  }

  @ParameterizedTest
  @CsvSource({
    "HourUTC, Z",
    "MTU (CET/CEST), Europe/Brussels",
    "time (UTC+05:30), +05:30",
    "time (America/Chicago), America/Chicago",
    "time (EST), -05:00",
    "local time,"
  })
  void aHeaderNamesItsZone(String header, ZoneId zone) {
    assertThat(Zones.named(header).orElse(null)).isEqualTo(zone);
  }

  /** For a row of half an hour. */
  @ParameterizedTest
  @CsvSource({
    "TEMPERATURE, temp (°F), 50, 10",
    "TEMPERATURE, T in 0.1 degC, 50, 5",
    "TEMPERATURE, kelvin, 283.15, 10",
    "MONEY_PER_ENERGY, öre/kWh, 50, 0.5",
    "MONEY_PER_ENERGY, €/mWh, 50, 0.05",
    "POWER_PER_AREA, J/cm2, 18, 100",
    "POWER_PER_AREA, kWh/m², 0.1, 200",
    "MASS_PER_ENERGY, lb/MWh, 1000, 0.45359237",
    "POWER_OR_ENERGY, MJ, 3.6, 2",
    "POWER_OR_ENERGY, kW·h, 1, 2",
    "POWER_OR_ENERGY, K Wh, 1, 2",
    "POWER_OR_ENERGY, Kilowattstunden, 1, 2",
    "POWER_OR_ENERGY, mWh, 1e6, 2",
    "POWER, megawatts, 1, 1000"
  })
  void aUnitConvertsToItsDimensionsOwn(
      Dimension dimension, String text, double written, double value) {
    assertThat(dimension.unitIn(text).orElseThrow().convert(written, 0.5))
        .isCloseTo(value, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"POWER, W/m2", "POWER, kWh", "POWER_OR_ENERGY, EUR/kWh", "POWER_OR_ENERGY, flow"})
  void aPartOfAnotherUnitIsNone(Dimension dimension, String text) {
    assertThat(dimension.unitIn(text)).isEmpty();
  }
}
