package org.thermohedge.scenario;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.thermohedge.control.Band;
import org.thermohedge.series.Schedule;
import org.thermohedge.series.TimeGrid;

/** The scenario's {@code comfort}: a schedule of limits for all zones, or for each. */
final class ComfortKeys {
  private static final double COLDEST_CELSIUS = -100;
  private static final double HOTTEST_CELSIUS = 200;

  private ComfortKeys() {}

  static double penalty(Node comfort) {
    return comfort.get("penalty").nonNegative();
  }

  /** Each zone's limits at the end of each step. */
  static List<List<Band>> bands(Node comfort, List<String> zones, TimeGrid grid, ZoneId timezone) {
    comfort.required().allow("occupied", "otherwise", "holidays", "zones", "penalty");
    Node perZone = comfort.get("zones").allow(zones);
    List<Schedule<Band>> schedules = new ArrayList<>();
    for (String zone : zones) {
      Node own = perZone.get(zone).allow("occupied", "otherwise", "holidays");
      schedules.add(
          schedule(key -> own.get(key).isPresent() ? own.get(key) : comfort.get(key), timezone));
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

  private static Schedule<Band> schedule(Function<String, Node> keys, ZoneId timezone) {
    List<Schedule.Period<Band>> periods = new ArrayList<>();
    for (Node period : keys.apply("occupied").oneOrMore()) {
      period.allow("from", "to", "days", "min", "max");
      periods.add(new Schedule.Period<>(ScheduleKeys.window(period, true), band(period)));
    }
    Node otherwise = keys.apply("otherwise").allow("min", "max");
    if (periods.isEmpty() && !otherwise.isPresent()) {
      throw otherwise.expected("limits, such as {min: 20, max: 24}");
    }
    return new Schedule<>(
        periods, band(otherwise), ScheduleKeys.holidays(keys.apply("holidays")), timezone);
  }

  private static Band band(Node node) {
    double min = limit(node.get("min"), Double.NEGATIVE_INFINITY);
    double max = limit(node.get("max"), Double.POSITIVE_INFINITY);
    if (min > max) {
      throw node.get("max").expected("at least its min, " + Node.plain(min));
    }
    return new Band(min, max);
  }

  private static double limit(Node node, double none) {
    return node.isPresent() ? node.number(COLDEST_CELSIUS, HOTTEST_CELSIUS) : none;
  }
}
