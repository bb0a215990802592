package org.thermohedge.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Solution;
import org.thermohedge.cli.terminal.Json;

/** A two-stage problem's solution, for people and for programs. */
record SolutionText(Solution solution, List<String> names) {
  private static final String ROW = "%9s  %16s  %16s  %8s";

  String table() {
    List<String> lines = new ArrayList<>();
    if (solution.iterations() > 0) {
      lines.add(format(ROW, "iteration", "lower bound", "upper bound", "gap"));
      for (Bounds bounds : solution.history()) {
        lines.add(
            format(ROW, lines.size(), number(bounds.lower()), number(bounds.upper()), gap(bounds)));
      }
      lines.add("");
    }
    Bounds bounds = solution.bounds();
    lines.add("status       " + solution.status().label());
    lines.add("objective    " + number(bounds.upper()));
    lines.add("lower bound  " + number(bounds.lower()));
    lines.add("gap          " + gap(bounds));
    if (solution.worstCase().length > 0) {
      lines.add(
          Arrays.stream(solution.worstCase())
              .mapToObj(SolutionText::number)
              .collect(Collectors.joining(", ", "worst case   [", "]")));
    }
    double[] x = solution.x();
    if (x != null) {
      int width = names.stream().mapToInt(String::length).reduce(1, Math::max);
      lines.add("");
      for (int j = 0; j < x.length; j++) {
        lines.add(format("%-" + width + "s  %s", names.get(j), number(x[j])));
      }
    }
    return String.join(System.lineSeparator(), lines);
  }

  String json() {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("status", solution.status().label());
    root.put("objective", Json.finite(solution.bounds().upper()));
    putBounds(root, solution.bounds());
    root.set("x", array(solution.x()));
    names.forEach(root.putArray("names")::add);
    root.put("iterations", solution.iterations());
    root.set("worst_case", array(solution.worstCase()));
    root.putArray("worst_cases")
        .addAll(solution.worstCases().stream().map(SolutionText::array).toList());
    ArrayNode history = root.putArray("history");
    solution.history().forEach(bounds -> putBounds(history.addObject(), bounds));
    root.put("explanation", solution.explanation());
    return root.toPrettyString();
  }

  private static void putBounds(ObjectNode node, Bounds bounds) {
    node.put("lower_bound", Json.finite(bounds.lower()));
    node.put("upper_bound", Json.finite(bounds.upper()));
    node.put("gap", Json.finite(bounds.gap()));
  }

  private static @Nullable ArrayNode array(double @Nullable [] vector) {
    if (vector == null || vector.length == 0) {
      return null;
    }
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    Arrays.stream(vector).forEach(entry -> array.add(entry + 0.0));
    return array;
  }

  private static String gap(Bounds bounds) {
    return Double.isFinite(bounds.gap()) ? format("%.1e", bounds.gap()) : "none";
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return "none";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
    return Math.abs(value) >= 1 ? rounded.toPlainString() : rounded.toString();
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
