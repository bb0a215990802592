package org.thermohedge.tuning.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.ScenarioFile;

/** Every combination of some keys' values, for one controller of a scenario. */
record Grid(ScenarioFile base, String controller, List<GridKey> keys) {
  /** Keys that change the task or its yardstick. Every point is judged by one penalty. */
  private static final Pattern UNEQUAL_TERMS =
      Pattern.compile(
          "(building|plant|timezone|period|initial_state|weather|solar|gains|forecast|price|peak_price|export_price|pv|base_load|battery|grid|available|comfort)\\b(?!\\.(penalty|correct)$).*|estimator\\.(noise|seed)");

  ControllerType type() {
    return base.controllerType(controller);
  }

  /** The number of points, which may be too large to list. */
  double size() {
    return keys.stream().mapToDouble(key -> key.values().size()).reduce(1, (a, b) -> a * b);
  }

  /** A key has several spellings, so this asks whether its value reaches the scenario at all. */
  void refuseKeysSetTwice() {
    List<String> first = keys.stream().map(key -> key.values().get(0)).toList();
    Optional<String> usual = yamlAt(first);
    for (int i = 0; i < keys.size(); i++) {
      List<String> marked = new ArrayList<>(first);
      marked.set(i, "{marked: true}");
      if (usual.isPresent() && usual.equals(yamlAt(marked))) {
        throw new BadInputException(
            "--grid "
                + keys.get(i).key()
                + " has no effect, because a later --grid sets the same key. Put its values in one list.");
      }
    }
  }

  private Optional<String> yamlAt(List<String> values) {
    try {
      return Optional.of(at(values).yaml());
    } catch (BadInputException recordedWithItsPoint) {
      return Optional.empty();
    }
  }

  /** A value for each key; the last key changes fastest. */
  List<List<String>> points() {
    List<List<String>> points = List.of(List.of());
    for (GridKey key : keys) {
      points =
          points.stream()
              .flatMap(
                  point ->
                      key.values().stream()
                          .map(value -> Stream.concat(point.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return points;
  }

  ScenarioFile at(List<String> values) {
    return applied(values, base);
  }

  /** A point's values in a scenario that may have other controllers too. */
  ScenarioFile applied(List<String> values, ScenarioFile scenario) {
    ScenarioFile file = scenario;
    for (int i = 0; i < values.size(); i++) {
      file = file.vary(controller, keys.get(i).key(), values.get(i));
    }
    return file;
  }

  /** What {@code --set} takes to give a point, also in a scenario with other controllers. */
  List<String> assignments(List<String> values) {
    return IntStream.range(0, keys.size())
        .mapToObj(i -> dotted(keys.get(i).key()) + "=" + values.get(i))
        .toList();
  }

  private String dotted(String key) {
    return base.dotted(controller, key).replace("controllers[0]", "controllers." + controller);
  }

  /** The keys whose points do not compete on equal terms. */
  List<String> caveats() {
    return keys.stream()
        .filter(key -> key.varies() && UNEQUAL_TERMS.matcher(key.key()).matches())
        .map(
            key ->
                key.key()
                    + " changes the task and not only the controller, so the choice may just be the easiest task.")
        .toList();
  }
}
