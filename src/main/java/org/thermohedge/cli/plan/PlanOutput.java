package org.thermohedge.cli.plan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.thermohedge.building.Emitter;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.Input;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Solution;
import org.thermohedge.cli.terminal.Json;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.control.Prediction;
import org.thermohedge.control.equipment.Battery;
import org.thermohedge.control.equipment.GridConnection;
import org.thermohedge.control.equipment.Operation;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Setup;

/** One step's plan as JSON, or as a table. */
public final class PlanOutput {
  private final String controller;
  private final Setup setup;
  private final Estimate estimate;
  private final Plan plan;
  private final Outlook outlook;
  private final List<String> inputs;
  private final List<String> zones;
  private final double[] expected;

  /** For each step, the flow temperature of each input that has an emitter. */
  private final List<Map<String, Double>> flows = new ArrayList<>();

  /** For each step, the columns of a battery and the grid; none where the site has neither. */
  private final List<Map<Detail, Double>> site;

  public PlanOutput(String controller, Setup setup, Decision decision) {
    this.controller = controller;
    this.setup = setup;
    estimate = decision.estimate();
    plan = decision.plan();
    outlook = decision.outlook();
    inputs = setup.model().inputs().stream().map(Input::name).toList();
    zones = setup.model().zones();
    expected = Prediction.of(setup.model(), decision.estimate(), outlook.forecast(), plan.moves());
    findFlows(setup.model());
    site =
        setup.surroundings().equipment().isEmpty()
            ? Collections.nCopies(plan.moves().size(), Map.of())
            : decision.expectedOperations(setup.model()).stream()
                .map(PlanOutput::siteColumns)
                .toList();
  }

  private void findFlows(ThermalModel model) {
    double[] state = estimate.state();
    for (int step = 0; step < plan.moves().size(); step++) {
      double[] move = plan.moves().get(step);
      double[] levelled = new Estimate(state, estimate.zoneOffsets()).levelled();
      Map<String, Double> byInput = new LinkedHashMap<>();
      for (int i = 0; i < move.length; i++) {
        Input input = model.inputs().get(i);
        Emitter emitter = input.datasheet().emitter();
        if (emitter != null) {
          byInput.put(
              input.name(),
              emitter.flowCelsius(move[i] * input.kwPerUnit(), emitter.nodeCelsius(levelled)));
        }
      }
      flows.add(byInput);
      state = model.advance(state, move, outlook.forecast().get(step));
    }
  }

  /** How far a step's flows lie above the heating curves, for the inputs that have one. */
  private Map<String, Double> offsets(int step) {
    Map<String, Double> byInput = new LinkedHashMap<>();
    for (Input input : setup.model().inputs()) {
      Emitter emitter = input.datasheet().emitter();
      Double flow = flows.get(step).get(input.name());
      if (emitter != null && flow != null) {
        emitter
            .offsetKelvin(flow, outlook.forecast().get(step).outdoor())
            .ifPresent(kelvin -> byInput.put(input.name(), kelvin));
      }
    }
    return byInput;
  }

  private static Map<Detail, Double> siteColumns(Operation step) {
    Map<Detail, Double> columns = new LinkedHashMap<>(step.columns());
    columns.keySet().retainAll(List.of(Battery.KW, Battery.KWH, GridConnection.CURTAILED_KW));
    columns.put(GridConnection.OVERLOAD_KW.group().of("kw"), step.load().gridKw());
    return columns;
  }

  /** An object for each group of columns. */
  private void writeSite(JsonGenerator json, int step) throws IOException {
    for (Detail.Group group :
        site.get(step).keySet().stream().map(Detail::group).distinct().toList()) {
      json.writeObjectFieldStart(group.prefix());
      for (Map.Entry<Detail, Double> column : site.get(step).entrySet()) {
        if (column.getKey().group().equals(group)) {
          json.writeNumberField(column.getKey().subject(), column.getValue());
        }
      }
      if (group.equals(Battery.KW.group())) {
        json.writeBooleanField(
            "follows_load",
            step >= plan.setPoints().size()
                || !plan.setPoints().get(step).containsKey(Battery.NAME));
      }
      json.writeEndObject();
    }
  }

  /** Streamed, since a mapper would take longer to start than the plan takes to solve. */
  void printJson(PrintWriter out, List<String> notices) throws IOException {
    Solution solution = plan.solution();
    JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
    json.writeStartObject();
    json.writeStringField("controller", controller);
    json.writeStringField("time", time(0));
    json.writeStringField("status", solution == null ? null : solution.status().label());
    json.writeObjectField(
        "objective", solution == null ? null : Json.finite(solution.bounds().upper()));
    json.writeObjectField(
        "lower_bound", solution == null ? null : Json.finite(solution.bounds().lower()));
    json.writeObjectField("gap", solution == null ? null : Json.finite(solution.bounds().gap()));
    json.writeObjectField(
        "iterations", solution == null ? null : Integer.valueOf(solution.iterations()));
    json.writeStringField("source", plan.source().name().toLowerCase(Locale.ROOT));
    named(json, "first_move", inputs, plan.firstMove());
    namedIfAny(json, "first_flow", flows.get(0));
    namedIfAny(json, "first_offset", offsets(0));
    writeSite(json, 0);
    named(json, "state", setup.model().states(), estimate.state());
    named(json, "offsets", zones, estimate.zoneOffsets());
    json.writeArrayFieldStart("steps");
    for (int step = 0; step < plan.moves().size(); step++) {
      json.writeStartObject();
      json.writeStringField("time", time(step));
      json.writeStringField("until", time(step + 1));
      json.writeNumberField("forecast", outlook.forecast().get(step).outdoor());
      json.writeNumberField("price", outlook.pricePerKwh()[step]);
      named(json, "inputs", inputs, plan.moves().get(step));
      namedIfAny(json, "flows", flows.get(step));
      writeSite(json, step);
      named(json, "zones", zones, zonesAfter(step));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeFieldName("notices");
    json.writeArray(notices.toArray(String[]::new), 0, notices.size());
    json.writeEndObject();
    json.flush();
    out.println();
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
    flows.get(0).keySet().forEach(input -> header.add("flow:" + input));
    offsets(0).keySet().forEach(input -> header.add("offset:" + input));
    site.get(0).keySet().forEach(column -> header.add(column.name()));
    List<List<String>> rows = new ArrayList<>();
    for (int step = 0; step < plan.moves().size(); step++) {
      List<String> row = new ArrayList<>(List.of(time(step)));
      row.add(Digits.fixed(outlook.forecast().get(step).outdoor(), 1));
      row.add(Digits.fixed(outlook.pricePerKwh()[step], 3));
      Arrays.stream(plan.moves().get(step)).forEach(value -> row.add(Digits.fixed(value, 3)));
      Arrays.stream(zonesAfter(step)).forEach(value -> row.add(Digits.fixed(value, 2)));
      flows.get(step).values().forEach(value -> row.add(Digits.fixed(value, 1)));
      offsets(step).values().forEach(value -> row.add(Digits.fixed(value, 1)));
      site.get(step).values().forEach(value -> row.add(Digits.fixed(value, 2)));
      rows.add(row);
    }
    out.print(new DisplayTable(header, rows).text());
  }

  private double[] zonesAfter(int step) {
    return Arrays.copyOfRange(expected, step * zones.size(), (step + 1) * zones.size());
  }

  private String time(int step) {
    return setup.local(outlook.now().plus(setup.period().step().multipliedBy(step))).toString();
  }

  private static void named(JsonGenerator json, String key, List<String> names, double[] values)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (int i = 0; i < values.length; i++) {
      json.writeNumberField(names.get(i), values[i]);
    }
    json.writeEndObject();
  }

  private static void namedIfAny(JsonGenerator json, String key, Map<String, Double> values)
      throws IOException {
    if (!values.isEmpty()) {
      named(
          json,
          key,
          List.copyOf(values.keySet()),
          values.values().stream().mapToDouble(value -> value).toArray());
    }
  }
}
