package org.thermohedge.scenario.model;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.thermohedge.building.identification.Identification;
import org.thermohedge.building.identification.Parameter;
import org.thermohedge.building.identification.Structure;
import org.thermohedge.input.Digits;
import org.yaml.snakeyaml.Yaml;

/**
 * Writes an identified model as the RC network that {@link ModelFile} reads.
 *
 * @hidden
 */
public final class IdentifiedModelFile {
  private static final int DIGITS = 6;

  private IdentifiedModelFile() {}

  /** The text for a file: JSON if its name says so, else YAML with comments. */
  public static String text(Path file, Identification found, double floorArea) {
    String yaml = yaml(found, floorArea);
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return yaml;
    }
    Object tree = new Yaml().load(yaml);
    return new ObjectMapper().valueToTree(tree).toPrettyString() + "\n";
  }

  private static String yaml(Identification found, double floorArea) {
    Structure structure = found.structure();
    Iterator<Parameter> parameters = found.parameters().iterator();
    List<String> lines = new ArrayList<>();
    lines.add("# An RC network fitted by \"thermohedge identify\".");
    lines.add("# Heat loss " + found.heatLoss().describe() + ".");
    found.warnings().forEach(warning -> lines.add("# Warning: " + warning));
    lines.add("floor_area: " + number(floorArea) + "  # m², not fitted");
    lines.add("nodes:");
    for (String node : structure.nodes()) {
      lines.add(line("  - {name: " + node + ", capacity: ", parameters.next()));
    }
    lines.add("links:");
    for (Structure.Link link : structure.links()) {
      String between = "[" + link.from() + ", " + link.to() + "]";
      lines.add(line("  - {between: " + between + ", conductance: ", parameters.next()));
    }
    if (structure.sunlit()) {
      lines.add(line("solar: {" + Structure.ROOM + ": ", parameters.next()));
    }
    lines.add("zones: [" + Structure.ROOM + "]");
    lines.add("inputs:  # kW; max is the most in the log. Set max and cop to your plant's.");
    DoubleSummaryStatistics heatKw =
        found.trace().points().stream().mapToDouble(p -> p.row().heatKw()).summaryStatistics();
    if (heatKw.getMax() > 0) {
      lines.add(input("heating, heats: " + structure.heated(), heatKw.getMax()));
    }
    if (heatKw.getMin() < 0) {
      lines.add(input("cooling, cools: " + structure.heated(), -heatKw.getMin()));
    }
    return String.join("\n", lines) + "\n";
  }

  private static String line(String start, Parameter parameter) {
    return start + number(parameter.value()) + "}  # " + parameter.describe();
  }

  private static String input(String start, double maxKw) {
    return "  - {name: " + start + ", max: " + number(maxKw) + ", cop: 1}";
  }

  private static String number(double value) {
    return Digits.significant(value, DIGITS);
  }
}
