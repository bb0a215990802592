package org.thermohedge.cli.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.thermohedge.building.Input;
import org.thermohedge.ccg.Solution;
import org.thermohedge.cli.terminal.Json;
import org.thermohedge.cli.terminal.TextTable;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.control.Prediction;
import org.thermohedge.input.Digits;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Setup;

/** One step's plan as JSON, or as a table. */
public final class PlanOutput {
  private final String controller;
  private final Setup setup;
  private final Plan plan;
  private final Outlook outlook;
  private final List<String> inputs;
  private final List<String> zones;
  private final double[] expected;

  public PlanOutput(String controller, Setup setup, Decision decision) {
    this.controller = controller;
    this.setup = setup;
    plan = decision.plan();
    outlook = decision.outlook();
    inputs = setup.model().inputs().stream().map(Input::name).toList();
    zones = setup.model().zones();
    expected = Prediction.of(setup.model(), decision.estimate(), outlook.forecast(), plan.moves());
  }

  ObjectNode json() {
    Solution solution = plan.solution();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("controller", controller).put("time", time(0));
    json.put("status", solution == null ? null : solution.status().label());
    json.put("objective", solution == null ? null : Json.finite(solution.bounds().upper()));
    json.put("lower_bound", solution == null ? null : Json.finite(solution.bounds().lower()));
    json.put("gap", solution == null ? null : Json.finite(solution.bounds().gap()));
    json.put("iterations", solution == null ? null : Integer.valueOf(solution.iterations()));
    json.put("source", plan.source().name().toLowerCase(Locale.ROOT));
    json.set("first_move", named(inputs, plan.firstMove()));
    ArrayNode steps = json.putArray("steps");
    for (int step = 0; step < plan.moves().size(); step++) {
      ObjectNode row = steps.addObject().put("time", time(step)).put("until", time(step + 1));
      row.put("forecast", outlook.forecast().get(step).outdoor())
          .put("price", outlook.pricePerKwh()[step]);
      row.set("inputs", named(inputs, plan.moves().get(step)));
      row.set("zones", named(zones, zonesAfter(step)));
    }
    return json;
  }

  public void print(PrintWriter out) {
    Solution solution = plan.solution();
    if (solution != null) {
      out.printf(
          Locale.ROOT,
          "%s: objective %.6f, gap %.1e, %d iterations%n",
          solution.status().label(),
          solution.bounds().upper(),
          solution.bounds().gap(),
          solution.iterations());
    }
    List<String> header = new ArrayList<>(List.of("time", "forecast", "price"));
    header.addAll(inputs);
    header.addAll(zones);
    TextTable table = new TextTable(header);
    for (int step = 0; step < plan.moves().size(); step++) {
      List<String> row = new ArrayList<>(List.of(time(step)));
      row.add(Digits.fixed(outlook.forecast().get(step).outdoor(), 1));
      row.add(Digits.fixed(outlook.pricePerKwh()[step], 3));
      Arrays.stream(plan.moves().get(step)).forEach(value -> row.add(Digits.fixed(value, 3)));
      Arrays.stream(zonesAfter(step)).forEach(value -> row.add(Digits.fixed(value, 2)));
      table.add(row);
    }
    table.print(out);
  }

  private double[] zonesAfter(int step) {
    return Arrays.copyOfRange(expected, step * zones.size(), (step + 1) * zones.size());
  }

  private String time(int step) {
    return setup.local(outlook.now().plus(setup.period().step().multipliedBy(step))).toString();
  }

  private static ObjectNode named(List<String> names, double[] values) {
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    for (int i = 0; i < values.length; i++) {
      object.put(names.get(i), values[i]);
    }
    return object;
  }
}
