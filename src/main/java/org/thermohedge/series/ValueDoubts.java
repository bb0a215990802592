package org.thermohedge.series;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.series.publisher.Publisher;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Stamp;
import org.thermohedge.table.Table;
import org.thermohedge.time.Course;
import org.thermohedge.time.Readings;
import org.thermohedge.time.RunningTotal;

/**
 * Values that are possible one by one, but that as a series cannot be what they are taken for. What
 * is certain is converted with a notice, and what is not is refused with the option that settles
 * it.
 */
record ValueDoubts(
    Table table,
    ValueColumn column,
    Quantity quantity,
    ReadOptions options,
    Consumer<String> notices) {
  /** The sun gives at most about 1.4 kW/m², or 5 MJ/m² in an hour; in W/m², that is night. */
  private static final double MOST_SUN_KW = 1.4;

  private static final double MOST_SUN_MJ = 5;
  private static final long LONGEST_NIGHT = 20 * 3600;

  /** November to March average less than this in °C anywhere north of the tropics. */
  private static final double WARMEST_WINTER_CELSIUS = 26;

  private static final double WARMEST_WINTER_DAY_CELSIUS = 38;

  /** A winter this mild is rare out of doors, and a room does not swing this far. */
  private static final double MILD_WINTER_CELSIUS = 17;

  private static final double ROOM_SWING_K = 10;

  /** Zones in which those months may be hot. */
  private static final String HOT_IN_JANUARY =
      "(Africa|Asia|Australia|Indian|Pacific|Brazil|America/Argentina)/.*|America/(Sao_Paulo|Asuncion|Bogota|Lima|Caracas|Manaus|Panama|Santiago|Montevideo|Puerto_Rico)";

  private static final int FAR_EAST_SECONDS = 4 * 3600;

  /** No place averages this in °C for long. */
  private static final double HOTTEST_MEAN_CELSIUS = 33;

  private static final double DEAREST_KWH_IN_EURO = 1;

  /** Up to this mean, a price's size settles its unit: in cents it would be next to nothing. */
  private static final double USUAL_KWH_IN_EURO = 0.6;

  private static final double MOST_KW_WITHOUT_UNIT = 500;
  private static final long ZERO_TAIL_SECONDS = 12 * 3600;

  /**
   * Refuses what is in doubt.
   *
   * @param zone of the place, as far as it is known
   * @return the unit that the values are certain to be in, if not the one that they were read in
   */
  Optional<String> settle(Readings readings, ZoneId zone, Publisher publisher) {
    if (quantity == Quantity.PRICE) {
      noticeZeroTail(readings);
    }
    if (column.stated()) {
      if (options.unit() == null) {
        doubtHeader(readings);
      }
      return Optional.empty();
    }
    switch (quantity) {
      case TEMPERATURE -> checkWinter(readings, zone);
      case PRICE -> checkPrice(readings, publisher);
      case POWER, ELECTRICITY -> checkPower(readings);
      case IRRADIANCE -> {
        warnOfMinutes(readings);
        return sunshineUnit(readings);
      }
      default -> {}
    }
    return Optional.empty();
  }

  /** A header can be wrong too, but what it says stands until the user says otherwise. */
  private void doubtHeader(Readings readings) {
    double most = Arrays.stream(readings.values()).max().orElse(0);
    double mean = Arrays.stream(readings.values()).map(Math::abs).average().orElse(0);
    String likelier =
        switch (quantity) {
          case IRRADIANCE ->
              most > 0 && most <= MOST_SUN_KW && readings.end() - readings.start() >= LONGEST_NIGHT
                  ? "kW/m2"
                  : "";
          case PRICE ->
              (isDearCurrency() || namesNoCurrency()) && mean > quantity.usualMean()
                  ? "per MWh or in cents"
                  : "";
          case POWER, ELECTRICITY ->
              mean >= MOST_KW_WITHOUT_UNIT / 2 && column.unit().equals(quantity.dimension().base())
                  ? "W"
                  : "";
          default -> "";
        };
    if (!likelier.isEmpty()) {
      notices.accept(
          "warning: "
              + table.file()
              + " gives "
              + HeaderText.quote(column.name())
              + " "
              + column.unitPhrase()
              + ", but with a mean of "
              + Digits.significant(mean, 3)
              + " it is more likely "
              + likelier
              + ". If so, set "
              + ValueColumn.unitOption(quantity, options));
    }
  }

  private boolean isDearCurrency() {
    return HeaderText.anyOf("eur|euros?|usd|gbp|chf").test(column.name())
        || column.name().matches(".*[€$£].*");
  }

  private boolean namesNoCurrency() {
    return column.unit().equals(quantity.dimension().base())
        && !column.name().matches(".*[A-Z]{3}.*|.*\\S ?/ ?k[Ww]h.*");
  }

  private void warnOfMinutes(Readings readings) {
    double most = Arrays.stream(readings.values()).max().orElse(0);
    if (HeaderText.anyOf("sun(shine)?").test(column.name())
        && most > MOST_SUN_MJ
        && (most <= readings.usualSeconds() / 60.0 || most == readings.usualSeconds())) {
      warn(
          "it reaches only %s, so it may be the time that the sun shone. It is read as W/m². If it is a time, choose another column with %s"
              .formatted(HeaderText.number(most), options.option("column")));
    }
  }

  private Optional<String> sunshineUnit(Readings readings) {
    double most = Arrays.stream(readings.values()).max().orElse(0);
    if (most <= 0 || most > MOST_SUN_MJ || readings.end() - readings.start() < LONGEST_NIGHT) {
      return Optional.empty();
    }
    String dark = "reaches only " + HeaderText.number(most) + ", which in W/m² would be night";
    if (most > MOST_SUN_KW || readings.usualSeconds() > 3600) {
      throw noUnit("it " + dark);
    }
    notices.accept(
        table.file()
            + ": "
            + HeaderText.quote(column.name())
            + " "
            + dark
            + ", so it is read as kW/m². Set "
            + options.option("unit")
            + " if it is not.");
    return Optional.of("kW/m2");
  }

  private void checkWinter(Readings readings, ZoneId zone) {
    double mean = Arrays.stream(readings.values()).average().orElse(0);
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double sum = 0;
    int count = 0;
    for (int i = 0; i < readings.count(); i++) {
      int month =
          LocalDate.ofEpochDay(Math.floorDiv(readings.starts()[i], Stamp.DAY)).getMonthValue();
      if (month >= 11 || month <= 3) {
        least = Math.min(least, readings.values()[i]);
        most = Math.max(most, readings.values()[i]);
        sum += readings.values()[i];
        count++;
      }
    }
    if (count == 0 && mean > HOTTEST_MEAN_CELSIUS) {
      warn(
          "it averages " + Digits.significant(mean, 3) + ", which looks like °F" + asCelsius(mean));
    }
    if (count == 0
        || least == most
        || zone.getId().matches(HOT_IN_JANUARY)
        || zone.getRules().getOffset(Instant.ofEpochSecond(readings.start())).getTotalSeconds()
            > FAR_EAST_SECONDS) {
      return;
    }
    boolean hot = sum / count > WARMEST_WINTER_CELSIUS || most > WARMEST_WINTER_DAY_CELSIUS;
    boolean mild = sum / count > MILD_WINTER_CELSIUS && most - least > ROOM_SWING_K;
    if (!hot && !mild) {
      return;
    }
    String seen =
        "from November to March it averages "
            + Digits.significant(sum / count, 3)
            + " and reaches "
            + Digits.significant(most, 3)
            + ", which looks like a winter in °F";
    if (hot) {
      throw noUnit(seen);
    }
    warn(seen + asCelsius(sum / count));
  }

  private static String asCelsius(double mean) {
    return ". It is read as °C; in °F its mean would be "
        + Digits.significant((mean - 32) / 1.8, 3)
        + " °C";
  }

  private void checkPrice(Readings readings, Publisher publisher) {
    double mean = Arrays.stream(readings.values()).map(Math::abs).average().orElse(0);
    if (!publisher.mayPricePerKwh() || (isDearCurrency() && mean > DEAREST_KWH_IN_EURO)) {
      throw noUnit("its mean of " + Digits.significant(mean, 3) + " could be per MWh or per kWh");
    }
    if (mean > USUAL_KWH_IN_EURO
        || Arrays.stream(readings.values()).anyMatch(price -> price > 2 * DEAREST_KWH_IN_EURO)) {
      warn(
          "it is read as %s per kWh on average. In cents that would be %s per kWh, and per MWh %s"
              .formatted(
                  Digits.significant(mean, 3),
                  Digits.significant(mean / 100, 3),
                  Digits.significant(mean / 1000, 3)));
    }
  }

  private void checkPower(Readings readings) {
    if (HeaderText.anyOf("s$|secs?|seconds|mins?|minutes|run ?time").test(column.name())) {
      throw table.refusal(
          "has a run time in "
              + HeaderText.quote(column.name())
              + ", not a power. Multiply its share of each row's length by the power when on, or set "
              + options.option("unit")
              + " if the header is wrong.");
    }
    if (RunningTotal.of(new Course(readings.starts(), readings.values(), false))
        .filter(total -> total.slips() == 0 && readings.end() - readings.start() >= Stamp.DAY)
        .isPresent()) {
      throw table.refusal(
          "gives no unit for "
              + HeaderText.quote(column.name())
              + ", and it never falls, like a meter's total. Set "
              + options.option("unit")
              + " to kWh or Wh if it is one, else to kW or W.");
    }
    double most = Arrays.stream(readings.values()).max().orElse(0);
    if (most >= MOST_KW_WITHOUT_UNIT) {
      throw noUnit("it reaches " + HeaderText.number(most) + ", which is more likely W than kW");
    }
  }

  private void noticeZeroTail(Readings readings) {
    int first = readings.count();
    while (first > 0 && readings.values()[first - 1] == 0) {
      first--;
    }
    long seconds = first == readings.count() ? 0 : readings.end() - readings.starts()[first];
    if (seconds >= ZERO_TAIL_SECONDS) {
      notices.accept(
          table.file()
              + " ends in "
              + HeaderText.duration(seconds)
              + " of zeros, from "
              + HeaderText.time(readings.starts()[first], options.fallbackZone())
              + " "
              + HeaderText.zone(options.fallbackZone())
              + ". They may be prices that were not yet published: if so, remove those rows or download it again.");
    }
  }

  private void warn(String seen) {
    notices.accept("warning: " + noUnit(seen).getMessage());
  }

  private BadInputException noUnit(String seen) {
    return table.refusal(
        "gives no unit for "
            + HeaderText.quote(column.name())
            + ", and "
            + seen
            + ". Set "
            + ValueColumn.unitOption(quantity, options));
  }
}
