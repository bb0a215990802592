package org.thermohedge.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.input.Limit;

/** One key of a grid, and its values as YAML. */
public record Axis(String key, List<String> values) {
  private static final String NUMBER = "(-?\\d*\\.?\\d+(?:[eE]-?\\d{1,2})?)";
  private static final Pattern RANGE =
      Pattern.compile("(lin|log):" + NUMBER + ":" + NUMBER + ":(\\d{1,9})");

  /** The keys whose ranges are rounded, since they take whole numbers. */
  private static final Pattern WHOLE =
      Pattern.compile(
          "(.*\\.)?(horizon|committed|branching|iteration_limit|step_minutes|seed|count|subsets|samples|window_days)");

  /** Reads KEY=V1,V2,… where a value may be a range: lin:FROM:TO:COUNT or log:FROM:TO:COUNT. */
  public static Axis parse(String text) {
    String[] sides = text.split("=", 2);
    List<String> values = new ArrayList<>();
    for (String value : split(sides.length == 2 ? sides[1] : "")) {
      Matcher range = RANGE.matcher(value);
      if (value.isEmpty() || (value.matches("(lin|log):.*") && !range.matches())) {
        throw refusal(text);
      }
      values.addAll(
          range.matches()
              ? range(range, text, WHOLE.matcher(sides[0].strip()).matches())
              : List.of(value));
    }
    return new Axis(sides[0].strip(), values.stream().distinct().toList());
  }

  /** What is worth trying for a type of controller. */
  static List<Axis> usualFor(ControllerType type) {
    Axis horizon = parse("horizon=6,12,24");
    return switch (type) {
      case THERMOSTAT -> List.of(parse("preheat_hours=0,1,2,4"), parse("margin=0,0.1,0.2,0.4"));
      case PERFECT, ROBUST -> List.of(parse("horizon=3,6,12,18,24"));
      case NOMINAL -> List.of(horizon, parse("margin=0,0.1,0.2,0.4,0.8"));
      case KL -> List.of(horizon, parse("rho=0,0.01,0.1,1"));
      case WASSERSTEIN, WASSERSTEIN_ENVELOPE -> List.of(horizon, parse("epsilon=0,0.02,0.05,0.2"));
      default ->
          throw new BadInputException(
              "A controller of type " + type.label() + " has no settings to tune.");
    };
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

  /** Whether every value is a number. */
  boolean isNumeric() {
    return values.stream().allMatch(Digits::isNumber);
  }

  /** Whether this is a controller's key of that name, under any spelling. */
  public boolean is(String name) {
    return key.equals(name) || key.endsWith("." + name);
  }
}
