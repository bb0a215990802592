package org.thermohedge.scenario.forecast;

import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.section;
import static org.thermohedge.document.ValueType.whole;

import java.util.Arrays;
import java.util.List;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.forecast.Occupancy;
import org.thermohedge.scenario.DataFiles;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.scenario.SignalKeys;
import org.thermohedge.series.Quantity;
import org.thermohedge.time.Signal;
import org.thermohedge.time.TimeGrid;

/** The scenario's {@code gains}: the schedule that controllers know, and what the plant gets. */
final class GainsKeys {
  private static final Section OCCUPANCY = new Section();
  private static final Key<Integer> PEOPLE =
      OCCUPANCY
          .add("people", whole(1, 1000), "how many come and go at random")
          .insteadOf(DataFiles.SERIES.keys());
  private static final Key<Double> PRESENCE =
      OCCUPANCY
          .add("presence", number(0.01, 1), "the share of the time that each is there")
          .orElse(0.6);
  private static final Key<Double> STAY =
      OCCUPANCY.add("stay_hours", number(0.1, 1000), "the mean length of a stay").orElse(4.0);

  static final Section KEYS = new Section(SignalKeys.SCHEDULE);
  private static final Key<DocumentNode> ACTUAL =
      KEYS.add(
          "actual",
          section(new Section(DataFiles.SERIES, OCCUPANCY)),
          "what the plant gets: a file, or people");

  private final DocumentNode keys;
  private final ScenarioScope context;
  private final double[] scheduled;

  /** Reads the schedule. {@code used} is whether gains enter the building or the plant. */
  GainsKeys(DocumentNode root, boolean used, ScenarioScope context) {
    this.context = context;
    keys = WeatherKeys.GAINS.at(root);
    if (keys.isPresent() != used) {
      context
          .notices()
          .accept(
              keys.where()
                  + (used
                      ? " is not given, so the building has no internal gains."
                      : " has no effect: no internal gains enter the building."));
    }
    if (keys.isMapping() && DataFiles.FILE.isIn(keys)) {
      throw DataFiles.FILE
          .at(keys)
          .refuse(
              "belongs under actual, since controllers know only a schedule. Write gains: {otherwise: 5, actual: {file: FILE}}.");
    }
    DocumentNode schedule =
        keys.isMapping() ? KEYS.check(keys).without(List.of(ACTUAL.name())) : keys;
    scheduled =
        keys.isPresent()
            ? SignalKeys.scheduled(schedule, context)
            : new double[context.scheduleReach().count()];
  }

  /** Whether the plant's gains are drawn from the seed. */
  static boolean areRandom(DocumentNode root) {
    DocumentNode gains = WeatherKeys.GAINS.at(root);
    return gains.isMapping() && PEOPLE.isIn(ACTUAL.at(gains));
  }

  Signal scheduled() {
    return Signal.scheduled(scheduled);
  }

  /** In each step of the period and the last horizon. */
  double[] actual(int seed) {
    if (!keys.isMapping() || !ACTUAL.isIn(keys)) {
      return scheduled;
    }
    DocumentNode actual = ACTUAL.in(keys);
    if (DataFiles.FILE.isIn(actual) == PEOPLE.isIn(actual)) {
      throw actual.refuse(
          "needs either \"file\", for measured gains, or \"people\", for so many who come and go at random. Give it one of the two.");
    }
    if (DataFiles.FILE.isIn(actual)) {
      return context
          .files()
          .series(DataFiles.SERIES.check(actual), "gains", Quantity.GAINS)
          .onto(context.reach(), context.notices());
    }
    OCCUPANCY.check(actual);
    Occupancy occupancy =
        new Occupancy(PEOPLE.in(actual), PRESENCE.in(actual), STAY.in(actual), seed);
    TimeGrid reach = context.reach();
    double base = unoccupied();
    double[] gains = new double[reach.count()];
    Arrays.setAll(
        gains, step -> base + (scheduled[step] - base) * occupancy.shareAt(reach.at(step)));
    return gains;
  }

  /** The gains that do not come from people: the least of a schedule that has several values. */
  private double unoccupied() {
    double otherwise = SignalKeys.OTHERWISE.in(keys);
    return SignalKeys.PERIODS.in(keys).stream()
        .mapToDouble(period -> Math.min(otherwise, SignalKeys.VALUE.in(period)))
        .min()
        .orElse(0);
  }
}
