package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.number;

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
import org.thermohedge.time.Signal;

/**
 * The scenario's {@code tanks}: the limits of each store in the building, and the heat drawn from
 * it.
 */
record TankKeys(List<Band> limits, List<Signal> drawsKw) {
  private static final double HOTTEST_WATER_CELSIUS = 100;

  static final Section KEYS = new Section();
  private static final Key<Double> MIN =
      KEYS.add("min", number(0, HOTTEST_WATER_CELSIUS), "the tank's lower limit")
          .unit("°C")
          .required();
  private static final Key<Double> MAX =
      KEYS.add("max", number(0, HOTTEST_WATER_CELSIUS), "the tank's upper limit")
          .unit("°C")
          .required();
  private static final Key<DocumentNode> DRAWS =
      KEYS.add("draws", SignalKeys.SIGNAL, "the heat that is drawn from it").unit("kW");

  static TankKeys read(DocumentNode tanks, ThermalModel model, ScenarioScope scope) {
    if (tanks.isPresent() && model.tanks().isEmpty()) {
      throw tanks.refuse(
          "is given, but the building has no tank. Name the tank's node under tanks in the model file too.");
    }
    tanks.allow(model.tanks());
    List<Band> limits = new ArrayList<>();
    List<Signal> drawsKw = new ArrayList<>();
    for (String name : model.tanks()) {
      DocumentNode tank = tanks.get(name);
      if (!tank.isMapping()) {
        throw tank.expected("the tank's limits and draws, such as {min: 45, max: 60, draws: 0.3}");
      }
      Band band = new Band(MIN.in(KEYS.check(tank)), MAX.in(tank));
      if (band.min() > band.max()) {
        throw MAX.at(tank).expected("at least its min, " + DocumentNode.plain(band.min()));
      }
      limits.add(band);
      drawsKw.add(SignalKeys.power(DRAWS.at(tank), "tanks." + name + ".draws", scope));
    }
    return new TankKeys(List.copyOf(limits), List.copyOf(drawsKw));
  }

  /** Each step's limits of the rooms, and then of the tanks. */
  List<List<Band>> after(List<List<Band>> rooms) {
    if (limits.isEmpty()) {
      return rooms;
    }
    Map<List<Band>, List<Band>> distinct = new HashMap<>();
    return rooms.stream()
        .map(
            step ->
                distinct.computeIfAbsent(
                    step, own -> Stream.concat(own.stream(), limits.stream()).toList()))
        .toList();
  }
}
