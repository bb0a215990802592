package org.thermohedge.scenario.forecast;

import java.util.Arrays;
import java.util.List;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.forecast.Occupancy;
import org.thermohedge.scenario.DataFiles;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.scenario.SignalKeys;
import org.thermohedge.series.Quantity;
import org.thermohedge.time.Signal;
import org.thermohedge.time.TimeGrid;

/** The scenario's {@code gains}: the schedule that controllers know, and what the plant gets. */
final class GainsKeys {
  private static final String ACTUAL = "actual";
  private static final int MOST_PEOPLE = 1000;

  private final DocumentNode keys;
  private final ScenarioScope context;
  private final double[] scheduled;

  /** Reads the schedule. {@code used} is whether gains enter the building or the plant. */
  GainsKeys(DocumentNode root, boolean used, ScenarioScope context) {
    this.context = context;
    keys = root.get("gains");
    if (keys.isPresent() != used) {
      context
          .notices()
          .accept(
              keys.where()
                  + (used
                      ? " is not given, so the building has no internal gains."
                      : " has no effect: no internal gains enter the building."));
    }
    if (keys.isMapping() && keys.get("file").isPresent()) {
      throw keys.get("file")
          .refuse(
              "belongs under actual, since controllers know only a schedule. Write gains: {otherwise: 5, actual: {file: FILE}}.");
    }
    DocumentNode schedule =
        keys.isMapping()
            ? keys.allow("periods", "otherwise", "holidays", ACTUAL).without(List.of(ACTUAL))
            : keys;
    scheduled =
        keys.isPresent()
            ? SignalKeys.scheduled(schedule, context)
            : new double[context.scheduleReach().count()];
  }

  /** Whether the plant's gains are drawn from the seed. */
  static boolean areRandom(DocumentNode root) {
    DocumentNode gains = root.get("gains");
    return gains.isMapping() && gains.get(ACTUAL).get("people").isPresent();
  }

  Signal scheduled() {
    return Signal.scheduled(scheduled);
  }

  /** In each step of the period and the last horizon. */
  double[] actual(int seed) {
    if (!keys.isMapping() || !keys.get(ACTUAL).isPresent()) {
      return scheduled;
    }
    DocumentNode actual =
        keys.get(ACTUAL).allow(DataFiles.keys("max_gap_hours", "people", "presence", "stay_hours"));
    if (actual.get("file").isPresent() == actual.get("people").isPresent()) {
      throw actual.refuse(
          "needs either \"file\", for measured gains, or \"people\", for so many who come and go at random. Give it one of the two.");
    }
    if (actual.get("file").isPresent()) {
      return context
          .files()
          .series(actual.allow(DataFiles.keys("max_gap_hours")), "gains", Quantity.GAINS)
          .onto(context.reach(), context.notices());
    }
    actual.allow("people", "presence", "stay_hours");
    Occupancy occupancy =
        new Occupancy(
            actual.get("people").integer(1, MOST_PEOPLE),
            actual.get("presence").optional(share -> share.number(0.01, 1)).orElse(0.6),
            actual.get("stay_hours").optional(hours -> hours.number(0.1, 1000)).orElse(4.0),
            seed);
    TimeGrid reach = context.reach();
    double base = unoccupied();
    double[] gains = new double[reach.count()];
    Arrays.setAll(
        gains, step -> base + (scheduled[step] - base) * occupancy.shareAt(reach.at(step)));
    return gains;
  }

  /** The gains that do not come from people: the least of a schedule that has several values. */
  private double unoccupied() {
    double otherwise = keys.get("otherwise").number();
    return keys.get("periods").oneOrMore().stream()
        .mapToDouble(period -> Math.min(otherwise, period.get("value").number()))
        .min()
        .orElse(0);
  }
}
