package org.thermohedge.scenario;

import java.time.Instant;
import java.time.ZoneId;
import java.util.function.Consumer;
import org.thermohedge.time.TimeGrid;

/**
 * What the parts of a scenario are read against.
 *
 * @param period the steps that are simulated
 * @param horizon the longest horizon of the controllers that run
 */
record ScenarioScope(
    ZoneId timezone, TimeGrid period, int horizon, DataFiles files, Consumer<String> notices) {
  /** The period, and what the last step looks ahead to. */
  TimeGrid reach() {
    return new TimeGrid(period.start(), period.step(), period.count() + horizon - 1);
  }

  String show(Instant time) {
    return time.atZone(timezone).toOffsetDateTime().toString();
  }
}
