package org.thermohedge.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.cli.terminal.Json;
import org.thermohedge.plant.fmu.Fmu;
import org.thermohedge.plant.fmu.FmuVariable;
import org.thermohedge.plant.fmu.ModelDescription;

/** What {@code inspect} shows of an FMU. None of its code is run. */
final class FmuListing {
  private static final List<String> FIRST = List.of("input", "output", "parameter");
  private static final List<String> COLUMNS =
      List.of("name", "causality", "type", "unit", "start", "description");
  private static final int WIDEST_COLUMN = 40;

  private FmuListing() {}

  /** Lists the variables whose name, causality, unit or description holds the filter's text. */
  static void print(Path file, @Nullable String filter, boolean json, PrintWriter out) {
    Fmu fmu = Fmu.read(file);
    ModelDescription model = fmu.description();
    List<FmuVariable> shown =
        model.variables().values().stream()
            .filter(variable -> filter == null || matches(variable, filter))
            .sorted(Comparator.comparingInt(FmuListing::rank))
            .toList();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("model", model.modelName());
    facts.put("fmi_version", model.fmiVersion());
    facts.put("tool", model.tool());
    facts.put("platforms", String.join(", ", fmu.platforms()));
    facts.put(
        "runs_here",
        fmu.obstacle().or(() -> missingLibraries(fmu)).map(why -> "no: it " + why).orElse("yes"));
    facts.put("weather", fmu.carriesWeather() ? "in its resources" : "none");
    if (json) {
      ObjectNode root = new ObjectMapper().valueToTree(facts);
      ArrayNode variables = root.putArray("variables");
      for (FmuVariable variable : shown) {
        ObjectNode entry = variables.addObject();
        List<String> cells = cells(variable);
        COLUMNS.forEach(column -> entry.put(column, cells.get(COLUMNS.indexOf(column))));
        entry.put("min", Json.finite(variable.port().min()));
        entry.put("max", Json.finite(variable.port().max()));
      }
      out.println(root.toPrettyString());
      return;
    }
    facts.put(
        "variables", (filter == null ? "" : shown.size() + " of ") + model.variables().size());
    facts.forEach((name, value) -> out.println(line(List.of(name, value.toString()), 13, 0)));
    out.println();
    printTable(
        Stream.concat(Stream.of(COLUMNS), shown.stream().map(FmuListing::cells)).toList(), out);
  }

  private static Optional<String> missingLibraries(Fmu fmu) {
    return fmu.missingLibraries().stream()
        .reduce((first, second) -> first + ", " + second)
        .map(
            names ->
                "needs "
                    + names
                    + ", which this machine lacks. Install that, or add its folder to LD_LIBRARY_PATH.");
  }

  private static boolean matches(FmuVariable variable, String filter) {
    String text = filter.toLowerCase(Locale.ROOT);
    return variable.port().unit().name().equalsIgnoreCase(filter)
        || Stream.of(variable.port().name(), variable.causality(), variable.description())
            .anyMatch(field -> field.toLowerCase(Locale.ROOT).contains(text));
  }

  private static int rank(FmuVariable variable) {
    return FIRST.contains(variable.causality())
        ? FIRST.indexOf(variable.causality())
        : FIRST.size();
  }

  private static List<String> cells(FmuVariable variable) {
    return List.of(
        variable.port().name(),
        variable.causality(),
        variable.type(),
        variable.port().unit().name(),
        variable.start(),
        variable.description());
  }

  private static void printTable(List<List<String>> rows, PrintWriter out) {
    int[] widths = new int[COLUMNS.size()];
    Arrays.setAll(
        widths,
        column ->
            rows.stream()
                .mapToInt(row -> row.get(column).length())
                .filter(length -> length <= WIDEST_COLUMN)
                .max()
                .orElseThrow());
    rows.forEach(row -> out.println(line(row, widths)));
  }

  private static String line(List<String> cells, int... widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i).replaceAll("\\p{Cc}", " ");
      line.append(cell).append(" ".repeat(Math.max(0, widths[i] - cell.length()) + 2));
    }
    return line.toString().stripTrailing();
  }
}
