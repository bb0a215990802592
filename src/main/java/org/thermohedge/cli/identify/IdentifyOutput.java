package org.thermohedge.cli.identify;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Locale;
import org.thermohedge.building.FitRecord;
import org.thermohedge.building.identification.Identification;
import org.thermohedge.building.identification.Parameter;
import org.thermohedge.cli.terminal.Json;
import org.thermohedge.input.Digits;
import org.thermohedge.scenario.model.IdentifiedModelFile;

/** A fit, for people and for programs. */
record IdentifyOutput(
    Identification found,
    FitRecord fit,
    IdentifiedModelFile file,
    double heldOutHours,
    Path model) {
  /** Ten times a usual price, so that comfort is kept through the dearest hours too. */
  private static final double PENALTY_PER_KWH = 3;

  String text() {
    StringBuilder text = new StringBuilder();
    line(text, "order", "%d (%s)", found.network().nodes().size(), found.network().describe());
    line(text, "heat_loss_kw_per_k", "%s", found.heatLoss().describe());
    line(text, "rmse_train", "%.3f K", found.trace().rmseTrain());
    if (heldOutHours > 0) {
      line(
          text, "rmse_test", "%.3f K over the last %.1f h", found.trace().rmseTest(), heldOutHours);
    }
    line(text, "rmse_horizon", "%.3f K up to 24 h ahead", fit.horizonKelvin());
    if (found.skills().size() > 1) {
      found
          .skills()
          .forEach(zone -> line(text, "  " + zone.zone(), "%.3f K", zone.horizonKelvin()));
    }
    line(text, "rmse_unchanged", "%.3f K if nothing is taken to change", fit.unchangedKelvin());
    line(text, "storage_kwh_per_k", "%s", found.storage().describe());
    line(text, useKey(), "%.1f", fit.use().kwhPerDay());
    text.append('\n');
    found.parameters().forEach(p -> line(text, p.name(), "%s", p.describe()));
    found.timeConstantsHours().forEach(hours -> line(text, "time constant", "%.2f h", hours));
    text.append('\n');
    file.inputLines().forEach(input -> line(text, "input", "%s", input));
    line(text, "model", "%s", model);
    return text.toString().stripTrailing();
  }

  private String useKey() {
    return IdentifiedModelFile.useKey(fit.use());
  }

  /** Without the tail, or with too low a penalty, a plan for a heavy building stops heating. */
  String nextStep() {
    double lossKwPerK = found.heatLoss().value() / found.network().zones().size();
    String building = "building=" + model;
    return String.format(
        Locale.ROOT,
        """
        Next, run a scenario on it. Predictive controllers need "tail: true" to value the heat that they store, and a penalty well above the price of %s kWh of heat, which a K·h takes. For prices near 0.3:
          thermohedge run SCENARIO --set %3$s --set comfort.penalty=%2$s \\
            --set 'controllers=[{name: thermostat, type: thermostat}, {name: mpc, type: nominal, horizon: 24, tail: true}]'""",
        Digits.significant(lossKwPerK, 2),
        Digits.significant(Math.max(1, PENALTY_PER_KWH * lossKwPerK), 1),
        building.matches("[\\w=./-]+") ? building : "'" + building.replace("'", "'\\''") + "'");
  }

  private static void line(StringBuilder text, String label, String pattern, Object... values) {
    text.append(
        String.format(
            Locale.ROOT, "%-29s %s\n", label, String.format(Locale.ROOT, pattern, values)));
  }

  String json() {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("order", found.network().nodes().size())
        .put("structure", found.network().describe())
        .put("heat_loss_kw_per_k", found.heatLoss().value())
        .put("heat_loss_low", found.heatLoss().low())
        .put("heat_loss_high", Json.finite(found.heatLoss().high()))
        .put("rmse_train", found.trace().rmseTrain())
        .put("rmse_test", Json.finite(found.trace().rmseTest()))
        .put("rmse_horizon", fit.horizonKelvin())
        .put("rmse_unchanged", fit.unchangedKelvin())
        .put("storage_kwh_per_k", found.storage().value())
        .put(useKey(), fit.use().kwhPerDay())
        .put("test_hours", heldOutHours);
    ArrayNode zones = root.putArray("zones");
    for (Identification.ZoneSkill zone : found.skills()) {
      zones
          .addObject()
          .put("name", zone.zone())
          .put("rmse_horizon", zone.horizonKelvin())
          .put("rmse_unchanged", zone.unchangedKelvin());
    }
    root.set("inputs", file.tree().get("inputs"));
    ArrayNode parameters = root.putArray("parameters");
    for (Parameter parameter : found.parameters()) {
      parameters
          .addObject()
          .put("name", parameter.name())
          .put("value", parameter.value())
          .put("unit", parameter.unit())
          .put("low", Json.finite(parameter.low()))
          .put("high", Json.finite(parameter.high()))
          .put("determined", parameter.determined());
    }
    found.timeConstantsHours().forEach(root.putArray("time_constants_hours")::add);
    fit.doubts().stream().map(FitRecord.Doubt::sentence).forEach(root.putArray("warnings")::add);
    return root.put("model", model.toString()).toPrettyString();
  }
}
