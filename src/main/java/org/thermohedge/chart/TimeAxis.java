package org.thermohedge.chart;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Ticks on whole local hours, days, Mondays or months.
 *
 * @param from epoch seconds
 */
record TimeAxis(double from, double to, ZoneId zone) {
  private static final int MOST_TICKS = 12;

  /** The room that a label such as "13 Jan" needs, and one such as "Mon 13 Jan". */
  private static final int SHORT = 44;

  private static final int LONG = 76;

  private record Spacing(int count, ChronoUnit unit) {
    double seconds() {
      return (double) count * unit.getDuration().toSeconds();
    }
  }

  private static final List<Spacing> SPACINGS =
      List.of(
          new Spacing(1, ChronoUnit.HOURS),
          new Spacing(3, ChronoUnit.HOURS),
          new Spacing(6, ChronoUnit.HOURS),
          new Spacing(12, ChronoUnit.HOURS),
          new Spacing(1, ChronoUnit.DAYS),
          new Spacing(2, ChronoUnit.DAYS),
          new Spacing(1, ChronoUnit.WEEKS),
          new Spacing(2, ChronoUnit.WEEKS),
          new Spacing(1, ChronoUnit.MONTHS),
          new Spacing(3, ChronoUnit.MONTHS),
          new Spacing(6, ChronoUnit.MONTHS),
          new Spacing(1, ChronoUnit.YEARS),
          new Spacing(5, ChronoUnit.YEARS),
          new Spacing(50, ChronoUnit.YEARS));

  Ruler ruler(double width) {
    double span = Math.max(1, to - from);
    Spacing spacing =
        SPACINGS.stream()
            .filter(each -> span / each.seconds() <= Math.min(MOST_TICKS + 0.5, width / SHORT))
            .findFirst()
            .orElse(SPACINGS.get(SPACINGS.size() - 1));
    boolean roomy = width * spacing.seconds() / span >= LONG;
    List<Ruler.Tick> ticks = new ArrayList<>();
    for (LocalDateTime tick = first(spacing.unit());
        tick.atZone(zone).toEpochSecond() <= to;
        tick = tick.plus(spacing.count(), spacing.unit())) {
      double at = (double) tick.atZone(zone).toEpochSecond();
      boolean skipped =
          spacing.unit() == ChronoUnit.HOURS && zone.getRules().getValidOffsets(tick).isEmpty();
      if (at >= from && !skipped) {
        ticks.add(new Ruler.Tick(at, label(tick, spacing.unit(), roomy)));
      }
    }
    if (ticks.isEmpty()) {
      ticks.add(new Ruler.Tick(from, local().toLocalTime().toString()));
    }
    return new Ruler(from, from + span, false, ticks);
  }

  private LocalDateTime local() {
    return LocalDateTime.ofInstant(Instant.ofEpochSecond((long) from), zone);
  }

  private LocalDateTime first(ChronoUnit unit) {
    LocalDateTime midnight = local().truncatedTo(ChronoUnit.DAYS);
    return switch (unit) {
      case WEEKS -> midnight.with(DayOfWeek.MONDAY);
      case MONTHS, YEARS -> midnight.withDayOfYear(1);
      default -> midnight;
    };
  }

  /** A formatter would load the locale's data, which takes longer than a figure does. */
  private static String label(LocalDateTime tick, ChronoUnit unit, boolean roomy) {
    String month = abbreviated(tick.getMonth());
    if (unit == ChronoUnit.HOURS && tick.getHour() > 0) {
      return tick.toLocalTime().toString();
    }
    if (unit == ChronoUnit.MONTHS || unit == ChronoUnit.YEARS) {
      return tick.getDayOfYear() == 1 ? Integer.toString(tick.getYear()) : month;
    }
    boolean weekday = roomy && unit != ChronoUnit.WEEKS;
    return (weekday ? abbreviated(tick.getDayOfWeek()) + " " : "")
        + tick.getDayOfMonth()
        + " "
        + month;
  }

  private static String abbreviated(Enum<?> name) {
    return name.name().charAt(0) + name.name().substring(1, 3).toLowerCase(Locale.ROOT);
  }
}
