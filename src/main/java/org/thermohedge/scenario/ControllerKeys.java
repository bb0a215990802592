package org.thermohedge.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.thermohedge.ccg.Search;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.Limit;
import org.thermohedge.lp.Solver;
import org.thermohedge.simulation.Contender;

/** The scenario's {@code controllers}. */
final class ControllerKeys {
  static final List<String> KEYS =
      List.of(
          "name",
          "type",
          "horizon",
          "committed",
          "margin",
          "rho",
          "branching",
          "epsilon",
          "gap",
          "time_limit",
          "iteration_limit",
          "search",
          "solver",
          "tail",
          "integer_steps",
          "preheat_hours");

  private static final int DEFAULT_HORIZON = 24;
  private static final double DEFAULT_PREHEAT_HOURS = 2;
  private static final int LONGEST_NAME = 100;

  private ControllerKeys() {}

  /** The items of the list, whose names are known to differ. */
  static List<DocumentNode> items(DocumentNode controllers) {
    List<DocumentNode> items = controllers.isPresent() ? controllers.items() : List.of();
    Limit.CONTROLLERS.check(
        items.size(), controllers.where(), "Use tune to compare many settings.");
    Set<String> names = new HashSet<>();
    for (DocumentNode item : items) {
      if (!names.add(name(item.allow(KEYS)).toLowerCase(Locale.ROOT))) {
        throw item.refuse(
            "is the second controller named \"" + name(item) + "\". Give it another name.");
      }
    }
    return items;
  }

  /** A controller with no name goes by its type. */
  static String name(DocumentNode item) {
    DocumentNode name = item.get("name");
    if (!name.isPresent()) {
      return type(item).label();
    }
    if (name.text().isBlank()
        || name.text().length() > LONGEST_NAME
        || name.text().chars().anyMatch(Character::isISOControl)) {
      throw name.expected("a name of 1 to " + LONGEST_NAME + " characters on one line");
    }
    return name.text();
  }

  static ControllerType type(DocumentNode item) {
    return item.get("type").choice(ControllerType.class);
  }

  static Contender read(DocumentNode item, int stepMinutes, Consumer<String> notices) {
    ControllerType type = type(item);
    for (String key : item.keys()) {
      if (!keysOf(type).contains(key) && item.get(key).isPresent()) {
        notices.accept(
            item.get(key).where() + " has no effect on a controller of type " + type.label() + ".");
      }
    }
    double preheatHours =
        item.get("preheat_hours")
            .optional(hours -> hours.number(0, 72))
            .orElse(DEFAULT_PREHEAT_HOURS);
    int horizon =
        item.get("horizon")
            .optional(steps -> steps.count(Limit.HORIZON, "Shorten it."))
            .orElse(DEFAULT_HORIZON);
    return Contender.of(
        name(item),
        new ControllerSettings(
            type,
            type == ControllerType.THERMOSTAT
                ? 1 + (int) Math.ceil(preheatHours * 60 / stepMinutes)
                : type.predicts() ? horizon : 1,
            item.get("committed").optional(moves -> moves.integer(1, horizon)).orElse(horizon),
            item.get("margin").optional(margin -> margin.number(0, 100)).orElse(0.0),
            preheatHours,
            size(
                item.get("rho"),
                type == ControllerType.KL,
                "the radius of the KL ball, such as 0.01"),
            item.get("branching").optional(steps -> steps.integer(1, horizon)).orElse(1),
            size(
                item.get("epsilon"),
                type.usesSamples(),
                "the Wasserstein radius in K per step, such as 0.05"),
            type.predicts() && item.get("tail").optional(DocumentNode::flag).orElse(false),
            item.get("integer_steps")
                .optional(steps -> steps.integer(1, Integer.MAX_VALUE))
                .orElse(horizon),
            options(item)));
  }

  static List<String> keysOf(ControllerType type) {
    if (type == ControllerType.OPTIMUM) {
      return List.of("name", "type", "gap", "time_limit", "solver");
    }
    List<String> keys = new ArrayList<>(KEYS);
    if (type != ControllerType.KL) {
      keys.removeAll(List.of("rho", "branching"));
    }
    if (!type.usesSamples()) {
      keys.remove("epsilon");
    }
    if (!type.hedges()) {
      keys.remove("committed");
    }
    return type == ControllerType.THERMOSTAT
        ? List.of("name", "type", "margin", "preheat_hours")
        : keys;
  }

  private static double size(DocumentNode node, boolean needed, String what) {
    if (needed && !node.isPresent()) {
      throw node.expected(what);
    }
    return node.optional(DocumentNode::nonNegative).orElse(0.0);
  }

  private static SolveOptions options(DocumentNode item) {
    SolveOptions usual = SolveOptions.DEFAULT;
    return new SolveOptions(
        item.get("gap").optional(gap -> gap.number(1e-12, 1)).orElse(usual.gap()),
        item.get("search").optional(search -> search.choice(Search.class)).orElse(usual.search()),
        item.get("solver").optional(solver -> solver.choice(Solver.class)).orElse(usual.solver()),
        item.get("time_limit").optional(DocumentNode::positive).orElse(usual.timeLimitSeconds()),
        item.get("iteration_limit")
            .optional(most -> most.integer(1, Integer.MAX_VALUE))
            .orElse(usual.iterationLimit()));
  }
}
