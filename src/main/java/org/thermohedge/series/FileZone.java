package org.thermohedge.series;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thermohedge.table.HeaderText;
import org.thermohedge.table.LocalTimes;
import org.thermohedge.table.ReadOptions;
import org.thermohedge.table.Zones;

/**
 * What a file or its publisher says of the zone of times that have no offset.
 *
 * @param zone null where they say nothing of the place
 */
record FileZone(@Nullable ZoneId zone, Kind kind) {
  static final FileZone UNKNOWN = new FileZone(null, Kind.USUAL);
  static final FileZone UTC = new FileZone(ZoneOffset.UTC, Kind.CERTAIN);

  /** How it stands to a zone that the user gives. */
  enum Kind {
    /** It holds whatever the user says. */
    CERTAIN,
    /** The user's zone replaces it. */
    USUAL,
    /** The user's zone replaces it, without its summer time. */
    STANDARD_TIME
  }

  /** The zone of the time column's header, else the publisher's, else that of a line above. */
  static FileZone of(LocalTimes times, Source source) {
    Optional<ZoneId> named = Zones.named(times.header());
    if (named.isPresent()) {
      return new FileZone(
          named.get(), named.get() instanceof ZoneOffset ? Kind.CERTAIN : Kind.USUAL);
    }
    FileZone published = source.zone(times.table());
    return published.equals(UNKNOWN)
        ? new FileZone(
            times.table().detail("time ?_?zone|zeitzone|tz").flatMap(Zones::named).orElse(null),
            Kind.USUAL)
        : published;
  }

  /** The zone to read the times in, with a notice where that is not what the user said or knows. */
  ZoneId settle(LocalTimes times, ReadOptions options, Consumer<String> notices) {
    Path file = times.table().file();
    ZoneId given = options.timezone();
    if (zone != null && (given == null || kind == Kind.CERTAIN)) {
      if (given != null && !given.normalized().equals(zone.normalized())) {
        notices.accept(
            file
                + " has its times in "
                + HeaderText.zone(zone)
                + ", so "
                + options.option("timezone")
                + " is not used.");
      }
      return zone;
    }
    ZoneId chosen = given == null ? options.fallbackZone() : given;
    if (kind == Kind.STANDARD_TIME) {
      chosen = chosen.getRules().getStandardOffset(Instant.ofEpochSecond(times.seconds()[0]));
    }
    if (given == null) {
      notices.accept(
          file
              + " does not give its time zone, so its times are taken as "
              + HeaderText.zone(chosen)
              + ". Set "
              + options.option("timezone")
              + " if they are not.");
    }
    return chosen;
  }
}
