package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.number;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.time.Schedule;
import org.thermohedge.time.Signal;

/**
 * The scenario's {@code tanks}: the limits of each store in the building, and the heat drawn from
 * it.
 */
record TankKeys(List<ComfortKeys.BandByTime> limits, List<Signal> drawsKw, ScenarioScope scope) {
  private static final ValueType<Schedule<Double>> CELSIUS =
      SignalKeys.byTime(number(0, 100), true);

  static final Section KEYS = new Section();
  private static final Key<Schedule<Double>> MIN =
      KEYS.add("min", CELSIUS, "the tank's lower limit").unit("°C").required();
  private static final Key<Schedule<Double>> MAX =
      KEYS.add("max", CELSIUS, "the tank's upper limit").unit("°C").required();
  private static final Key<DocumentNode> DRAWS =
      KEYS.add("draws", SignalKeys.SIGNAL, "the heat that is drawn from it").unit("kW");

  static TankKeys read(DocumentNode tanks, ThermalModel model, ScenarioScope scope) {
    if (tanks.isPresent() && model.tanks().isEmpty()) {
      throw tanks.refuse(
          "is given, but the building has no tank. Name the tank's node under tanks in the model file too.");
    }
    tanks.allow(model.tanks());
    List<ComfortKeys.BandByTime> limits = new ArrayList<>();
    List<Signal> drawsKw = new ArrayList<>();
    for (String name : model.tanks()) {
      DocumentNode tank = tanks.get(name);
      if (!tank.isMapping()) {
        throw tank.expected("the tank's limits and draws, such as {min: 45, max: 60, draws: 0.3}");
      }
      limits.add(new ComfortKeys.BandByTime(MIN.in(KEYS.check(tank)), MAX.in(tank), MAX.at(tank)));
      drawsKw.add(SignalKeys.power(DRAWS.at(tank), "tanks." + name + ".draws", scope));
    }
    return new TankKeys(List.copyOf(limits), List.copyOf(drawsKw), scope);
  }

  /** Each step's limits of the rooms, and then of the tanks. */
  List<List<Band>> after(List<List<Band>> rooms) {
    if (limits.isEmpty()) {
      return rooms;
    }
    Map<List<Band>, List<Band>> distinct = new HashMap<>();
    List<List<Band>> all = new ArrayList<>(rooms.size());
    for (List<Band> step : rooms) {
      Instant end = scope.period().at(all.size() + 1);
      List<Band> zones =
          Stream.concat(step.stream(), limits.stream().map(tank -> tank.at(end, scope.timezone())))
              .toList();
      all.add(distinct.computeIfAbsent(zones, own -> own));
    }
    return all;
  }
}
