package org.thermohedge.scenario.model;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.thermohedge.building.identification.Identification;
import org.thermohedge.building.identification.Parameter;
import org.thermohedge.building.identification.Structure;
import org.thermohedge.input.Digits;
import org.yaml.snakeyaml.Yaml;

/**
 * Writes an identified model as the RC network that {@link ModelFile} reads.
 *
 * @param zone the name of the measured room
 * @param stepMinutes the step of the run that the log is from
 * @param inputsNote what the user should know of the inputs
 * @hidden
 */
public record IdentifiedModelFile(
    double floorArea,
    String zone,
    OptionalInt stepMinutes,
    List<FittedInput> inputs,
    String inputsNote) {
  private static final int DIGITS = 6;

  /** What YAML reads as text with no quotes. */
  private static final Pattern PLAIN =
      Pattern.compile("(?i)(?!(y|n|yes|no|on|off|true|false|null)$)[a-z][\\w-]*");

  /** A heater or a cooler. */
  public record FittedInput(
      String name, boolean cools, double min, double max, double kwPerUnit, double cop) {}

  /** The text for a file: JSON if its name says so, else YAML with comments. */
  public String text(Path file, Identification found) {
    String yaml = yaml(found);
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return yaml;
    }
    Object tree = new Yaml().load(yaml);
    return new ObjectMapper().valueToTree(tree).toPrettyString() + "\n";
  }

  private String yaml(Identification found) {
    Structure structure = found.structure();
    Iterator<Parameter> parameters = found.parameters().iterator();
    List<String> lines = new ArrayList<>();
    lines.add("# An RC network fitted by \"thermohedge identify\".");
    lines.add("# Heat loss " + found.heatLoss().describe() + ".");
    found.warnings().forEach(warning -> lines.add("# Warning: " + warning));
    lines.add("floor_area: " + number(floorArea) + "  # m², not fitted");
    stepMinutes.ifPresent(minutes -> lines.add("step_minutes: " + minutes));
    lines.add("nodes:");
    for (String node : structure.nodes()) {
      lines.add(line("  - {name: " + node(node) + ", capacity: ", parameters.next()));
    }
    lines.add("links:");
    for (Structure.Link link : structure.links()) {
      String between = "[" + node(link.from()) + ", " + node(link.to()) + "]";
      lines.add(line("  - {between: " + between + ", conductance: ", parameters.next()));
    }
    if (structure.sunlit()) {
      lines.add(line("solar: {" + quoted(zone) + ": ", parameters.next()));
    }
    if (structure.steadyGain()) {
      lines.add(line("steady_gains: {" + quoted(zone) + ": ", parameters.next()));
    }
    lines.add("zones: [" + quoted(zone) + "]");
    lines.add("inputs:  # " + inputsNote);
    inputs.forEach(input -> lines.add(line(input, node(structure.heated()))));
    return String.join("\n", lines) + "\n";
  }

  /** The room takes the zone's name, and any other node gives way to that. */
  private String node(String fitted) {
    if (fitted.equals(Structure.ROOM)) {
      return quoted(zone);
    }
    return fitted.equals(zone) ? fitted + "_2" : fitted;
  }

  private static String line(String start, Parameter parameter) {
    return start + number(parameter.value()) + "}  # " + parameter.describe();
  }

  private static String line(FittedInput input, String node) {
    return "  - {name: "
        + quoted(input.name())
        + (input.cools() ? ", cools: " : ", heats: ")
        + node
        + (input.min() == 0 ? "" : ", min: " + number(input.min()))
        + ", max: "
        + number(input.max())
        + (input.kwPerUnit() == 1 ? "" : ", kw_per_unit: " + number(input.kwPerUnit()))
        + ", cop: "
        + number(input.cop())
        + "}";
  }

  private static String quoted(String name) {
    return PLAIN.matcher(name).matches() ? name : TextNode.valueOf(name).toString();
  }

  private static String number(double value) {
    return Digits.significant(value, DIGITS);
  }
}
