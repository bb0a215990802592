package org.thermohedge.scenario.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.thermohedge.building.Input;
import org.thermohedge.building.RcNetwork;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.Limit;

/** A model file that gives an RC network. */
final class ModelNetwork {
  private static final int SHORTEST_STEP_MINUTES = 5;
  private static final int LONGEST_STEP_MINUTES = 60;
  private static final List<String> SURROUNDINGS = List.of(RcNetwork.OUTDOOR, RcNetwork.GROUND);
  private static final double SHARE_TOLERANCE = 0.011;

  /** Beside anything faster, rounding would eat the slow parts of the exponential. */
  private static final double SHORTEST_TIME_CONSTANT_HOURS = 1e-6;

  private final Map<String, Double> capacities = new LinkedHashMap<>();
  private final List<String> names;
  private final RcNetwork network;
  private final ModelParts parts = new ModelParts();

  private ModelNetwork(DocumentNode root) {
    List<DocumentNode> nodes = ModelParts.some(root.get("nodes"), Limit.STATES);
    names =
        ModelParts.distinctNames(
            nodes.stream().map(node -> node.allow("name", "capacity").get("name")).toList());
    for (int i = 0; i < nodes.size(); i++) {
      if (SURROUNDINGS.contains(names.get(i))) {
        throw nodes
            .get(i)
            .refuse(
                "cannot be named "
                    + names.get(i)
                    + ": links reach that without a node. Remove or rename it.");
      }
      capacities.put(names.get(i), nodes.get(i).get("capacity").positive());
    }
    network = new RcNetwork(capacities, root.get("floor_area").positive());
  }

  static ThermalModel read(DocumentNode root, OptionalInt askedStep) {
    root.allow(
        "step_minutes",
        "floor_area",
        "nodes",
        "links",
        "zones",
        "inputs",
        "solar",
        "gains",
        "steady_gains",
        "tanks");
    int stepMinutes = step(root, askedStep);
    ModelNetwork file = new ModelNetwork(root);
    List<String> zones = file.parts.zones(root.get("zones"), file.names, "a node");
    file.parts.tanks(root.get("tanks"), file.names, zones, "a node").forEach(file.network::tank);
    root.get("links").items().forEach(file::addLink);
    DocumentNode steady = root.get("steady_gains").allow(file.names);
    steady.keys().forEach(node -> file.network.steadyGain(node, steady.get(node).number()));
    ModelParts.some(root.get("inputs"), Limit.INPUTS).forEach(file::addInput);
    file.parts.checkMachines();
    file.amounts(root.get("solar")).forEach(file.network::sunshine);
    if (root.get("gains").isPresent()) {
      file.shares(root.get("gains")).forEach(file.network::gains);
    }
    return file.network.discretise(stepMinutes, zones);
  }

  private static int step(DocumentNode root, OptionalInt asked) {
    int own =
        root.get("step_minutes")
            .optional(step -> step.integer(SHORTEST_STEP_MINUTES, LONGEST_STEP_MINUTES))
            .orElse(LONGEST_STEP_MINUTES);
    int step = asked.orElse(own);
    if (step < SHORTEST_STEP_MINUTES || step > LONGEST_STEP_MINUTES) {
      throw root.refuse(
          "is an RC network, which runs in steps of 5 to 60 minutes, not "
              + step
              + ". Change the scenario's step_minutes.");
    }
    return step;
  }

  private void addLink(DocumentNode link) {
    link.allow("between", "conductance");
    List<String> known = new ArrayList<>(names);
    known.addAll(SURROUNDINGS);
    DocumentNode between = link.get("between");
    List<String> ends =
        between.items().stream().map(end -> ModelParts.oneOf(end, known, "a node")).toList();
    if (ends.size() != 2 || ends.get(0).equals(ends.get(1)) || SURROUNDINGS.containsAll(ends)) {
      throw between.refuse("must name two different nodes, or a node and outdoor or ground.");
    }
    double conductance = link.get("conductance").nonNegative();
    for (String end : ends) {
      if (capacities.getOrDefault(end, Double.POSITIVE_INFINITY)
          < conductance * SHORTEST_TIME_CONSTANT_HOURS) {
        throw link.refuse(
            "would empty \""
                + end
                + "\" within milliseconds. Check the units: capacity is in kWh/K and"
                + " conductance in kW/K.");
      }
    }
    network.link(ends.get(0), ends.get(1), conductance);
  }

  private void addInput(DocumentNode item) {
    item.allow(ModelParts.inputKeysAnd("heats", "cools"));
    boolean cools = item.get("cools").isPresent();
    if (cools == item.get("heats").isPresent()) {
      throw item.refuse(
          "needs either heats or cools, such as heats: "
              + names.get(0)
              + ". A unit that does both is two inputs.");
    }
    double kwPerUnit = item.get("kw_per_unit").optional(DocumentNode::number).orElse(1.0);
    Input input = parts.input(item, kwPerUnit, "cools in place of heats");
    if (kwPerUnit == 0) {
      throw item.get("kw_per_unit").expected("a number above 0");
    }
    Map<String, Double> shares = shares(item.get(cools ? "cools" : "heats"));
    shares.replaceAll((node, share) -> cools ? -share : share);
    network.input(input, shares);
  }

  /** One node's name, or shares by node. */
  private Map<String, Double> shares(DocumentNode node) {
    if (node.isList()) {
      throw node.expected("a node, or shares by node such as {room: 0.3, floor: 0.7}");
    }
    if (!node.isMapping()) {
      return new LinkedHashMap<>(Map.of(ModelParts.oneOf(node, names, "a node"), 1.0));
    }
    Map<String, Double> shares = amounts(node);
    double sum = shares.values().stream().mapToDouble(share -> share).sum();
    if (Math.abs(sum - 1) > SHARE_TOLERANCE) {
      throw node.refuse("has shares that sum to " + (float) sum + ". Make them sum to 1.");
    }
    // Three times 0.33 still delivers all the heat.
    shares.replaceAll((name, share) -> share / sum);
    return shares;
  }

  /** The numbers above 0, by node. */
  private Map<String, Double> amounts(DocumentNode node) {
    Map<String, Double> amounts = new LinkedHashMap<>();
    for (String name : node.allow(names).keys()) {
      if (node.get(name).nonNegative() > 0) {
        amounts.put(name, node.get(name).number());
      }
    }
    return amounts;
  }
}
