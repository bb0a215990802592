package org.thermohedge.table;

import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The many ways of writing a date and time. */
final class StampSpellings {
  private static final Pattern INTERVAL =
      Pattern.compile(" (?:[-–—]|to|bis) |(?<=[\\dZ])/(?=\\d{4}-)");
  private static final Pattern WEEKDAY =
      Pattern.compile(
          "(?i)(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +|(?:mo|di|mi|do|fr|sa|so)\\.?,? +");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2}|\\p{L}{3,9})[-/.](\\d{1,2})(?!\\d)");
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?=[T:_ ]\\d|\\d\\d:\\d\\d$)");
  private static final Pattern NUMERIC =
      Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)(?!\\d|\\.\\d)");
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(
          "(\\d{1,2})(?:st|nd|rd|th)?[-./ ]*(\\p{L}{3,9})[-.,/ ]*(\\d{4}|\\d\\d)(?!\\d)");
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile("(\\p{L}{3,9})[-./ ]+(\\d{1,2})(?:st|nd|rd|th)?[-,/ ]+(\\d{4})(?!\\d)");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:[T_ ,:]|at )*(\\d{1,2})(?:[:.h]?([0-5]\\d)(?:[:.]?([0-5]\\d)(?:[.,](\\d)\\d*)?)?)?(?: ?([ap])\\.?m\\.?| uhr)?(?!\\d)(.*)");

  /** How the months begin in English, German, Dutch, Danish and French. */
  private static final List<Pattern> MONTHS =
      Stream.of(
              "jan",
              "feb|fev",
              "mar|mrz|maa|mrt",
              "apr|avr",
              "may|mai|mei|maj",
              "jun|juin",
              "jul|juil",
              "aug|aou",
              "sep",
              "oct|okt",
              "nov",
              "dec|dez")
          .map(Pattern::compile)
          .toList();

  private StampSpellings() {}

  static @Nullable Stamp parse(String cell) {
    if (cell.contains("  ")) {
      return parse(cell.replaceAll(" {2,}", " "));
    }
    Matcher interval = INTERVAL.matcher(cell);
    if (cell.length() > 20 && interval.find()) {
      Stamp start = parse(cell.substring(0, interval.start()), cell.substring(interval.end()));
      // "2025-01-13 - 07:00" is no interval.
      boolean dateThenClock =
          start != null
              && start.end().matches("\\d{1,2}:.*")
              && cell.indexOf(':') > interval.start();
      return dateThenClock ? parse(interval.replaceFirst(" "), "") : start;
    }
    return parse(cell.replace(" - ", " "), "");
  }

  private static @Nullable Stamp parse(String cell, String end) {
    Matcher weekday = WEEKDAY.matcher(cell);
    String text = weekday.lookingAt() ? cell.substring(weekday.end()) : cell;
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.lookingAt() || date.usePattern(COMPACT).lookingAt()) {
      return of(
          date.group(1),
          date.group(2),
          date.group(3),
          Stamp.DateForm.SETTLED,
          text.substring(date.end()),
          end);
    }
    if (date.usePattern(NUMERIC).lookingAt()) {
      Stamp.DateForm form = date.group(2).equals(".") ? Stamp.DateForm.DOTTED : Stamp.DateForm.OPEN;
      return of(date.group(4), date.group(1), date.group(3), form, text.substring(date.end()), end);
    }
    if (date.usePattern(DAY_THEN_NAME).lookingAt()) {
      return of(
          date.group(3),
          date.group(2),
          date.group(1),
          Stamp.DateForm.SETTLED,
          text.substring(date.end()),
          end);
    }
    if (date.usePattern(NAME_THEN_DAY).lookingAt()) {
      return of(
          date.group(3),
          date.group(1),
          date.group(2),
          Stamp.DateForm.SETTLED,
          text.substring(date.end()),
          end);
    }
    return null;
  }

  private static @Nullable Stamp of(
      String year, String first, String second, Stamp.DateForm form, String rest, String end) {
    int secondOfDay = 0;
    String zone = rest;
    Matcher clock = CLOCK.matcher(rest);
    if (clock.matches()) {
      secondOfDay = secondOfDay(clock);
      zone = clock.group(6);
    }
    ZoneOffset offset = zone.isEmpty() ? null : Zones.offset(zone);
    int month = Character.isDigit(first.charAt(0)) ? Integer.parseInt(first) : month(first);
    if (month == 0
        || secondOfDay < 0
        || secondOfDay > Stamp.DAY
        || (offset == null && !zone.isEmpty() && !Zones.isSeasonalPair(zone))) {
      return null;
    }
    return new Stamp(
        fullYear(year), month, Integer.parseInt(second), form, secondOfDay, offset, end);
  }

  private static int fullYear(String written) {
    int year = Integer.parseInt(written);
    return written.length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
  }

  private static int month(String name) {
    String folded = HeaderText.fold(name);
    return 1
        + IntStream.range(0, 12)
            .filter(i -> MONTHS.get(i).matcher(folded).lookingAt())
            .findFirst()
            .orElse(-1);
  }

  /** Rounded to the second, since spreadsheets turn 01:00 into 00:59:59.999. */
  private static int secondOfDay(Matcher clock) {
    int hour = Integer.parseInt(clock.group(1));
    if (clock.group(5) != null) {
      if (hour > 12) {
        return -1;
      }
      hour = hour % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0);
    }
    return hour * 3600
        + orZero(clock.group(2)) * 60
        + orZero(clock.group(3))
        + (orZero(clock.group(4)) >= 5 ? 1 : 0);
  }

  private static int orZero(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
