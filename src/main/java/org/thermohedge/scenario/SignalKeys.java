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

/** A value over time that is known ahead, such as the price: a number, a schedule or a file. */
final class SignalKeys {
  private SignalKeys() {}

  /** Reads a node, of which {@code key} is the name in notices. */
  static Signal read(DocumentNode node, String key, Quantity quantity, ScenarioScope context) {
    if (node.isMapping() && node.get("file").isPresent()) {
      node.allow(DataFiles.keys("max_gap_hours"));
      SeriesFile file = context.files().series(node, key, quantity);
      TimeGrid reach = context.reach();
      return Signal.recorded(
          file.history(
              new TimeGrid(reach.at(-reach.stepsPerDay()), reach.step(), reach.stepsPerDay())),
          file.onto(reach, context.notices()));
    }
    if (node.isMapping()
        && !node.get("periods").isPresent()
        && !node.get("otherwise").isPresent()) {
      node.allow("file", "periods", "otherwise", "holidays");
    }
    double[] values = scheduled(node, context);
    UnitSlips.checkSignal(values, quantity, node.where(), context.notices());
    return Signal.scheduled(values);
  }

  /** A number or a schedule. */
  static double[] scheduled(DocumentNode node, ScenarioScope context) {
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
