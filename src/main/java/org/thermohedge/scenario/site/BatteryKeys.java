package org.thermohedge.scenario.site;

import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.positive;
import static org.thermohedge.document.ValueType.section;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.thermohedge.control.equipment.Battery;
import org.thermohedge.control.equipment.Equipment;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.scenario.SignalKeys;
import org.thermohedge.scenario.UnitSlips;
import org.thermohedge.tariff.Rates;
import org.thermohedge.time.Schedule;

/** The scenario's {@code battery}. */
final class BatteryKeys {
  private static final ValueType<Schedule<Double>> BY_TIME = SignalKeys.byTime(nonNegative());

  private static final Section KEYS = new Section();
  private static final Key<Double> CAPACITY =
      KEYS.add("capacity_kwh", positive(), "the most that it holds").unit("kWh").required();
  private static final Key<Schedule<Double>> CHARGE =
      KEYS.add("charge_kw", BY_TIME, "the most that it takes from the house").unit("kW").required();
  private static final Key<Schedule<Double>> DISCHARGE =
      KEYS.add("discharge_kw", BY_TIME, "the most that it gives to the house")
          .unit("kW")
          .required();
  private static final Key<Double> EFFICIENCY =
      KEYS.add(
              "efficiency",
              positive()
                  .with("maximum", 1)
                  .as(
                      "a share above 0 and up to 1, such as 0.95 for 95 %",
                      BatteryKeys::efficiency),
              "the share that is kept in charging, and again in discharging")
          .orElse(0.95);
  private static final Key<Schedule<Double>> MIN =
      KEYS.add("min_kwh", BY_TIME, "the charge that it keeps in reserve")
          .unit("kWh")
          .orElse(Schedule.constant(0.0));
  private static final Key<Double> INITIAL =
      KEYS.add("initial_kwh", nonNegative(), "the charge at the start; by default min_kwh")
          .unit("kWh");
  private static final Key<Schedule<Double>> WEAR =
      KEYS.add("wear_price", BY_TIME, "the cost of its wear")
          .unit("per kWh delivered")
          .orElse(Schedule.constant(0.0));

  static final Section TOP = new Section();
  private static final Key<DocumentNode> BATTERY =
      TOP.add(
          "battery",
          section(KEYS)
              .as(
                  "keys such as {capacity_kwh: 10, charge_kw: 5, discharge_kw: 5}",
                  BatteryKeys::keys),
          "a battery behind the meter");

  /** No battery of a building holds this much, but many a datasheet gives it in Wh. */
  private static final double LARGEST_USUAL_KWH = 2000;

  private BatteryKeys() {}

  /** The battery, once the mean rates are known at which its charge is valued. */
  static Optional<Function<Rates, Equipment>> read(
      DocumentNode root, ScenarioScope scope, SiteSchedules schedules) {
    return BATTERY
        .ifIn(root)
        .map(
            battery -> {
              Battery.Ratings ratings = ratings(battery, scope, schedules);
              double minKwh = MIN.in(battery).on(scope.timezone()).at(scope.period().start());
              double kwh = INITIAL.ifIn(battery).orElse(minKwh);
              if (kwh < minKwh || kwh > ratings.capacityKwh()) {
                throw INITIAL
                    .at(battery)
                    .expected(
                        "from min_kwh to capacity_kwh, which is "
                            + DocumentNode.plain(minKwh)
                            + " to "
                            + DocumentNode.plain(ratings.capacityKwh()));
              }
              return mean ->
                  new Battery(ratings, scope.period().stepHours(), ratings.worthPerKwh(mean), kwh);
            });
  }

  private static Battery.Ratings ratings(
      DocumentNode battery, ScenarioScope scope, SiteSchedules schedules) {
    ToDoubleFunction<Key<Schedule<Double>>> highest =
        key -> schedules.add(Battery.NAME + "." + key.name(), key.in(battery));
    Battery.Ratings ratings =
        new Battery.Ratings(
            CAPACITY.in(battery),
            highest.applyAsDouble(CHARGE),
            highest.applyAsDouble(DISCHARGE),
            EFFICIENCY.in(battery),
            highest.applyAsDouble(MIN),
            highest.applyAsDouble(WEAR));
    if (ratings.minKwh() > ratings.capacityKwh()) {
      throw MIN.at(battery)
          .expected("at most capacity_kwh, which is " + DocumentNode.plain(ratings.capacityKwh()));
    }
    UnitSlips.checkPower(ratings.chargeKw(), CHARGE.at(battery).where() + " is ", scope.notices());
    UnitSlips.checkPower(
        ratings.dischargeKw(), DISCHARGE.at(battery).where() + " is ", scope.notices());
    if (ratings.capacityKwh() > LARGEST_USUAL_KWH) {
      scope
          .notices()
          .accept(
              "warning: %s is %s kWh. If that is in Wh, convert it."
                  .formatted(
                      CAPACITY.at(battery).where(), DocumentNode.plain(ratings.capacityKwh())));
    }
    return ratings;
  }

  private static DocumentNode keys(DocumentNode node) {
    if (!node.isMapping()) {
      throw node.expected(BATTERY.type());
    }
    return KEYS.check(node);
  }

  private static double efficiency(DocumentNode node) {
    if (!node.isNumber() || node.number() <= 0 || node.number() > 1) {
      throw node.expected(EFFICIENCY.type());
    }
    return node.number();
  }
}
