package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.byName;
import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.oneOrMore;
import static org.thermohedge.document.ValueType.section;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thermohedge.control.Band;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.time.Schedule;
import org.thermohedge.time.TimeGrid;

/** The scenario's {@code comfort}: a schedule of limits for all zones, or for each. */
final class ComfortKeys {

  private static final Band NO_LIMITS =
      new Band(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private static final ValueType<Double> CELSIUS =
      number(UnitSlips.COLDEST_CELSIUS, UnitSlips.HOTTEST_CELSIUS);
  private static final Section BAND = new Section();
  private static final Key<Double> MIN = BAND.add("min", CELSIUS, "the lower limit").unit("°C");
  private static final Key<Double> MAX = BAND.add("max", CELSIUS, "the upper limit").unit("°C");

  private static final Section LIMITS = new Section();
  private static final Key<List<DocumentNode>> OCCUPIED =
      LIMITS.add(
          "occupied",
          oneOrMore(section(new Section(ScheduleKeys.WINDOW, BAND)).shared("occupied")),
          "periods with their limits; the first that fits counts, with both its ends");
  private static final Key<DocumentNode> OTHERWISE =
      LIMITS.add("otherwise", section(BAND).shared("band"), "the limits outside those periods");
  private static final Key<Set<LocalDate>> HOLIDAYS =
      LIMITS.add(
          "holidays", ScheduleKeys.DATES, "the days on which only periods for holidays apply");

  static final Section KEYS = new Section(LIMITS);
  private static final Key<DocumentNode> ZONES =
      KEYS.add("zones", byName(section(LIMITS)), "by zone, keys that replace the common ones");
  static final Key<Double> PENALTY =
      KEYS.add("penalty", nonNegative(), "the price of discomfort")
          .unit("per kelvin-hour (K·h) and zone");

  private ComfortKeys() {}

  /** Each zone's limits at the end of each step. */
  static List<List<Band>> bands(
      DocumentNode comfort, List<String> zones, TimeGrid grid, ZoneId timezone) {

    DocumentNode perZone = ZONES.at(comfort).allow(zones);
    Schedule<Band> common =
        schedule(comfort, new Schedule<>(List.of(), NO_LIMITS, Set.of(), timezone));
    List<Schedule<Band>> schedules = new ArrayList<>();
    for (String zone : zones) {
      Schedule<Band> own = schedule(LIMITS.check(perZone.get(zone)), common);
      if (own.periods().isEmpty()
          && own.otherwise().equals(NO_LIMITS)
          && !perZone.get(zone).isPresent()) {
        throw OTHERWISE.at(comfort).expected("limits for " + zone + ", such as {min: 20, max: 24}");
      }
      schedules.add(own);
    }
    Map<List<Band>, List<Band>> distinct = new HashMap<>();
    List<List<Band>> bands = new ArrayList<>(grid.count());
    for (int step = 1; step <= grid.count(); step++) {
      List<Band> limits = new ArrayList<>();
      for (Schedule<Band> schedule : schedules) {
        limits.add(schedule.at(grid.at(step)));
      }
      bands.add(distinct.computeIfAbsent(limits, List::copyOf));
    }
    return List.copyOf(bands);
  }

  /** The schedule that these keys make of an inherited one. */
  private static Schedule<Band> schedule(DocumentNode keys, Schedule<Band> inherited) {
    return new Schedule<>(
        OCCUPIED.ifIn(keys).map(ComfortKeys::periods).orElse(inherited.periods()),
        OTHERWISE.ifIn(keys).map(ComfortKeys::band).orElse(inherited.otherwise()),
        HOLIDAYS.ifIn(keys).orElse(inherited.holidays()),
        inherited.zone());
  }

  private static List<Schedule.Period<Band>> periods(List<DocumentNode> occupied) {
    return occupied.stream()
        .map(period -> new Schedule.Period<>(ScheduleKeys.window(period, true), band(period)))
        .toList();
  }

  private static Band band(DocumentNode node) {
    double min = MIN.ifIn(node).orElse(Double.NEGATIVE_INFINITY);
    double max = MAX.ifIn(node).orElse(Double.POSITIVE_INFINITY);
    if (min > max) {
      throw MAX.at(node).expected("at least its min, " + DocumentNode.plain(min));
    }
    return new Band(min, max);
  }
}
