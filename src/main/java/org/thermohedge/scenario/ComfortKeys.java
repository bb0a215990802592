package org.thermohedge.scenario;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thermohedge.control.Band;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.time.Schedule;
import org.thermohedge.time.TimeGrid;

/** The scenario's {@code comfort}: a schedule of limits for all zones, or for each. */
final class ComfortKeys {

  private static final Band NO_LIMITS =
      new Band(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private ComfortKeys() {}

  static double penalty(DocumentNode comfort) {
    return comfort.get("penalty").nonNegative();
  }

  /** Each zone's limits at the end of each step. */
  static List<List<Band>> bands(
      DocumentNode comfort, List<String> zones, TimeGrid grid, ZoneId timezone) {
    comfort.required().allow("occupied", "otherwise", "holidays", "zones", "penalty");
    DocumentNode perZone = comfort.get("zones").allow(zones);
    Schedule<Band> common =
        schedule(comfort, new Schedule<>(List.of(), NO_LIMITS, Set.of(), timezone));
    List<Schedule<Band>> schedules = new ArrayList<>();
    for (String zone : zones) {
      Schedule<Band> own =
          schedule(perZone.get(zone).allow("occupied", "otherwise", "holidays"), common);
      if (own.periods().isEmpty()
          && own.otherwise().equals(NO_LIMITS)
          && !perZone.get(zone).isPresent()) {
        throw comfort
            .get("otherwise")
            .expected("limits for " + zone + ", such as {min: 20, max: 24}");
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
        keys.get("occupied").optional(ComfortKeys::periods).orElse(inherited.periods()),
        keys.get("otherwise")
            .optional(node -> band(node.allow("min", "max")))
            .orElse(inherited.otherwise()),
        keys.get("holidays").optional(ScheduleKeys::holidays).orElse(inherited.holidays()),
        inherited.zone());
  }

  private static List<Schedule.Period<Band>> periods(DocumentNode occupied) {
    return occupied.oneOrMore().stream()
        .map(period -> period.allow("from", "to", "days", "min", "max"))
        .map(period -> new Schedule.Period<>(ScheduleKeys.window(period, true), band(period)))
        .toList();
  }

  private static Band band(DocumentNode node) {
    double min = limit(node.get("min"), Double.NEGATIVE_INFINITY);
    double max = limit(node.get("max"), Double.POSITIVE_INFINITY);
    if (min > max) {
      throw node.get("max").expected("at least its min, " + DocumentNode.plain(min));
    }
    return new Band(min, max);
  }

  private static double limit(DocumentNode node, double none) {
    return node.isPresent()
        ? node.number(UnitSlips.COLDEST_CELSIUS, UnitSlips.HOTTEST_CELSIUS)
        : none;
  }
}
