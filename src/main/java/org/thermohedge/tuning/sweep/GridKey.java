package org.thermohedge.tuning.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.input.Limit;
import org.thermohedge.scenario.ScenarioFile;

/** One key of a grid, and its values as YAML. */
public record GridKey(String key, List<String> values) {
  private static final String NUMBER = "(-?\\d*\\.?\\d+(?:[eE]-?\\d{1,2})?)";
  private static final Pattern RANGE =
      Pattern.compile("(lin|log):" + NUMBER + ":" + NUMBER + ":(\\d{1,9})");

  /** Reads KEY=V1,V2,… where a value may be a range: lin:FROM:TO:COUNT or log:FROM:TO:COUNT. */
  public static GridKey parse(String text) {
    String[] sides = text.split("=", 2);
    List<String> values = new ArrayList<>();
    for (String value : split(sides.length == 2 ? sides[1] : "")) {
      Matcher range = RANGE.matcher(value);
      if (value.isEmpty() || (value.matches("(lin|log):.*") && !range.matches())) {
        throw refusal(text);
      }
      values.addAll(
          range.matches()
              ? range(range, text, ScenarioFile.isWhole(sides[0].strip()))
              : List.of(value));
    }
    return new GridKey(sides[0].strip(), values.stream().distinct().toList());
  }

  /** A value for each key, such as "horizon 12, epsilon 0.05". */
  static String name(List<GridKey> keys, List<String> values) {
    return keys.isEmpty()
        ? "as it is"
        : IntStream.range(0, keys.size())
            .mapToObj(i -> keys.get(i).key() + " " + values.get(i))
            .collect(Collectors.joining(", "));
  }

  /** Whether these are one of each key's values. */
  static boolean allow(List<GridKey> keys, List<String> values) {
    return values.size() == keys.size()
        && IntStream.range(0, keys.size())
            .allMatch(i -> keys.get(i).values.contains(values.get(i)));
  }

  /** Splits at the commas outside brackets. */
  private static List<String> split(String text) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += "[{".indexOf(text.charAt(i)) >= 0 ? 1 : "]}".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
      if (depth == 0 && text.charAt(i) == ',') {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }

  private static List<String> range(Matcher range, String text, boolean whole) {
    boolean logarithmic = range.group(1).equals("log");
    double from = Double.parseDouble(range.group(2));
    double to = Double.parseDouble(range.group(3));
    int count = Integer.parseInt(range.group(4));
    Limit.GRID_RUNS.check(count, "--grid " + text, "Use fewer values.");
    if (count < 2 || (logarithmic && (from <= 0 || to <= 0))) {
      throw refusal(text);
    }
    List<String> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double share = (double) i / (count - 1);
      double value = logarithmic ? from * Math.pow(to / from, share) : from + share * (to - from);
      values.add(whole ? Long.toString(Math.round(value)) : Digits.significant(value, 6));
    }
    return values;
  }

  private static BadInputException refusal(String text) {
    return new BadInputException(
        "--grid "
            + text
            + " is not a grid. Write horizon=6,12,24, margin=lin:0:0.5:6 or rho=log:0.01:1:3;"
            + " a range has at least 2 values, and a logarithmic one stays above 0.");
  }

  /** Whether it has several values. */
  public boolean varies() {
    return values.size() > 1;
  }

  /** Whether every value is a number. */
  public boolean numeric() {
    return values.stream().allMatch(Digits::isNumber);
  }

  /** Its values, from the least to the largest if they are numbers. */
  public List<String> sorted() {
    return numeric()
        ? values.stream().sorted(Comparator.comparingDouble(Double::parseDouble)).toList()
        : values;
  }

  /** Some points, in lines within which only this key differs. It is the grid's key at an index. */
  List<List<GridPoint>> lines(int index, List<GridPoint> points) {
    List<String> order = sorted();
    Map<List<String>, List<GridPoint>> lines = new LinkedHashMap<>();
    for (GridPoint point : points) {
      List<String> others = new ArrayList<>(point.values());
      others.remove(index);
      lines.computeIfAbsent(others, line -> new ArrayList<>()).add(point);
    }
    lines
        .values()
        .forEach(
            line ->
                line.sort(
                    Comparator.comparingInt(point -> order.indexOf(point.values().get(index)))));
    return List.copyOf(lines.values());
  }

  /** Whether it is the radius of an ambiguity set, ε or ρ. */
  public boolean isRadius() {
    return is("epsilon") || is("rho");
  }

  /** Whether this is a controller's key of that name, under any spelling. */
  public boolean is(String name) {
    return key.equals(name) || key.endsWith("." + name);
  }
}
