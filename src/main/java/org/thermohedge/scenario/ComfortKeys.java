package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.byName;
import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.oneOrMore;
import static org.thermohedge.document.ValueType.section;

import java.time.Instant;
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

  private static final ValueType<Schedule<Double>> CELSIUS =
      SignalKeys.byTime(number(UnitSlips.COLDEST_CELSIUS, UnitSlips.HOTTEST_CELSIUS), true);

  private static final Section BAND = new Section();
  private static final Key<Schedule<Double>> MIN =
      BAND.add("min", CELSIUS, "the lower limit").unit("°C");
  private static final Key<Schedule<Double>> MAX =
      BAND.add("max", CELSIUS, "the upper limit").unit("°C");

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

  /** A lower and an upper limit, each of which may follow a schedule. */
  record BandByTime(Schedule<Double> min, Schedule<Double> max, DocumentNode maxNode) {
    BandByTime {
      if (min.periods().isEmpty() && max.periods().isEmpty() && min.otherwise() > max.otherwise()) {
        throw maxNode.expected("at least its min, " + DocumentNode.plain(min.otherwise()));
      }
    }

    Band at(Instant time, ZoneId clock) {
      Band band = new Band(min.on(clock).at(time), max.on(clock).at(time));
      if (band.min() > band.max()) {
        throw maxNode.refuse(
            "is %s at %s, below its min of %s. Raise it for that time."
                .formatted(
                    DocumentNode.plain(band.max()),
                    time.atZone(clock).toLocalDateTime(),
                    DocumentNode.plain(band.min())));
      }
      return band;
    }

    boolean isOpen() {
      return min.otherwise().isInfinite() && max.otherwise().isInfinite();
    }
  }

  private ComfortKeys() {}

  /** Each zone's limits at the end of each step. */
  static List<List<Band>> bands(
      DocumentNode comfort, List<String> zones, TimeGrid grid, ZoneId timezone) {

    DocumentNode perZone = ZONES.at(comfort).allow(zones);
    Schedule<BandByTime> common =
        schedule(comfort, new Schedule<>(List.of(), band(comfort.absent()), Set.of(), timezone));
    List<Schedule<BandByTime>> schedules = new ArrayList<>();
    for (String zone : zones) {
      Schedule<BandByTime> own = schedule(LIMITS.check(perZone.get(zone)), common);
      if (own.periods().isEmpty() && own.otherwise().isOpen() && !perZone.get(zone).isPresent()) {
        throw OTHERWISE.at(comfort).expected("limits for " + zone + ", such as {min: 20, max: 24}");
      }
      schedules.add(own);
    }
    Map<List<Band>, List<Band>> distinct = new HashMap<>();
    List<List<Band>> bands = new ArrayList<>(grid.count());
    for (int step = 1; step <= grid.count(); step++) {
      List<Band> limits = new ArrayList<>();
      for (Schedule<BandByTime> schedule : schedules) {
        limits.add(schedule.at(grid.at(step)).at(grid.at(step), timezone));
      }
      bands.add(distinct.computeIfAbsent(limits, List::copyOf));
    }
    return List.copyOf(bands);
  }

  /** The schedule that these keys make of an inherited one. */
  private static Schedule<BandByTime> schedule(DocumentNode keys, Schedule<BandByTime> inherited) {
    return new Schedule<>(
        OCCUPIED.ifIn(keys).map(ComfortKeys::periods).orElse(inherited.periods()),
        OTHERWISE.ifIn(keys).map(ComfortKeys::band).orElse(inherited.otherwise()),
        HOLIDAYS.ifIn(keys).orElse(inherited.holidays()),
        inherited.zone());
  }

  private static List<Schedule.Period<BandByTime>> periods(List<DocumentNode> occupied) {
    return occupied.stream()
        .map(period -> new Schedule.Period<>(ScheduleKeys.window(period, true), band(period)))
        .toList();
  }

  private static BandByTime band(DocumentNode node) {
    return new BandByTime(
        MIN.ifIn(node).orElse(Schedule.constant(Double.NEGATIVE_INFINITY)),
        MAX.ifIn(node).orElse(Schedule.constant(Double.POSITIVE_INFINITY)),
        MAX.at(node));
  }
}
