package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.positive;
import static org.thermohedge.document.ValueType.text;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.input.Limit;
import org.thermohedge.input.Spelling;
import org.thermohedge.time.TimeGrid;
import org.thermohedge.time.Window;

/** Zones, dates, times and the period, as a scenario writes them. */
final class Times {
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)(:00)?");
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2500;

  static final ValueType<ZoneId> ZONE = text().as("a time zone such as Europe/Berlin", Times::zone);
  static final ValueType<LocalDate> DATE = text().as("a date such as 2025-12-25", Times::date);

  /** In minutes after midnight. */
  static final ValueType<Integer> TIME_OF_DAY =
      text()
          .with("pattern", "^" + CLOCK.pattern() + "$")
          .as("a time of day from 00:00 to 24:00, such as 07:00", Times::minuteOfDay);

  static final Section PERIOD = new Section();
  static final Key<DocumentNode> START =
      PERIOD.add(
          "start",
          text().as("a date and time such as 2025-01-13T00:00", time -> time),
          "the time of the first step");
  private static final Key<Double> DAYS =
      PERIOD.add("days", positive(), "the period's length in calendar days");

  private Times() {}

  private static ZoneId zone(DocumentNode node) {
    String name = node.text().strip();
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      TreeSet<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
      throw node.refuse(
          "is not a time zone: \""
              + name
              + "\". "
              + Spelling.nearest(name, known)
                  .map(zone -> "Did you mean \"" + zone + "\"? ")
                  .orElse("")
              + "Use a name such as Europe/Berlin or UTC, or an offset such as \"-06:00\".");
    }
  }

  private static LocalDate date(DocumentNode node) {
    try {
      LocalDate date = LocalDate.parse(node.text().strip());
      checkYear(node, date.getYear());
      return date;
    } catch (DateTimeException e) {
      throw node.expected(DATE);
    }
  }

  /** A date and time on the local clock, or with an offset of its own. */
  static Instant instant(DocumentNode node, ZoneId zone) {
    String text = node.text().strip().replaceFirst(" +", "T");
    TemporalAccessor time;
    try {
      time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.contains("T") ? text : text + "T00:00",
              OffsetDateTime::from,
              LocalDateTime::from);
    } catch (DateTimeException e) {
      throw node.expected(START.type());
    }
    LocalDateTime local = LocalDateTime.from(time);
    checkYear(node, local.getYear());
    if (local.getSecond() != 0 || local.getNano() != 0) {
      throw node.expected("a time in whole minutes");
    }
    if (time instanceof OffsetDateTime exact) {
      return exact.toInstant();
    }
    int readings = zone.getRules().getValidOffsets(local).size();
    if (readings != 1 && text.contains("T")) {
      throw node.refuse(
          "is "
              + local
              + ", which the clocks in "
              + zone
              + (readings == 0 ? " skip" : " show twice")
              + ". Add the offset, as in "
              + local.atZone(zone).toOffsetDateTime()
              + ".");
    }
    return local.atZone(zone).toInstant();
  }

  private static void checkYear(DocumentNode node, int year) {
    if (year < FIRST_YEAR || year > LAST_YEAR) {
      throw node.expected("in the years " + FIRST_YEAR + " to " + LAST_YEAR);
    }
  }

  private static int minuteOfDay(DocumentNode node) {
    Matcher clock = CLOCK.matcher(node.text().strip());
    int minute =
        clock.matches()
            ? Integer.parseInt(clock.group(1)) * 60 + Integer.parseInt(clock.group(2))
            : -1;
    if (minute < 0 || minute > Window.DAY_MINUTES) {
      throw node.expected(TIME_OF_DAY);
    }
    return minute;
  }

  /** Whole days are days of the local calendar, so one with a clock change has 23 or 25 hours. */
  static TimeGrid period(DocumentNode period, ZoneId zone, int stepMinutes) {

    ZonedDateTime start = instant(START.in(period), zone).atZone(zone);
    DocumentNode length = DAYS.at(period);
    double days = DAYS.in(period);
    Limit.STEPS.check(
        days * Window.DAY_MINUTES / stepMinutes, length.where(), "Shorten the period.");
    ZonedDateTime end =
        start.plusDays((long) days).plusMinutes(Math.round(days % 1 * Window.DAY_MINUTES));
    long steps = Duration.between(start, end).toMinutes() / stepMinutes;
    if (steps == 0) {
      throw length.refuse("is shorter than one step of " + stepMinutes + " minutes. Raise it.");
    }
    return new TimeGrid(start.toInstant(), Duration.ofMinutes(stepMinutes), (int) steps);
  }
}
