package org.thermohedge.scenario.model;

import static org.thermohedge.document.ValueType.choice;
import static org.thermohedge.document.ValueType.listOf;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.oneOrMore;
import static org.thermohedge.document.ValueType.section;
import static org.thermohedge.document.ValueType.text;
import static org.thermohedge.document.ValueType.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.Dynamics;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.input.Limit;

/** A model file that gives Φ, Γu, Γw and Γv. */
final class ModelMatrices {

  private static final String PER_STATE = "one for each state";

  private static final Section INPUT = new Section(InputKeys.KEYS);
  private static final Key<Double> KW_PER_UNIT =
      INPUT
          .add("kw_per_unit", number().with("minimum", 0), "the heat that one unit adds or removes")
          .unit("kW")
          .required();
  private static final Key<List<DocumentNode>> SERVES =
      INPUT.add("serves", oneOrMore(text().unread()), "the zones that it is meant for");

  private static final Key<DocumentNode> NODE =
      INPUT.add("node", text().unread(), "the state that its emitter heats or cools");
  private static final ValueType<DocumentNode> MATRIX =
      listOf(listOf(number()))
          .as("a list with a row for each state", rows -> rows)
          .shared("matrix");
  static final Section KEYS = new Section(ModelParts.KEYS);
  private static final Key<Integer> STEP =
      KEYS.add("step_minutes", whole(1, 1440), "the step that the matrices are for").required();
  static final Key<List<DocumentNode>> STATES =
      KEYS.add("states", ModelParts.NAMES, "the names of the states").required();
  private static final Key<List<DocumentNode>> INPUTS =
      KEYS.add("inputs", ModelParts.some(section(INPUT), Limit.INPUTS), "what controllers set")
          .required();
  private static final Key<DocumentNode> DISTURBANCES =
      KEYS.add("disturbances", listOf(choice(Disturbance.class)).unread(), "the columns of gamma_w")
          .required();
  static final Key<DocumentNode> PHI =
      KEYS.add("phi", MATRIX, "the effect of the state").required();
  private static final Key<DocumentNode> GAMMA_U =
      KEYS.add("gamma_u", MATRIX, "the effect of the inputs").required();
  private static final Key<DocumentNode> GAMMA_W =
      KEYS.add("gamma_w", MATRIX, "the effect of the disturbances").required();
  private static final Key<DocumentNode> GAMMA_V =
      KEYS.add("gamma_v", MATRIX, "the effect of the outdoor forecast's error");
  private static final Key<DocumentNode> GAMMA_DRAWS =
      KEYS.add("gamma_draws", MATRIX, "the effect of a kW drawn from each tank");

  private ModelMatrices() {}

  static ThermalModel read(DocumentNode root, OptionalInt askedStep) {
    KEYS.check(root);
    int stepMinutes = step(root, askedStep);
    List<String> states = ModelParts.distinctNames(STATES.in(root));
    ModelParts parts = new ModelParts(root);
    List<String> zones = new ArrayList<>(parts.zones(root, states, "a state"));
    List<String> tanks = parts.tanks(root, states, zones, "a state");
    zones.addAll(tanks);
    List<Input> inputs = new ArrayList<>();
    Map<String, Set<String>> served = new HashMap<>();
    for (DocumentNode item : INPUTS.in(root)) {

      Input input =
          parts.input(
              item,
              KW_PER_UNIT.in(item),
              "a negative column in gamma_u",
              () ->
                  heatedNode(
                      item,
                      column(gammaU(root, states.size(), INPUTS.in(root).size()), inputs.size()),
                      states,
                      tanks));
      inputs.add(input);
      if (SERVES.isIn(item)) {
        served.put(input.name(), served(SERVES.in(item), zones));
      }
    }
    parts.checkMachines();
    return new ThermalModel(
        dynamics(root, stepMinutes, states.size(), inputs.size(), tanks.size()),
        ModelParts.FLOOR_AREA.in(root),
        states,
        zones,
        inputs,
        served);
  }

  private static int step(DocumentNode root, OptionalInt asked) {
    int own = STEP.in(root);
    if (asked.orElse(own) != own) {
      throw STEP.at(root)
          .refuse(
              "is "
                  + own
                  + ", but the scenario runs in steps of "
                  + asked.orElse(own)
                  + " minutes, and matrices hold only for their own step. Set the scenario's"
                  + " step_minutes to "
                  + own
                  + ", or give the model as an RC network, which runs at any step.");
    }
    return own;
  }

  private static Set<String> served(List<DocumentNode> items, List<String> zones) {
    return Set.copyOf(items.stream().map(z -> ModelParts.oneOf(z, zones, "a zone")).toList());
  }

  private static double[][] gammaU(DocumentNode root, int states, int inputs) {
    return GAMMA_U.in(root).matrix(states, PER_STATE, inputs, "one for each input");
  }

  /**
   * The state that the input names, or else the one that it moves at least twice as far as any
   * other.
   */
  private static EmitterKeys.HeatedNode heatedNode(
      DocumentNode item, double[] effects, List<String> states, List<String> tanks) {
    int[] clear =
        IntStream.range(0, effects.length)
            .filter(
                state ->
                    IntStream.range(0, effects.length)
                        .allMatch(
                            other ->
                                other == state
                                    || Math.abs(effects[state]) > 2 * Math.abs(effects[other])))
            .toArray();
    int node =
        clear.length == 1 && !NODE.isIn(item)
            ? clear[0]
            : states.indexOf(
                ModelParts.oneOf(
                    NODE.in(
                        item,
                        "it has an emitter, and gamma_u does not show which state that heats"),
                    states,
                    "a state"));
    double[] shares = new double[effects.length];
    shares[node] = 1;
    return new EmitterKeys.HeatedNode(shares, effects[node] < 0, tanks.contains(states.get(node)));
  }

  private static Dynamics dynamics(
      DocumentNode root, int stepMinutes, int states, int inputs, int tanks) {
    List<Disturbance> disturbances = disturbances(DISTURBANCES.in(root));
    double[][] phi = PHI.in(root).matrix(states, PER_STATE, states, PER_STATE);
    double[][] gammaU = gammaU(root, states, inputs);
    double[][] gammaW =
        GAMMA_W.in(root).matrix(states, PER_STATE, disturbances.size(), "one for each disturbance");
    double[] gammaV =
        GAMMA_V
            .at(root)
            .optional(v -> column(v.matrix(states, PER_STATE, 1, "for the outdoor error"), 0))
            .orElseGet(() -> column(gammaW, disturbances.indexOf(Disturbance.OUTDOOR)));

    double[][] gammaDraws =
        tanks == 0 && !GAMMA_DRAWS.isIn(root)
            ? new double[states][0]
            : GAMMA_DRAWS
                .in(root, "the model has tanks")
                .matrix(states, PER_STATE, tanks, "one for each tank");
    return new Dynamics(
        stepMinutes,
        phi,
        gammaU,
        disturbances,
        gammaW,
        gammaV,
        IntStream.range(0, tanks).mapToObj(tank -> column(gammaDraws, tank)).toList(),
        new double[states]);
  }

  private static List<Disturbance> disturbances(DocumentNode list) {
    List<Disturbance> found = new ArrayList<>();
    for (DocumentNode item : list.items()) {
      if (found.contains(item.choice(Disturbance.class))) {
        throw item.refuse("repeats \"" + item.text() + "\". Each may be there only once.");
      }
      found.add(item.choice(Disturbance.class));
    }
    if (!found.contains(Disturbance.OUTDOOR)) {
      throw list.refuse("must include outdoor. Add it, with its column in gamma_w.");
    }
    return found;
  }

  private static double[] column(double[][] matrix, int column) {
    return Arrays.stream(matrix).mapToDouble(row -> row[column]).toArray();
  }
}
