package org.thermohedge.table;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of a file, to settle what the file leaves open.
 *
 * @param column the value column, by a unique part of its name
 * @param timezone the zone of this file's stamps, where they have no offset
 * @param fallbackZone the scenario's zone, for stamps whose zone nothing else gives
 * @param optionPrefix how messages name an option: "weather." gives weather.date_order, and "--"
 *     gives --date-order
 */
public record ReadOptions(
    @Nullable String column,
    @Nullable String unit,
    @Nullable ZoneId timezone,
    ZoneId fallbackZone,
    double maxGapHours,
    @Nullable DateOrder dateOrder,
    String optionPrefix) {

  /** The longest gap that is filled unless the user says otherwise. */
  public static final double DEFAULT_MAX_GAP_HOURS = 3;

  /** Leaves everything to the file. */
  public static ReadOptions defaults(ZoneId fallbackZone, String optionPrefix) {
    return new ReadOptions(
        null, null, null, fallbackZone, DEFAULT_MAX_GAP_HOURS, null, optionPrefix);
  }

  public ReadOptions withColumn(@Nullable String other) {
    return new ReadOptions(
        other, unit, timezone, fallbackZone, maxGapHours, dateOrder, optionPrefix);
  }

  public ReadOptions withUnit(@Nullable String other) {
    return new ReadOptions(
        column, other, timezone, fallbackZone, maxGapHours, dateOrder, optionPrefix);
  }

  public ReadOptions withPrefix(String other) {
    return new ReadOptions(column, unit, timezone, fallbackZone, maxGapHours, dateOrder, other);
  }

  /** An option's name as this user would type it. */
  public String option(String key) {
    return optionPrefix + (optionPrefix.startsWith("--") ? key.replace('_', '-') : key);
  }
}
