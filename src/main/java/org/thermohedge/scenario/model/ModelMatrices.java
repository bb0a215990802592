package org.thermohedge.scenario.model;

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
import org.thermohedge.input.Limit;

/** A model file that gives Φ, Γu, Γw and Γv. */
final class ModelMatrices {
  private static final int LONGEST_STEP_MINUTES = 1440;
  private static final String PER_STATE = "one for each state";

  private ModelMatrices() {}

  static ThermalModel read(DocumentNode root, OptionalInt askedStep) {
    root.allow(
        "step_minutes",
        "floor_area",
        "states",
        "zones",
        "inputs",
        "disturbances",
        "phi",
        "gamma_u",
        "gamma_w",
        "gamma_v",
        "tanks",
        "gamma_draws");
    int stepMinutes = step(root.get("step_minutes"), askedStep);
    List<String> states =
        ModelParts.distinctNames(ModelParts.some(root.get("states"), Limit.STATES));
    ModelParts parts = new ModelParts();
    List<String> zones = new ArrayList<>(parts.zones(root.get("zones"), states, "a state"));
    List<String> tanks = parts.tanks(root.get("tanks"), states, zones, "a state");
    zones.addAll(tanks);
    List<Input> inputs = new ArrayList<>();
    Map<String, Set<String>> served = new HashMap<>();
    for (DocumentNode item : ModelParts.some(root.get("inputs"), Limit.INPUTS)) {
      item.allow(ModelParts.inputKeysAnd("serves"));
      Input input =
          parts.input(item, item.get("kw_per_unit").number(), "a negative column in gamma_u");
      inputs.add(input);
      if (item.get("serves").isPresent()) {
        served.put(input.name(), served(item.get("serves"), zones));
      }
    }
    parts.checkMachines();
    return new ThermalModel(
        dynamics(root, stepMinutes, states.size(), inputs.size(), tanks.size()),
        root.get("floor_area").positive(),
        states,
        zones,
        inputs,
        served);
  }

  private static int step(DocumentNode node, OptionalInt asked) {
    int own = node.integer(1, LONGEST_STEP_MINUTES);
    if (asked.orElse(own) != own) {
      throw node.refuse(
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

  private static Set<String> served(DocumentNode node, List<String> zones) {
    List<DocumentNode> items = node.isList() ? node.items() : List.of(node);
    return Set.copyOf(items.stream().map(z -> ModelParts.oneOf(z, zones, "a zone")).toList());
  }

  private static Dynamics dynamics(
      DocumentNode root, int stepMinutes, int states, int inputs, int tanks) {
    List<Disturbance> disturbances = disturbances(root.get("disturbances"));
    double[][] phi = root.get("phi").matrix(states, PER_STATE, states, PER_STATE);
    double[][] gammaU = root.get("gamma_u").matrix(states, PER_STATE, inputs, "one for each input");
    double[][] gammaW =
        root.get("gamma_w")
            .matrix(states, PER_STATE, disturbances.size(), "one for each disturbance");
    double[] gammaV =
        root.get("gamma_v")
            .optional(v -> column(v.matrix(states, PER_STATE, 1, "for the outdoor error"), 0))
            .orElseGet(() -> column(gammaW, disturbances.indexOf(Disturbance.OUTDOOR)));
    DocumentNode draws = root.get("gamma_draws");
    double[][] gammaDraws =
        tanks == 0 && !draws.isPresent()
            ? new double[states][0]
            : draws.matrix(states, PER_STATE, tanks, "one for each tank");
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
