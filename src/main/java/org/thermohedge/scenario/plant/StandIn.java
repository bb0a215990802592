package org.thermohedge.scenario.plant;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thermohedge.document.Document;
import org.thermohedge.document.DocumentNode;

/** A building for the first run of a plant, before {@code identify} has made a real model of it. */
final class StandIn {
  /** The inputs at full power are taken to hold a zone so far from the outdoor temperature. */
  private static final double DESIGN_KELVIN = 30;

  private static final double TIME_CONSTANT_HOURS = 50;

  private StandIn() {}

  static DocumentNode of(DocumentNode bindings) {
    List<String> zones = WiringKeys.ZONES.in(bindings).keys();
    DocumentNode inputs = WiringKeys.INPUTS.in(bindings);
    ObjectNode model = new ObjectMapper().createObjectNode().put("floor_area", 100);
    zones.forEach(model.withArrayProperty("zones")::add);
    Map<String, Double> largestKw = new HashMap<>();
    for (String name : inputs.keys()) {
      Binding input = new Binding(inputs.get(name));
      double max = Binding.MAX.in(input.keys(), "the scenario has no building");
      String zone = input.zone(zones);
      boolean cools = Binding.COOLS.in(input.keys());
      ObjectNode keys =
          model
              .withArrayProperty("inputs")
              .addObject()
              .put("name", name)
              .put(cools ? "cools" : "heats", zone)
              .put("max", max);
      if (input.has(Binding.FLOW)) {
        keys.put(
            "emitter",
            Binding.EMITTER.in(
                input.keys(), "the scenario has no building to take the flow temperature from"));
      }
      largestKw.merge(zone, max, Math::max);
    }
    for (String zone : zones) {
      double conductance = largestKw.getOrDefault(zone, 1.0) / DESIGN_KELVIN;
      model
          .withArrayProperty("nodes")
          .addObject()
          .put("name", zone)
          .put("capacity", conductance * TIME_CONSTANT_HOURS);
      ObjectNode link =
          model.withArrayProperty("links").addObject().put("conductance", conductance);
      link.putArray("between").add(zone).add("outdoor");
    }
    return Document.value(model.toString(), bindings.where());
  }
}
