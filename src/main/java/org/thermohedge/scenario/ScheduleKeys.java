package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.oneOrMore;
import static org.thermohedge.document.ValueType.section;
import static org.thermohedge.document.ValueType.text;
import static org.thermohedge.document.ValueType.whole;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.input.Spelling;
import org.thermohedge.time.Window;

/**
 * The keys that every schedule has: {@code from}, {@code to}, {@code days}, {@code months} and
 * {@code holidays}.
 *
 * @hidden
 */
public final class ScheduleKeys {
  private static final String HOLIDAYS = "holidays";
  private static final int LONGEST_HOLIDAY_DAYS = 366;
  private static final Map<String, Set<DayOfWeek>> DAYS = dayNames();

  /** When a period of a schedule holds. */
  public static final Section WINDOW = new Section();

  private static final Key<Integer> FROM =
      WINDOW.add("from", Times.TIME_OF_DAY, "the local time at which the period starts");
  private static final Key<Integer> TO =
      WINDOW.add("to", Times.TIME_OF_DAY, "the local time at which the period ends");
  private static final Key<List<DocumentNode>> ON_DAYS =
      WINDOW.add(
          "days",
          oneOrMore(text().unread()),
          "all, weekdays, weekends, holidays, a day, or a range such as mon-fri");

  private static final Key<List<DocumentNode>> IN_MONTHS =
      WINDOW.add(
          "months", oneOrMore(anyOf(text(), whole(1, 12))), "a month, or a range such as oct-mar");

  private static final Section DATE_RANGE = new Section();
  private static final Key<LocalDate> FIRST =
      DATE_RANGE.add("from", Times.DATE, "the first day").required();
  private static final Key<LocalDate> LAST =
      DATE_RANGE.add("to", Times.DATE, "the last day").required();

  /** Dates, and ranges with both ends included. */
  static final ValueType<Set<LocalDate>> DATES =
      oneOrMore(anyOf(Times.DATE, section(DATE_RANGE)).shared("holiday"))
          .readBy(ScheduleKeys::holidays)
          .shared("holidays");

  private ScheduleKeys() {}

  private static Map<String, Set<DayOfWeek>> dayNames() {
    Map<String, Set<DayOfWeek>> names = new LinkedHashMap<>();
    names.put("all", EnumSet.allOf(DayOfWeek.class));
    names.put("weekdays", EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    names.put("weekends", EnumSet.range(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));
    names.put(HOLIDAYS, Set.of());
    for (DayOfWeek day : DayOfWeek.values()) {
      names.put(day.name().toLowerCase(Locale.ROOT), Set.of(day));
    }
    return names;
  }

  /** With neither {@code from} nor {@code to}, a window is the whole day. */
  public static Window window(DocumentNode node, boolean endIncluded) {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    boolean onHolidays = false;
    for (DocumentNode item : ON_DAYS.at(node).oneOrMore()) {
      for (String word : item.text().toLowerCase(Locale.ROOT).split(",", -1)) {
        days.addAll(days(word.strip(), item));
        onHolidays |= HOLIDAYS.equals(word.strip());
      }
    }
    if (!ON_DAYS.isIn(node)) {
      days = EnumSet.allOf(DayOfWeek.class);
    }
    if (!FROM.isIn(node) && !TO.isIn(node)) {
      return new Window(0, Window.DAY_MINUTES, false, days, onHolidays, months(node));
    }
    int from = FROM.in(node, "the period has an end");
    int to = TO.in(node, "the period has a start");
    if (from == to) {
      throw TO.at(node).refuse("equals \"from\". For the whole day, leave both out.");
    }
    return new Window(from, to, endIncluded, days, onHolidays, months(node));
  }

  private static Set<Month> months(DocumentNode period) {
    if (!IN_MONTHS.isIn(period)) {
      return EnumSet.allOf(Month.class);
    }
    Set<Month> months = EnumSet.noneOf(Month.class);
    for (DocumentNode item : IN_MONTHS.in(period)) {
      for (String range : item.text().toLowerCase(Locale.ROOT).split(",", -1)) {
        String[] ends = range.split("-", 2);
        Month last = month(ends[ends.length - 1].strip(), item);
        for (Month month = month(ends[0].strip(), item); month != last; month = month.plus(1)) {
          months.add(month);
        }
        months.add(last);
      }
    }
    if (months.isEmpty()) {
      throw IN_MONTHS.at(period).refuse("names no month. For the whole year, leave it out.");
    }
    return months;
  }

  /** Its number, its name, or the first three letters of that or more. */
  private static Month month(String word, DocumentNode item) {
    List<String> names =
        Stream.of(Month.values()).map(month -> month.name().toLowerCase(Locale.ROOT)).toList();
    for (Month month : Month.values()) {
      if (word.matches("0?" + month.getValue())
          || (word.length() >= 3 && names.get(month.getValue() - 1).startsWith(word))) {
        return month;
      }
    }
    throw item.refuse("cannot be \"" + word + "\". " + Spelling.hint(word, names));
  }

  /** A name, its first three letters or more, or a range such as mon-fri. */
  private static Set<DayOfWeek> days(String word, DocumentNode item) {
    int dash = word.indexOf('-');
    if (dash < 0) {
      return named(word, item);
    }
    Set<DayOfWeek> first = named(word.substring(0, dash).strip(), item);
    Set<DayOfWeek> last = named(word.substring(dash + 1).strip(), item);
    if (first.size() != 1 || last.size() != 1) {
      throw item.expected("a range from one day to another, such as mon-fri");
    }
    Set<DayOfWeek> range = EnumSet.copyOf(last);
    for (DayOfWeek day = first.iterator().next(); !last.contains(day); day = day.plus(1)) {
      range.add(day);
    }
    return range;
  }

  private static Set<DayOfWeek> named(String word, DocumentNode item) {
    List<Set<DayOfWeek>> matches =
        DAYS.entrySet().stream()
            .filter(entry -> word.length() >= 3 && entry.getKey().startsWith(word))
            .filter(entry -> !entry.getKey().equals(HOLIDAYS) || word.equals(HOLIDAYS))
            .map(Map.Entry::getValue)
            .toList();
    if (matches.size() != 1) {
      throw item.refuse("cannot be \"" + word + "\". " + Spelling.hint(word, DAYS.keySet()));
    }
    return matches.get(0);
  }

  private static Set<LocalDate> holidays(DocumentNode node) {
    Set<LocalDate> dates = new HashSet<>();
    for (DocumentNode item : node.oneOrMore()) {
      if (item.isMapping()) {
        LocalDate from = FIRST.in(DATE_RANGE.check(item));
        LocalDate to = LAST.in(item);
        if (to.isBefore(from) || to.isAfter(from.plusDays(LONGEST_HOLIDAY_DAYS))) {
          throw LAST.at(item).expected("a date in the year that starts on " + from);
        }
        from.datesUntil(to.plusDays(1)).forEach(dates::add);
      } else {
        dates.add(Times.DATE.read(item));
      }
    }
    return dates;
  }
}
