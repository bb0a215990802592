package org.thermohedge.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.series.Quantity;
import org.thermohedge.series.SeriesFile;
import org.thermohedge.time.Schedule;
import org.thermohedge.time.Signal;
import org.thermohedge.time.TimeGrid;

/**
 * A value over time that is known ahead, such as the price: a number, a schedule or a file.
 *
 * @hidden
 */
public final class SignalKeys {
  private SignalKeys() {}

  /**
   * Reads a node, of which {@code key} is the name in notices.
   *
   * @param otherKeys what may stand beside a file or a schedule, for the caller to read
   */
  static Signal read(
      DocumentNode whole,
      String key,
      Quantity quantity,
      ScenarioScope context,
      String... otherKeys) {
    DocumentNode node =
        whole.isMapping()
            ? whole.allow(keysOf(whole, otherKeys)).without(List.of(otherKeys))
            : whole;
    if (node.isMapping() && node.get("file").isPresent()) {

      SeriesFile file = context.files().series(node, key, quantity);
      TimeGrid reach = context.reach();
      return Signal.recorded(
          file.history(
              new TimeGrid(reach.at(-reach.stepsPerDay()), reach.step(), reach.stepsPerDay())),
          context.live()
              ? file.ontoRepeatingLastDay(reach, context.notices())
              : file.onto(reach, context.notices()));
    }
    double[] values = scheduled(node, context);
    UnitSlips.checkSignal(values, quantity, node.where(), context.notices());
    return Signal.scheduled(values);
  }

  private static List<String> keysOf(DocumentNode node, String... otherKeys) {
    List<String> keys = new ArrayList<>();
    if (node.get("file").isPresent()) {
      keys.addAll(DataFiles.keys("max_gap_hours"));
    } else {
      if (!node.get("periods").isPresent() && !node.get("otherwise").isPresent()) {
        keys.add("file");
      }
      keys.addAll(List.of("periods", "otherwise", "holidays"));
    }
    keys.addAll(List.of(otherKeys));
    return keys;
  }

  /** The same for a key that may be absent, and is then 0. */
  static Signal readOrZero(
      DocumentNode node, String key, Quantity quantity, ScenarioScope context) {
    return node.isPresent() ? read(node, key, quantity, context) : zero(context);
  }

  /** A power in kW, which is 0 if the key is absent, and is never written as less. */
  static Signal power(DocumentNode node, String key, ScenarioScope context, String... otherKeys) {
    Signal kw =
        node.isPresent()
            ? read(node, key, Quantity.ELECTRICITY, context, otherKeys)
            : zero(context);
    if (kw.scheduled() && Arrays.stream(kw.values()).anyMatch(value -> value < 0)) {
      throw node.refuse("is negative at times. Give it in kW, from 0 up.");
    }
    return kw;
  }

  static Signal zero(ScenarioScope context) {
    return Signal.scheduled(new double[context.scheduleReach().count()]);
  }

  /** A number or a schedule. */
  public static double[] scheduled(DocumentNode node, ScenarioScope context) {
    if (!node.isMapping()) {
      if (!node.isNumber()) {
        throw node.expected(
            "a number such as 0.3, or a schedule such as"
                + " {periods: [{from: 07:00, to: 22:00, value: 0.35}], otherwise: 0.2}");
      }
      double[] constant = new double[context.scheduleReach().count()];
      Arrays.fill(constant, node.number());
      return constant;
    }
    node.allow("periods", "otherwise", "holidays");
    List<Schedule.Period<Double>> periods = new ArrayList<>();
    for (DocumentNode period : node.get("periods").oneOrMore()) {
      period.allow("from", "to", "days", "value");
      periods.add(
          new Schedule.Period<>(ScheduleKeys.window(period, false), period.get("value").number()));
    }
    return new Schedule<>(
            periods,
            node.get("otherwise").number(),
            ScheduleKeys.holidays(node.get("holidays")),
            context.timezone())
        .meansOver(context.scheduleReach(), Double::doubleValue);
  }
}
