package org.thermohedge.tuning.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.scenario.ScenarioFile;

/** Deals the keys that the user gave to the controllers that are tuned. */
final class Grids {
  /** Keys that say how a controller hedges, and so mean nothing to its rival. */
  private static final Pattern HEDGES_OWN =
      Pattern.compile(
          "(.*\\.)?(type|epsilon|rho|branching|committed|search|margin|discomfort_target|uncertainty(\\..*)?)");

  private Grids() {}

  /**
   * A grid for each controller; the usual one if no key is meant for it. Refuses too many runs, and
   * a key that undoes another.
   */
  static List<Grid> of(
      ScenarioFile file, List<String> controllers, List<GridKey> given, int seeds) {
    List<Grid> grids = new ArrayList<>();
    for (String controller : controllers) {
      ControllerType type = file.controllerType(controller);
      List<GridKey> keys =
          given.stream()
              .filter(key -> meantFor(key.key(), controllers, file).contains(controller))
              .toList();
      List<GridKey> usual =
          file.hasTarget(controller)
              ? usualWithTarget(type, controllers.size() == 1)
              : controllers.size() == 1 ? usual(type) : ownSetting(type).stream().toList();
      grids.add(
          new Grid(file.only(List.of(controller)), controller, keys.isEmpty() ? usual : keys));
    }
    Limit.GRID_RUNS.check(
        seeds * grids.stream().mapToDouble(Grid::size).sum(),
        "--grid",
        "Use fewer values or seeds.");
    grids.forEach(Grid::refuseKeysSetTwice);
    return grids;
  }

  /**
   * The hedge that sweeps ε or ρ as a plain plan that sweeps a margin, over the same horizons and
   * other settings. There is none if a plain plan is tuned anyway, or if the points' tasks differ.
   */
  static Optional<Grid> rival(List<Grid> grids) {
    if (grids.stream()
        .anyMatch(grid -> grid.type() == ControllerType.NOMINAL || !grid.caveats().isEmpty())) {
      return Optional.empty();
    }
    return grids.stream()
        .filter(
            grid ->
                grid.type().hedges()
                    && grid.keys().stream().anyMatch(key -> key.isRadius() && key.varies()))
        .findFirst()
        .map(Grids::withMarginForHedge);
  }

  private static Grid withMarginForHedge(Grid hedge) {
    List<GridKey> keys =
        new ArrayList<>(
            hedge.keys().stream().filter(key -> !HEDGES_OWN.matcher(key.key()).matches()).toList());
    keys.add(GridKey.parse("margin=0,0.05,0.1,0.2,0.3,0.4,0.6,0.8"));
    String name = hedge.controller();
    ScenarioFile plain =
        hedge
            .base()
            .vary(name, "name", "'" + name.replace("'", "''") + "'")
            .vary(name, "type", ControllerType.NOMINAL.label())
            .vary(name, "discomfort_target", "null");
    return new Grid(plain, name, keys);
  }

  /**
   * A controller's key goes to those whose own setting it is, or else to those on which it has an
   * effect. If that is none it goes to all, and loading them says what is wrong with it.
   */
  private static List<String> meantFor(String key, List<String> controllers, ScenarioFile file) {
    if (key.matches("controllers[.\\[].*")) {
      return named(key, controllers, file);
    }
    if (!ScenarioFile.isControllerKey(key)) {
      return controllers;
    }
    return Stream.of(
            controllers.stream()
                .filter(
                    name ->
                        ownSetting(file.controllerType(name))
                            .filter(own -> own.is(key))
                            .isPresent())
                .toList(),
            controllers.stream().filter(name -> file.takes(name, key)).toList())
        .filter(names -> !names.isEmpty())
        .findFirst()
        .orElse(controllers);
  }

  /** A name may have dots in it, so the longest one that fits is meant. */
  private static List<String> named(String key, List<String> controllers, ScenarioFile file) {
    Optional<String> name =
        file.controllerNames().stream()
            .filter(known -> key.startsWith("controllers." + known + "."))
            .max(Comparator.comparingInt(String::length));
    if (name.isPresent() && !controllers.contains(name.get())) {
      throw new BadInputException(
          "--grid "
              + key
              + " is a key of another controller than "
              + String.join(" or ", controllers)
              + ", and no other is run. Change the key or --controller.");
    }
    if (name.isEmpty() && controllers.size() > 1) {
      throw new BadInputException(
          "--grid "
              + key
              + " names none of the controllers. Write it like controllers."
              + controllers.get(0)
              + ".margin.");
    }
    return name.map(List::of).orElse(controllers);
  }

  /** The key with which a type trades cost for comfort; none for one that needs no hedge. */
  private static Optional<GridKey> ownSetting(ControllerType type) {
    if (type.usesSamples()) {
      return Optional.of(GridKey.parse("epsilon=0,0.02,0.05,0.1,0.2"));
    }
    if (type == ControllerType.KL) {
      return Optional.of(GridKey.parse("rho=0,0.01,0.1,1"));
    }
    if (type == ControllerType.ROBUST) {
      return Optional.of(GridKey.parse("margin=0,0.05,0.1,0.2"));
    }
    return type == ControllerType.NOMINAL
            || type == ControllerType.THERMOSTAT
            || type == ControllerType.EXTERNAL
        ? Optional.of(GridKey.parse("margin=0,0.05,0.1,0.2,0.4,0.8"))
        : Optional.empty();
  }

  /** A target would undo a margin, so it is the target that trades cost for comfort. */
  private static List<GridKey> usualWithTarget(ControllerType type, boolean alone) {
    GridKey target = GridKey.parse("discomfort_target=0.5,1,2,5,10");
    return alone && type.predicts()
        ? List.of(GridKey.parse("horizon=6,12,24"), target)
        : List.of(target);
  }

  /** What is worth trying for a controller that is tuned alone. */
  private static List<GridKey> usual(ControllerType type) {
    String horizon = "horizon=6,12,24";
    List<String> keys =
        switch (type) {
          case THERMOSTAT -> List.of("preheat_hours=0,1,2,4", "margin=0,0.1,0.2,0.4");
          case EXTERNAL -> List.of("margin=0,0.1,0.2,0.4,0.8");
          case PERFECT, ROBUST -> List.of("horizon=3,6,12,18,24");
          case NOMINAL -> List.of(horizon, "margin=0,0.1,0.2,0.4,0.8");
          case KL -> List.of(horizon, "rho=0,0.01,0.1,1");
          case WASSERSTEIN, WASSERSTEIN_ENVELOPE -> List.of(horizon, "epsilon=0,0.02,0.05,0.2");
          default ->
              throw new BadInputException(
                  "A controller of type "
                      + type.label()
                      + " has no settings to tune. Name another with --controller, or give a --grid.");
        };
    return keys.stream().map(GridKey::parse).toList();
  }
}
