package org.thermohedge.scenario.model;

import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.number;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Datasheet;
import org.thermohedge.building.Emitter;
import org.thermohedge.building.Input;
import org.thermohedge.building.OutdoorCurve;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.scenario.SignalKeys;
import org.thermohedge.time.Schedule;

/** An input's limits, and the equipment behind it. */
final class InputKeys {
  static final Section KEYS = new Section(EmitterKeys.KEYS);
  static final Key<String> NAME =
      KEYS.add("name", ModelParts.NAMED, "the input's column in the results").required();
  private static final Key<Double> MIN =
      KEYS.add("min", nonNegative(), "the least value").orElse(0.0);
  private static final Key<DocumentNode> MAX =
      KEYS.add("max", CurveKeys.CAPACITY.unread(), "the largest value")
          .unit("kW, unless kw_per_unit says otherwise")
          .required();
  private static final Key<OutdoorCurve> COP =
      KEYS.add("cop", CurveKeys.COP, "the heat per unit of energy bought; by default 1");
  private static final Key<Double> MIN_WHEN_ON =
      KEYS.add("min_when_on", nonNegative(), "the least value other than 0").orElse(0.0);
  private static final Key<Schedule<Double>> START_COST =
      KEYS.add("start_cost", SignalKeys.byTime(nonNegative()), "the price of starting")
          .unit("per start")
          .orElse(Schedule.constant(0.0));
  private static final Key<Double> MIN_RUN =
      KEYS.add("min_run_minutes", number(0, 1440), "the shortest run").orElse(0.0);
  private static final Key<Double> MIN_OFF =
      KEYS.add("min_off_minutes", number(0, 1440), "the shortest pause").orElse(0.0);
  private static final Key<Double> RUNNING_KW =
      KEYS.add("running_kw", nonNegative(), "the electricity whenever it runs, for fans and pumps")
          .unit("kW")
          .orElse(0.0);
  static final Key<String> MACHINE =
      KEYS.add("machine", ModelParts.NAMED, "a name; inputs with the same one share its capacity");
  private static final Key<Schedule<Double>> PRICE =
      KEYS.add("price", SignalKeys.byTime(number()), "the price of a fuel of its own")
          .unit("per kWh");
  private static final Key<Double> CO2 =
      KEYS.add("co2", number(0, 5), "the CO₂ of that fuel").unit("kg per kWh").orElse(0.0);

  private InputKeys() {}

  /**
   * Reads an input. Only one with an emitter asks where its heat goes.
   *
   * @param howToCool how this form of file marks an input as cooling
   */
  static Input read(
      DocumentNode input,
      String name,
      double kwPerUnit,
      String howToCool,
      Map<String, OutdoorCurve> machinesKw,
      Supplier<EmitterKeys.HeatedNode> heated) {
    for (String key : List.of(MIN.name(), MAX.name(), "kw_per_unit")) {
      if (input.get(key).isNumber() && input.get(key).number() < 0) {
        throw input
            .get(key)
            .refuse(
                "is negative, which would make cooling earn money. Give cooling an input of its"
                    + " own, from 0 up and with a positive kw_per_unit, and "
                    + howToCool
                    + ".");
      }
    }
    if (MAX.at(input).isMapping() && SignalKeys.PERIODS.isIn(MAX.at(input))) {
      throw MAX.at(input)
          .refuse(
              "is the machine's own capacity. Put a limit by time in the scenario, as a share of it: available: {"
                  + name
                  + ": {periods: [...], otherwise: 1}}.");
    }
    double min = MIN.in(input);
    OutdoorCurve capacity = capacity(MAX.in(input), min);
    OutdoorCurve cop = COP.ifIn(input).orElse(OutdoorCurve.constant(1));
    double minWhenOn = minWhenOn(input, min, capacity.largest());
    if (COP.isIn(input) && EmitterKeys.copFollowsFlow(input)) {
      throw COP.at(input)
          .refuse("stands beside cop_by_flow, which takes its place. Remove one of them.");
    }
    if (RUNNING_KW.in(input) > 0 && PRICE.isIn(input)) {
      throw RUNNING_KW
          .at(input)
          .refuse(
              "is electricity, but this input buys a fuel of its own. Add its fans and pumps to the scenario's base_load.");
    }
    Emitter emitter = EmitterKeys.read(input, Math.max(min, minWhenOn) * kwPerUnit, heated);
    String machine = MACHINE.ifIn(input).orElse(null);
    if (kwPerUnit == 0
        && (emitter != null || (machine != null && machinesKw.containsKey(machine)))) {
      throw input
          .get("kw_per_unit")
          .expected("above 0, since an emitter and a machine's capacity go by the heat in kW");
    }
    return new Input(
        name,
        min,
        capacity.largest(),
        kwPerUnit,
        new Datasheet(
            cop,
            capacity,
            minWhenOn,
            ofRuns(START_COST.at(input), highest(START_COST.in(input)), minWhenOn),
            ofRuns(MIN_RUN, input, minWhenOn),
            ofRuns(MIN_OFF, input, minWhenOn),
            machine,
            machine == null ? null : machinesKw.get(machine),
            fuel(input),
            ofRuns(RUNNING_KW, input, minWhenOn),
            emitter,
            schedules(input)));
  }

  private static Map<String, Schedule<Double>> schedules(DocumentNode input) {
    Map<String, Schedule<Double>> schedules = new TreeMap<>();
    for (Key<Schedule<Double>> key : List.of(PRICE, START_COST)) {
      key.ifIn(input)
          .filter(schedule -> !schedule.periods().isEmpty())
          .ifPresent(schedule -> schedules.put(key.name(), schedule));
    }
    return schedules;
  }

  private static double highest(Schedule<Double> schedule) {
    return schedule.values().reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  private static OutdoorCurve capacity(DocumentNode given, double min) {
    return CurveKeys.curve(
        given,
        MAX.type(),
        max -> {
          if (max.nonNegative() < min) {
            throw max.expected("at least min, which is " + DocumentNode.plain(min));
          }
          return max.number();
        });
  }

  private static double minWhenOn(DocumentNode input, double min, double max) {
    DocumentNode key = MIN_WHEN_ON.at(input);
    double least = MIN_WHEN_ON.in(input);
    if (least > max) {
      throw key.expected("at most max, which is " + DocumentNode.plain(max));
    }
    if (least > 0 && min > 0) {
      throw key.refuse(
          "lets the input be off, but its min above 0 says that it never is. Remove min.");
    }
    return least;
  }

  private static double ofRuns(Key<Double> key, DocumentNode input, double minWhenOn) {
    return ofRuns(key.at(input), key.in(input), minWhenOn);
  }

  private static double ofRuns(DocumentNode node, double value, double minWhenOn) {
    if (value > 0 && minWhenOn == 0) {
      throw node.refuse(
          "needs min_when_on, since an input that can run at next to nothing never has to stop. Give its least level; for one that is only on or off, that is its max.");
    }
    return value;
  }

  private static Datasheet.@Nullable Fuel fuel(DocumentNode input) {
    if (PRICE.isIn(input)) {
      return new Datasheet.Fuel(highest(PRICE.in(input)), CO2.in(input));
    }
    if (CO2.isIn(input)) {
      throw CO2.at(input)
          .refuse(
              "is for an input with a price of its own. Give it price too, or use the scenario's co2 for electricity.");
    }
    return null;
  }
}
