package org.thermohedge.scenario.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.FitRecord;
import org.thermohedge.building.identification.Coefficient;
import org.thermohedge.building.identification.Forcing;
import org.thermohedge.building.identification.Identification;
import org.thermohedge.building.identification.NetworkPart;
import org.thermohedge.building.identification.NetworkPart.HeatPath;
import org.thermohedge.building.identification.NetworkPart.HeatStore;
import org.thermohedge.building.identification.NetworkPart.Inflow;
import org.thermohedge.building.identification.supply.FittedInput;
import org.thermohedge.document.DocumentNode;
import org.yaml.snakeyaml.Yaml;

/**
 * Writes an identified model as the RC network that {@link ModelFile} reads.
 *
 * @hidden
 */
public final class IdentifiedModelFile {
  /** The keys that a fit writes. A prior's others are copied. */
  private static final List<String> WRITTEN =
      List.of(
          "floor_area",
          "step_minutes",
          "nodes",
          "links",
          "solar",
          "steady_gains",
          "scheduled_gains",
          "zones",
          "inputs",
          "fit");

  /**
   * What the file holds besides the fit.
   *
   * @param stepMinutes the step of the run that the log is from
   * @param room the name of a lone zone
   * @param inputsNote what the user should know of the inputs
   * @param clockInUtc whether the log's local clock is unknown
   * @hidden
   */
  public record Unfitted(
      double floorArea,
      OptionalInt stepMinutes,
      String room,
      String inputsNote,
      boolean clockInUtc,
      @Nullable PriorModel prior) {}

  private final Identification found;
  private final Unfitted unfitted;
  private final Map<NetworkPart, Coefficient> parts = new LinkedHashMap<>();
  private final List<String> inputLines;
  private final List<String> lines = new ArrayList<>();

  /**
   * Lays out the file.
   *
   * @param hours of each row of the inputs' values
   */
  public IdentifiedModelFile(
      Identification found,
      FitRecord fit,
      Unfitted unfitted,
      List<FittedInput> inputs,
      double[] hours) {
    this.found = found;
    this.unfitted = unfitted;
    PriorModel prior = unfitted.prior();
    if (prior != null) {
      prior.coefficients().forEach(one -> parts.put(one.part(), one));
    }
    found.network().coefficients().forEach(one -> parts.put(one.part(), one));
    inputLines =
        new FittedInputKeys(found, hours, this::node)
            .of(inputs, prior).stream().map(FlowYaml::of).toList();
    addHead(fit);
    addNetwork();
    addGains("solar", Forcing.SUNSHINE);
    addGains("steady_gains", Forcing.STEADY);
    addScheduledGains();
    lines.add("zones: " + FlowYaml.of(found.network().zones().stream().map(this::node).toList()));
    lines.add("inputs:  # " + unfitted.inputsNote());
    inputLines.forEach(input -> lines.add("  - " + input));
    if (prior != null) {
      addTheRestOf(prior.root());
    }
    addRecord(fit);
  }

  /** The text for a file: JSON if its name says so, else YAML with comments. */
  public String text(Path file) {
    boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    return (json ? tree().toPrettyString() : String.join("\n", lines)) + "\n";
  }

  public JsonNode tree() {
    Object tree = new Yaml().load(String.join("\n", lines));
    return new ObjectMapper().valueToTree(tree);
  }

  /** Each input, as the file has it. */
  public List<String> inputLines() {
    return inputLines;
  }

  /** The key of the energy that the log used. */
  public static String useKey(FitRecord.LoggedUse use) {
    return use.bought() ? "energy_kwh_per_day" : "heat_kwh_per_day";
  }

  private void addHead(FitRecord fit) {
    PriorModel prior = unfitted.prior();
    lines.add("# An RC network fitted by \"thermohedge identify\".");
    lines.add("# Heat loss " + found.heatLoss().describe() + ".");
    fit.doubts().forEach(doubt -> lines.add("# Warning: " + doubt.sentence()));
    lines.add("floor_area: " + FlowYaml.of(unfitted.floorArea()) + "  # m², not fitted");
    if (prior != null && prior.root().get("step_minutes").isPresent()) {
      lines.add("step_minutes: " + FlowYaml.of(prior.root().get("step_minutes")));
    } else {
      unfitted.stepMinutes().ifPresent(minutes -> lines.add("step_minutes: " + minutes));
    }
  }

  private void addNetwork() {
    lines.add("nodes:");
    for (Coefficient one : parts.values()) {
      if (one.part() instanceof HeatStore store) {
        add("  - {name: " + FlowYaml.of(node(store.node())) + ", capacity: ", one, "}");
      }
    }
    lines.add("links:");
    for (Coefficient one : parts.values()) {
      if (one.part() instanceof HeatPath link) {
        String between = FlowYaml.of(List.of(node(link.from()), node(link.to())));
        add("  - {between: " + between + ", conductance: ", one, "}");
      }
    }
  }

  private void addGains(String key, Forcing forcing) {
    if (has(forcing::equals)) {
      lines.add(key + ":");
      addByNode("  ", forcing);
    }
  }

  private boolean has(Predicate<Forcing> kind) {
    return parts.keySet().stream()
        .anyMatch(part -> part instanceof Inflow inflow && kind.test(inflow.forcing()));
  }

  private void addByNode(String indent, Forcing forcing) {
    for (Coefficient one : parts.values()) {
      if (one.part() instanceof Inflow inflow && inflow.forcing().equals(forcing)) {
        add(indent + FlowYaml.of(node(inflow.node())) + ": ", one, "");
      }
    }
  }

  private void addScheduledGains() {
    List<Forcing.OnTheClock> windows = found.network().windows();
    if (windows.isEmpty()) {
      return;
    }
    lines.add("scheduled_gains:");
    if (unfitted.clockInUtc()) {
      lines.add("  clock: utc  # as the log is. Fit with --timezone for the local one");
    }
    lines.add("  periods:");
    for (Forcing.OnTheClock window : windows) {
      lines.add("    - from: \"" + window.from() + "\"");
      lines.add("      to: \"" + window.to() + "\"");
      lines.add("      days: [" + window.days() + "]");
      lines.add("      kw:");
      addByNode("        ", window);
    }
  }

  private void addTheRestOf(DocumentNode prior) {
    // Gains that were fitted in place of the scenario's would count twice beside them.
    boolean replaced =
        found.network().inflows(Forcing.OtherColumn.class).stream().allMatch(Coefficient::free)
            && found.network().free().stream()
                .filter(one -> Double.isNaN(one.prior()))
                .anyMatch(
                    one ->
                        one.follows(Forcing.Unvarying.class)
                            || one.follows(Forcing.OnTheClock.class));
    for (String key : prior.keys()) {
      if (!WRITTEN.contains(key)) {
        String line = key + ": " + FlowYaml.of(prior.get(key));
        lines.add(
            replaced && key.equals("gains")
                ? "# " + line + "  # the fitted gains stand for these"
                : line);
      }
    }
  }

  private void addRecord(FitRecord fit) {
    lines.add("fit:  # what every run on this model says of it");
    FitKeys.of(fit).forEach(line -> lines.add("  " + line));
  }

  /** A lone zone takes its name from the log, and any other node gives way to that. */
  private String node(String fitted) {
    if (unfitted.prior() != null || found.network().zones().size() > 1) {
      return fitted;
    }
    if (fitted.equals(found.network().zones().get(0))) {
      return unfitted.room();
    }
    return fitted.equals(unfitted.room()) ? fitted + "_2" : fitted;
  }

  private void add(String start, Coefficient one, String end) {
    int index = found.network().free().indexOf(one);
    String note = index < 0 ? "not fitted" : found.parameters().get(index).describe();
    lines.add(start + FlowYaml.of(one.value()) + end + "  # " + note);
  }
}
