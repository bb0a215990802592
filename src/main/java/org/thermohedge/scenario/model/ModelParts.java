package org.thermohedge.scenario.model;

import static org.thermohedge.document.ValueType.listOf;
import static org.thermohedge.document.ValueType.positive;
import static org.thermohedge.document.ValueType.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.thermohedge.building.Input;
import org.thermohedge.building.OutdoorCurve;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.input.Limit;
import org.thermohedge.input.Spelling;

/** What the two forms of model file have in common: names, zones and inputs. */
final class ModelParts {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_ .-]{0,59}");

  static final ValueType<String> NAMED =
      text().as("a name of up to 60 letters, digits, spaces, dots, - and _", ModelParts::name);
  static final ValueType<List<DocumentNode>> NAMES = some(NAMED.unread(), Limit.STATES);

  static final Section KEYS = new Section();
  static final Key<Double> FLOOR_AREA =
      KEYS.add("floor_area", positive(), "the floor area").unit("m²").required();
  private static final Key<List<DocumentNode>> ZONES =
      KEYS.add("zones", NAMES, "the states or nodes in which comfort is judged").required();
  private static final Key<List<DocumentNode>> TANKS =
      KEYS.add(
              "tanks",
              NAMES,
              "the states or nodes that are stores, with limits and draws in the scenario")
          .orElse(List.of());

  private static final Section MACHINE = new Section();
  private static final Key<OutdoorCurve> MACHINE_MAX =
      MACHINE
          .add("max", CurveKeys.CAPACITY, "the heat that it can give to all its inputs together")
          .unit("kW")
          .required();
  private static final Key<DocumentNode> MACHINES =
      KEYS.add(
          "machines",
          ValueType.byName(ValueType.section(MACHINE)),
          "by name, the machines that have a capacity of their own");

  /** The columns of a controller's results so far, in lower case. */
  private final Set<String> columns = new HashSet<>(ResultColumns.LEADING);

  private final Map<Input, DocumentNode> inputs = new LinkedHashMap<>();

  private final DocumentNode machines;
  private final Map<String, OutdoorCurve> machinesKw = new HashMap<>();

  ModelParts(DocumentNode root) {
    machines = MACHINES.at(root);
    MACHINES
        .ifIn(root)
        .ifPresent(
            all ->
                all.keys()
                    .forEach(
                        name ->
                            machinesKw.put(name, MACHINE_MAX.in(MACHINE.check(all.get(name))))));
    columns.addAll(ResultColumns.TRAILING);
  }

  /** A list with at least one entry and no more than the limit. */
  static <T> ValueType<List<T>> some(ValueType<T> item, Limit limit) {
    return listOf(item, limit, "Use a smaller model.");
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
      throw node.expected(NAMED);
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

  List<String> zones(DocumentNode root, List<String> states, String what) {
    return claimed(ZONES.in(root), states, what);
  }

  private List<String> claimed(List<DocumentNode> items, List<String> states, String what) {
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
  Input input(
      DocumentNode input,
      double kwPerUnit,
      String howToCool,
      Supplier<EmitterKeys.HeatedNode> heated) {
    String name = InputKeys.NAME.in(input);
    claim(InputKeys.NAME.at(input), name);
    Input read = InputKeys.read(input, name, kwPerUnit, howToCool, machinesKw, heated);
    inputs.put(read, input);
    return read;
  }

  /** Refuses a shared machine that cannot be meant, once all inputs have been read. */
  void checkMachines() {
    List<Input> all = List.copyOf(inputs.keySet());
    List<String> named =
        all.stream().map(input -> input.datasheet().machine()).filter(Objects::nonNull).toList();
    for (String name : machinesKw.keySet()) {
      if (!named.contains(name)) {
        throw machines
            .get(name)
            .refuse(
                "is a machine that no input names. Give its inputs machine: "
                    + name
                    + ", or remove it.");
      }
    }
    for (int[] machine : Input.byMachine(all)) {
      DocumentNode key = InputKeys.MACHINE.at(List.copyOf(inputs.values()).get(machine[0]));
      if (machine.length == 1 && all.get(machine[0]).datasheet().machineKw() == null) {
        throw key.refuse(
            "is \""
                + key.text()
                + "\", which no other input names. Give the same name to each input that shares the machine, or remove it.");
      }
      if (Arrays.stream(machine)
              .mapToObj(all::get)
              .mapToDouble(input -> input.min() == 0 ? 0 : input.min() / largestOnMachine(input))
              .sum()
          > 1) {
        throw key.refuse(
            "cannot run all its inputs at their min at once. Lower those, or use min_when_on.");
      }
    }
  }

  private static double largestOnMachine(Input input) {
    OutdoorCurve machineKw = input.datasheet().machineKw();
    return machineKw == null ? input.max() : machineKw.largest() / input.kwPerUnit();
  }

  List<String> tanks(DocumentNode root, List<String> states, List<String> rooms, String what) {
    for (DocumentNode item : TANKS.in(root)) {
      if (rooms.contains(name(item))) {
        throw item.refuse(
            "is also in zones. A tank has limits of its own, so take it out of zones.");
      }
    }
    return claimed(TANKS.in(root), states, what);
  }

  private void claim(DocumentNode node, String column) {
    if (!columns.add(column.toLowerCase(Locale.ROOT))) {
      throw node.refuse(
          "would give the results two columns named \"" + column + "\". Choose another name.");
    }
  }
}
