package org.thermohedge.scenario.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.thermohedge.building.Input;
import org.thermohedge.building.OutdoorCurve;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.Limit;
import org.thermohedge.input.Spelling;

/** What the two forms of model file have in common: names, zones and inputs. */
final class ModelParts {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_ .-]{0,59}");

  private static final double LEAST_COP = 0.01;
  private static final double MOST_COP = 1000;

  /** The columns of a controller's results so far, in lower case. */
  private final Set<String> columns = new HashSet<>(ResultColumns.LEADING);

  ModelParts() {
    columns.addAll(ResultColumns.TRAILING);
  }

  static List<String> inputKeysAnd(String... more) {
    List<String> keys = new ArrayList<>(List.of("name", "min", "max", "kw_per_unit", "cop"));
    keys.addAll(List.of(more));
    return keys;
  }

  /** A list with at least one entry and no more than the limit. */
  static List<DocumentNode> some(DocumentNode list, Limit limit) {
    List<DocumentNode> items = list.notEmpty().items();
    limit.check(items.size(), list.where(), "Use a smaller model.");
    return items;
  }

  static List<String> distinctNames(List<DocumentNode> items) {
    List<String> names = new ArrayList<>();
    for (DocumentNode item : items) {
      if (names.contains(name(item))) {
        throw item.refuse("repeats the name \"" + name(item) + "\". Each may be there only once.");
      }
      names.add(name(item));
    }
    return names;
  }

  private static String name(DocumentNode node) {
    if (!NAME.matcher(node.text().strip()).matches()) {
      throw node.expected("a name of up to 60 letters, digits, spaces, dots, - and _");
    }
    return node.text().strip();
  }

  /** The name that a node holds, which must be a known one; {@code what} is "a state". */
  static String oneOf(DocumentNode node, Collection<String> known, String what) {
    String name = name(node);
    if (!known.contains(name)) {
      throw node.refuse(
          "names \"" + name + "\", which is not " + what + ". " + Spelling.hint(name, known));
    }
    return name;
  }

  List<String> zones(DocumentNode list, List<String> states, String what) {
    List<DocumentNode> items = some(list, Limit.STATES);
    List<String> zones = distinctNames(items);
    for (DocumentNode item : items) {
      String zone = oneOf(item, states, what);
      ResultColumns.ofZone(zone).forEach(column -> claim(item, column));
    }
    return zones;
  }

  /**
   * Reads an input's name, limits and COP.
   *
   * @param howToCool how this form of file marks an input as cooling
   */
  Input input(DocumentNode input, double kwPerUnit, String howToCool) {
    String name = name(input.get("name"));
    claim(input.get("name"), name);
    for (String key : List.of("min", "max", "kw_per_unit")) {
      if (input.get(key).isPresent() && input.get(key).number() < 0) {
        throw input
            .get(key)
            .refuse(
                "is negative, which would make cooling earn money. Give cooling an input of its"
                    + " own, from 0 up and with a positive kw_per_unit, and "
                    + howToCool
                    + ".");
      }
    }
    double min = input.get("min").optional(DocumentNode::number).orElse(0.0);
    double max = input.get("max").number();
    if (max < min) {
      throw input.get("max").expected("at least min, which is " + DocumentNode.plain(min));
    }
    return new Input(name, min, max, kwPerUnit, cop(input.get("cop")));
  }

  private void claim(DocumentNode node, String column) {
    if (!columns.add(column.toLowerCase(Locale.ROOT))) {
      throw node.refuse(
          "would give the results two columns named \"" + column + "\". Choose another name.");
    }
  }

  private static OutdoorCurve cop(DocumentNode cop) {
    if (!cop.isPresent() || cop.isNumber()) {
      return OutdoorCurve.constant(cop.optional(c -> c.number(LEAST_COP, MOST_COP)).orElse(1.0));
    }
    if (!cop.isMapping() || cop.keys().isEmpty()) {
      throw cop.expected("a number, or COPs by outdoor temperature such as {-7: 2.5, 7: 4.2}");
    }
    Map<Double, Double> points = new HashMap<>();
    for (String key : cop.keys()) {
      DocumentNode outdoor = DocumentNode.scalar(cop.origin(), key);
      if (!outdoor.isNumber() || Math.abs(Double.parseDouble(key)) > 100) {
        throw cop.get(key).refuse("is not an outdoor temperature in °C. Write {-7: 2.5, 7: 4.2}.");
      }
      // Adding 0 makes one key of −0 and 0.
      if (points.put(outdoor.number() + 0.0, cop.get(key).number(LEAST_COP, MOST_COP)) != null) {
        throw cop.get(key).refuse("repeats an outdoor temperature. Remove one of them.");
      }
    }
    return OutdoorCurve.following(points);
  }
}
