package org.thermohedge.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.scenario.ScenarioFile;

/** Every combination of some keys' values, for one controller of a scenario. */
record Grid(ScenarioFile base, String controller, List<Axis> axes) {
  /** Keys that change the task or its yardstick. Every point is judged by one penalty. */
  private static final Pattern UNEQUAL_TERMS =
      Pattern.compile(
          "(building|plant|timezone|period|initial_state|weather|solar|gains|forecast|price|comfort)\\b(?!\\.(penalty|correct)$).*|estimator\\.(noise|seed)");

  /**
   * Refuses a grid that is too large, or in which one key undoes another.
   *
   * @param given empty for the usual grid of the controller's type
   */
  static Grid of(ScenarioFile file, String controller, List<Axis> given, int seeds) {
    ScenarioFile base = file.only(List.of(controller));
    for (Axis axis : given) {
      if (!axis.key().startsWith("controllers." + controller + ".")
          && file.controllerNames().stream()
              .anyMatch(other -> axis.key().startsWith("controllers." + other + "."))) {
        throw new BadInputException(
            "--grid "
                + axis.key()
                + " is a key of another controller than "
                + controller
                + ", and only that one is run. Change the key or --controller.");
      }
    }
    Grid grid =
        new Grid(
            base,
            controller,
            given.isEmpty() ? Axis.usualFor(base.controllerType(controller)) : given);
    Limit.GRID_RUNS.check(
        grid.axes.stream().mapToDouble(axis -> axis.values().size()).reduce(seeds, (a, b) -> a * b),
        "--grid",
        "Use fewer values or seeds.");
    grid.refuseKeysSetTwice();
    return grid;
  }

  /** A key has several spellings, so this asks whether its value reaches the scenario at all. */
  private void refuseKeysSetTwice() {
    List<String> first = axes.stream().map(axis -> axis.values().get(0)).toList();
    Optional<String> usual = yamlAt(first);
    for (int i = 0; i < axes.size(); i++) {
      List<String> marked = new ArrayList<>(first);
      marked.set(i, "{marked: true}");
      if (usual.isPresent() && usual.equals(yamlAt(marked))) {
        throw new BadInputException(
            "--grid "
                + axes.get(i).key()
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

  /** A value for each axis; the last axis changes fastest. */
  List<List<String>> points() {
    List<List<String>> points = List.of(List.of());
    for (Axis axis : axes) {
      points =
          points.stream()
              .flatMap(
                  point ->
                      axis.values().stream()
                          .map(value -> Stream.concat(point.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return points;
  }

  ScenarioFile at(List<String> values) {
    ScenarioFile file = base;
    for (int i = 0; i < values.size(); i++) {
      file = file.vary(controller, axes.get(i).key(), values.get(i));
    }
    return file;
  }

  /** The keys whose points do not compete on equal terms. */
  List<String> caveats() {
    return axes.stream()
        .filter(axis -> axis.values().size() > 1 && UNEQUAL_TERMS.matcher(axis.key()).matches())
        .map(
            axis ->
                axis.key()
                    + " changes the task and not only the controller, so the choice may just be the easiest task.")
        .toList();
  }
}
