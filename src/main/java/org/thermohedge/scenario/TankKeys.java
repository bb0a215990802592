package org.thermohedge.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.time.Signal;

/**
 * The scenario's {@code tanks}: the limits of each store in the building, and the heat drawn from
 * it.
 */
record TankKeys(List<Band> limits, List<Signal> drawsKw) {
  private static final double HOTTEST_WATER_CELSIUS = 100;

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
      tank.allow("min", "max", "draws");
      double min = tank.get("min").number(0, HOTTEST_WATER_CELSIUS);
      limits.add(new Band(min, tank.get("max").number(min, HOTTEST_WATER_CELSIUS)));
      drawsKw.add(SignalKeys.power(tank.get("draws"), "tanks." + name + ".draws", scope));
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
