package org.thermohedge.scenario.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.thermohedge.building.Input;
import org.thermohedge.building.Machinery;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.Limit;
import org.thermohedge.input.Spelling;

/** What the two forms of model file have in common: names, zones and inputs. */
final class ModelParts {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_ .-]{0,59}");

  /** The columns of a controller's results so far, in lower case. */
  private final Set<String> columns = new HashSet<>(ResultColumns.LEADING);

  private final Map<Input, DocumentNode> inputs = new LinkedHashMap<>();

  ModelParts() {
    columns.addAll(ResultColumns.TRAILING);
  }

  static List<String> inputKeysAnd(String... more) {
    List<String> keys = new ArrayList<>(InputKeys.KEYS);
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

  static String name(DocumentNode node) {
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
   * Reads an input.
   *
   * @param howToCool how this form of file marks an input as cooling
   */
  Input input(DocumentNode input, double kwPerUnit, String howToCool) {
    String name = name(input.get("name"));
    claim(input.get("name"), name);
    Input read = InputKeys.read(input, name, kwPerUnit, howToCool);
    inputs.put(read, input);
    return read;
  }

  /** Refuses a shared machine that cannot be meant, once all inputs have been read. */
  void checkMachines() {
    List<Input> all = List.copyOf(inputs.keySet());
    for (int[] machine : Machinery.shared(all)) {
      DocumentNode key = List.copyOf(inputs.values()).get(machine[0]).get("machine");
      if (machine.length == 1) {
        throw key.refuse(
            "is \""
                + key.text()
                + "\", which no other input names. Give the same name to each input that shares the machine, or remove it.");
      }
      if (Arrays.stream(machine)
              .mapToObj(all::get)
              .mapToDouble(input -> input.min() == 0 ? 0 : input.min() / input.max())
              .sum()
          > 1) {
        throw key.refuse(
            "cannot run all its inputs at their min at once. Lower those, or use min_when_on.");
      }
    }
  }

  List<String> tanks(DocumentNode list, List<String> states, List<String> rooms, String what) {
    for (DocumentNode item : list.isPresent() ? list.items() : List.<DocumentNode>of()) {
      if (rooms.contains(name(item))) {
        throw item.refuse(
            "is also in zones. A tank has limits of its own, so take it out of zones.");
      }
    }
    return list.isPresent() ? zones(list, states, what) : List.of();
  }

  private void claim(DocumentNode node, String column) {
    if (!columns.add(column.toLowerCase(Locale.ROOT))) {
      throw node.refuse(
          "would give the results two columns named \"" + column + "\". Choose another name.");
    }
  }
}
