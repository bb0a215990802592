package org.thermohedge.scenario.site;

import java.util.Map;
import java.util.TreeMap;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.time.Schedule;
import org.thermohedge.time.Signal;

/**
 * Gathers the equipment's prices and limits that follow a schedule. Each step's rates carry them by
 * their keys.
 */
final class SiteSchedules {
  private final ScenarioScope scope;
  private final Map<String, Signal> byKey = new TreeMap<>();

  SiteSchedules(ScenarioScope scope) {
    this.scope = scope;
  }

  /** Takes a key's schedule, unless it is a constant, and returns its highest value. */
  double add(String key, Schedule<Double> schedule) {
    if (!schedule.periods().isEmpty()) {
      addAlways(key, schedule);
    }
    return schedule.values().reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  /** For a key whose constant is kept nowhere else. */
  void addAlways(String key, Schedule<Double> schedule) {
    byKey.put(key, scope.means(schedule));
  }

  Map<String, Signal> byKey() {
    return byKey;
  }
}
