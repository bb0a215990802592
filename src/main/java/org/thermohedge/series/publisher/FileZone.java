package org.thermohedge.series.publisher;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Zones;

/**
 * What a file or its publisher says of the clock of times that have no offset. A zone that the user
 * gives comes first.
 *
 * @param zone null where they say nothing of the place
 * @param standardTime whether the file keeps no summer time, so that the user's zone counts without
 * @param place the zone of the place that the file is of. A user who names it agrees with the file
 */
public record FileZone(@Nullable ZoneId zone, boolean standardTime, @Nullable ZoneId place) {
  public static final FileZone UNKNOWN = of(null);
  public static final FileZone UTC = of(ZoneOffset.UTC);

  /** A clock as it is, with any summer time. */
  public static FileZone of(@Nullable ZoneId zone) {
    return new FileZone(zone, false, null);
  }

  /** Standard time, so many hours from UTC; NaN where that is not known. */
  public static FileZone standard(double hours) {
    return new FileZone(
        Math.abs(hours) <= 14 ? ZoneOffset.ofTotalSeconds((int) Math.round(hours * 60) * 60) : null,
        true,
        null);
  }

  /** The zone of the time column's header, else the publisher's, else that of the file's notes. */
  public static FileZone find(LocalTimes times, Publisher publisher) {
    FileZone published = publisher.zone(times.table());
    Optional<ZoneId> named = Zones.named(times.header());
    if (named.isPresent()) {
      return new FileZone(named.get(), false, published.zone());
    }
    return published.equals(UNKNOWN) ? of(times.table().statedZone().orElse(null)) : published;
  }

  /** The zone to read the times in, with a notice where that is not what the user said or knows. */
  public ZoneId settle(LocalTimes times, ReadOptions options, Consumer<String> notices) {
    String file = times.table().file().toString();
    String option = options.option("timezone");
    ZoneId given = options.timezone();
    if (zone != null && (given == null || given.normalized().equals(zone.normalized()))) {
      return zone;
    }
    if (zone != null && Objects.equals(given, place)) {
      notices.accept(
          file
              + " keeps the times of that place in "
              + HeaderText.zone(zone)
              + ", so "
              + option
              + " is not needed.");
      return zone;
    }
    Instant first = Instant.ofEpochSecond(times.seconds()[0]);
    ZoneId chosen = given == null ? options.fallbackZone() : given;
    if (standardTime) {
      chosen = chosen.getRules().getStandardOffset(first);
    }
    if (zone == null && given == null) {
      notices.accept(
          file
              + " does not give its time zone, so its times are taken as "
              + HeaderText.zone(chosen)
              + ". Set "
              + option
              + " if they are not.");
    } else if (zone != null
        && !zone.getRules().getOffset(first).equals(chosen.getRules().getOffset(first))) {
      notices.accept(
          file
              + " would be read in "
              + HeaderText.zone(zone)
              + ", but "
              + option
              + " comes first: its times are taken as "
              + HeaderText.zone(chosen)
              + ".");
    }
    return chosen;
  }
}
