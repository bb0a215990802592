package org.thermohedge.scenario.model;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.byName;
import static org.thermohedge.document.ValueType.listOf;
import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.positive;
import static org.thermohedge.document.ValueType.section;
import static org.thermohedge.document.ValueType.text;
import static org.thermohedge.document.ValueType.whole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.thermohedge.building.Input;
import org.thermohedge.building.RcNetwork;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.input.Limit;

/** A model file that gives an RC network. */
final class ModelNetwork {
  private static final int SHORTEST_STEP_MINUTES = 5;
  private static final int LONGEST_STEP_MINUTES = 60;
  private static final List<String> SURROUNDINGS = List.of(RcNetwork.OUTDOOR, RcNetwork.GROUND);
  private static final double SHARE_TOLERANCE = 0.011;

  /** Beside anything faster, rounding would eat the slow parts of the exponential. */
  private static final double SHORTEST_TIME_CONSTANT_HOURS = 1e-6;

  private static final Section NODE = new Section();
  private static final Key<DocumentNode> NAME =
      NODE.add("name", ModelParts.NAMED.unread(), "the node's name").required();
  private static final Key<Double> CAPACITY =
      NODE.add("capacity", positive(), "the heat capacity").unit("kWh/K").required();

  private static final Section LINK = new Section();
  private static final Key<DocumentNode> BETWEEN =
      LINK.add(
              "between",
              listOf(text()).with("minItems", 2).with("maxItems", 2).unread(),
              "two nodes, or a node and outdoor or ground")
          .required();
  private static final Key<Double> CONDUCTANCE =
      LINK.add("conductance", nonNegative(), "the heat flow for each kelvin")
          .unit("kW/K")
          .required();

  private static final ValueType<DocumentNode> SHARES =
      anyOf(text(), byName(nonNegative()))
          .as("a node, or shares by node such as {room: 0.3, floor: 0.7}", node -> node)
          .shared("shares");
  private static final Section INPUT = new Section(InputKeys.KEYS);
  private static final Key<Double> KW_PER_UNIT =
      INPUT
          .add(
              "kw_per_unit",
              number().with("exclusiveMinimum", 0),
              "the heat that one unit adds or removes")
          .unit("kW")
          .orElse(1.0);
  private static final Key<DocumentNode> HEATS =
      INPUT.add("heats", SHARES, "the node that it heats, or shares by node");
  private static final Key<DocumentNode> COOLS =
      INPUT.add("cools", SHARES, "the node that it cools, or shares by node");

  static final Section KEYS = new Section(ModelParts.KEYS);
  private static final Key<Integer> STEP =
      KEYS.add(
              "step_minutes",
              whole(SHORTEST_STEP_MINUTES, LONGEST_STEP_MINUTES),
              "the step, unless the scenario gives one")
          .orElse(60);
  static final Key<List<DocumentNode>> NODES =
      KEYS.add("nodes", ModelParts.some(section(NODE), Limit.STATES), "the parts that store heat")
          .required();
  static final Key<List<DocumentNode>> LINKS =
      KEYS.add("links", listOf(section(LINK)), "the paths of heat").required();
  private static final Key<List<DocumentNode>> INPUTS =
      KEYS.add("inputs", ModelParts.some(section(INPUT), Limit.INPUTS), "what controllers set")
          .required();
  private static final Key<DocumentNode> SOLAR =
      KEYS.add("solar", byName(nonNegative()), "by node, the area of sunshine that it takes in")
          .unit("m²");
  private static final Key<DocumentNode> GAINS =
      KEYS.add("gains", SHARES, "the node that internal gains enter, or shares by node");
  private static final Key<DocumentNode> STEADY_GAINS =
      KEYS.add("steady_gains", byName(number()), "by node, the heat that enters at all times")
          .unit("kW");
  static final Key<DocumentNode> SCHEDULED_GAINS =
      KEYS.add("scheduled_gains", section(ScheduledGainKeys.KEYS), "heat that enters by the clock");
  private static final Key<DocumentNode> FIT =
      KEYS.add("fit", section(FitKeys.KEYS), "what identify found of the model's log");

  private final Map<String, Double> capacities = new LinkedHashMap<>();
  private final List<String> names;
  private final RcNetwork network;
  private final ModelParts parts;
  private final List<String> tanks = new ArrayList<>();

  private ModelNetwork(DocumentNode root) {
    parts = new ModelParts(root);
    List<DocumentNode> nodes = NODES.in(root);
    names = ModelParts.distinctNames(nodes.stream().map(NAME::in).toList());
    for (int i = 0; i < nodes.size(); i++) {
      if (SURROUNDINGS.contains(names.get(i))) {
        throw nodes
            .get(i)
            .refuse(
                "cannot be named "
                    + names.get(i)
                    + ": links reach that without a node. Remove or rename it.");
      }
      capacities.put(names.get(i), CAPACITY.in(nodes.get(i)));
    }
    network = new RcNetwork(capacities, ModelParts.FLOOR_AREA.in(root));
  }

  static ThermalModel read(DocumentNode root, OptionalInt askedStep) {
    KEYS.check(root);
    int stepMinutes = step(root, askedStep);
    ModelNetwork file = new ModelNetwork(root);
    List<String> zones = file.parts.zones(root, file.names, "a node");
    file.tanks.addAll(file.parts.tanks(root, file.names, zones, "a node"));
    file.tanks.forEach(file.network::tank);
    LINKS.in(root).forEach(file::addLink);
    DocumentNode steady = STEADY_GAINS.at(root).allow(file.names);
    steady.keys().forEach(node -> file.network.steadyGain(node, steady.get(node).number()));
    INPUTS.in(root).forEach(file::addInput);
    file.parts.checkMachines();
    file.amounts(SOLAR.at(root)).forEach(file.network::sunshine);
    if (GAINS.isIn(root)) {
      file.shares(GAINS.at(root)).forEach(file.network::gains);
    }
    ScheduledGainKeys.read(SCHEDULED_GAINS.at(root), file.names)
        .forEach(file.network::scheduledGain);
    ThermalModel model = file.network.discretise(stepMinutes, zones);
    return FIT.ifIn(root).map(FitKeys::read).map(model::fittedAs).orElse(model);
  }

  private static int step(DocumentNode root, OptionalInt asked) {
    int step = asked.orElse(STEP.in(root));
    if (step < SHORTEST_STEP_MINUTES || step > LONGEST_STEP_MINUTES) {
      throw root.refuse(
          "is an RC network, which runs in steps of 5 to 60 minutes, not "
              + step
              + ". Change the scenario's step_minutes.");
    }
    return step;
  }

  private void addLink(DocumentNode link) {

    List<String> known = new ArrayList<>(names);
    known.addAll(SURROUNDINGS);
    DocumentNode between = BETWEEN.in(link);
    List<String> ends =
        between.items().stream().map(end -> ModelParts.oneOf(end, known, "a node")).toList();
    if (ends.size() != 2 || ends.get(0).equals(ends.get(1)) || SURROUNDINGS.containsAll(ends)) {
      throw between.refuse("must name two different nodes, or a node and outdoor or ground.");
    }
    double conductance = CONDUCTANCE.in(link);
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

    boolean cools = COOLS.isIn(item);
    if (cools == HEATS.isIn(item)) {
      throw item.refuse(
          "needs either heats or cools, such as heats: "
              + names.get(0)
              + ". A unit that does both is two inputs.");
    }
    double kwPerUnit = KW_PER_UNIT.in(item);
    Input input =
        parts.input(
            item,
            kwPerUnit,
            "cools in place of heats",
            () -> heatedNode(shares((cools ? COOLS : HEATS).at(item)), cools));
    if (kwPerUnit == 0) {
      throw KW_PER_UNIT.at(item).expected("a number above 0");
    }
    Map<String, Double> shares = shares((cools ? COOLS : HEATS).in(item));
    shares.replaceAll((node, share) -> cools ? -share : share);
    network.input(input, shares);
  }

  private EmitterKeys.HeatedNode heatedNode(Map<String, Double> shares, boolean cools) {
    return new EmitterKeys.HeatedNode(
        names.stream().mapToDouble(name -> shares.getOrDefault(name, 0.0)).toArray(),
        cools,
        tanks.containsAll(shares.keySet()));
  }

  /** One node's name, or shares by node. */
  private Map<String, Double> shares(DocumentNode node) {
    if (node.isList()) {
      throw node.expected(SHARES);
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
