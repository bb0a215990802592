package org.thermohedge.series.log;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thermohedge.table.Dimension;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.Unit;

/**
 * A way in which a log gives the heat.
 *
 * @param size one of it in kW, in kWh, in hours or as a share of full power, as its measure has it
 */
record HeatUnit(String name, HeatMeasure measure, double size) {
  enum HeatMeasure {
    POWER,
    ENERGY,
    RUN_TIME,
    SHARE
  }

  static final String CHOICES = "W, kW, MW, Btu/h, Wh, kWh, MWh, MJ, GJ, s, min, h, % or share";
  static final HeatUnit WATT = new HeatUnit("W", HeatMeasure.POWER, 1e-3);
  static final HeatUnit KILOWATT = new HeatUnit("kW", HeatMeasure.POWER, 1);
  static final HeatUnit WATT_HOUR = new HeatUnit("Wh", HeatMeasure.ENERGY, 1e-3);
  static final HeatUnit KILOWATT_HOUR = new HeatUnit("kWh", HeatMeasure.ENERGY, 1);
  static final HeatUnit SECOND = new HeatUnit("s", HeatMeasure.RUN_TIME, 1 / 3600.0);
  static final HeatUnit MINUTE = new HeatUnit("min", HeatMeasure.RUN_TIME, 1 / 60.0);
  static final HeatUnit PERCENT = new HeatUnit("%", HeatMeasure.SHARE, 0.01);
  static final HeatUnit SHARE = new HeatUnit("share", HeatMeasure.SHARE, 1);
  private static final HeatUnit HOUR = new HeatUnit("h", HeatMeasure.RUN_TIME, 1);

  private static final double KWH_PER_BTU = 2.9307107e-4;
  private static final Pattern BTU =
      Pattern.compile("(?<![a-z])(k?)btus?((?:[ _/]|per)*h(?:r|our)?)?(?![a-z])");

  /** The last word of a name, unless it tells how often there is a row, as "per 15 min" does. */
  private static final Pattern LAST_WORD =
      Pattern.compile("(?:^|(?<![\\d ]|per)[ _.-])([a-z]+)$|(%)$");

  static HeatUnit of(Unit unit) {
    return new HeatUnit(
        unit.name(), unit.perHour() ? HeatMeasure.ENERGY : HeatMeasure.POWER, unit.convert(1, 1));
  }

  /** The unit in a header or an option. */
  static Optional<HeatUnit> in(String text) {
    Matcher btu = BTU.matcher(HeaderText.fold(text));
    if (btu.find()) {
      boolean power = btu.group(2) != null;
      return Optional.of(
          new HeatUnit(
              btu.group(1) + (power ? "Btu/h" : "Btu"),
              power ? HeatMeasure.POWER : HeatMeasure.ENERGY,
              KWH_PER_BTU * (btu.group(1).isEmpty() ? 1 : 1000)));
    }
    Stream<String> lastWord =
        LAST_WORD
            .matcher(text.toLowerCase(Locale.ROOT).strip())
            .results()
            .map(word -> word.group(1) == null ? "%" : word.group(1));
    return Dimension.POWER_OR_ENERGY
        .unitIn(text)
        .map(HeatUnit::of)
        .or(
            () ->
                Stream.concat(HeaderText.bracketed(text).stream().map(HeaderText::fold), lastWord)
                    .flatMap(HeatUnit::ofHeater)
                    .findFirst());
  }

  private static Stream<HeatUnit> ofHeater(String word) {
    return switch (word) {
      case "s", "sec", "secs", "second", "seconds" -> Stream.of(SECOND);
      case "min", "mins", "minute", "minutes" -> Stream.of(MINUTE);
      case "h", "hr", "hrs", "hours" -> Stream.of(HOUR);
      case "%", "pct", "percent" -> Stream.of(PERCENT);
      case "share", "fraction" -> Stream.of(SHARE);
      default -> Stream.empty();
    };
  }

  /** Whether it adds up over time, so that a column has each row's amount or a running total. */
  boolean isAmount() {
    return measure == HeatMeasure.ENERGY || measure == HeatMeasure.RUN_TIME;
  }

  /** Whether it says how much a heater ran, and not how much heat that is. */
  boolean needsHeaterPower() {
    return measure == HeatMeasure.RUN_TIME || measure == HeatMeasure.SHARE;
  }
}
