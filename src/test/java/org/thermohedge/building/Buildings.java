package org.thermohedge.building;

import static org.thermohedge.building.RcNetwork.GROUND;
import static org.thermohedge.building.RcNetwork.OUTDOOR;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Buildings and parts of them for tests. */
public final class Buildings {
  private Buildings() {}

  /** Names and capacities in turn. */
  public static Map<String, Double> nodes(Object... pairs) {
    Map<String, Double> nodes = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      nodes.put((String) pairs[i], (Double) pairs[i + 1]);
    }
    return nodes;
  }

  static Input input(String name) {
    return new Input(name, 0, 9, 1, OutdoorCurve.constant(1));
  }

  public static Input heater() {
    return input("heating");
  }

  static Input cooler() {
    return input("cooling");
  }

  static RcNetwork heavyHouse() {
    return new RcNetwork(nodes("room", 1.5, "floor", 12.0, "envelope", 15.0), 120)
        .link("room", "floor", 1.0)
        .link("room", "envelope", 0.8)
        .link("room", OUTDOOR, 0.07)
        .link("envelope", OUTDOOR, 0.15)
        .link("floor", GROUND, 0.03)
        .input(heater(), Map.of("floor", 1.0));
  }

  public static ThermalModel heavyHouse(int stepMinutes) {
    return heavyHouse().discretise(stepMinutes, List.of("room"));
  }
}
