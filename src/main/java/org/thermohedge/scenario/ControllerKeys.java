package org.thermohedge.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.thermohedge.ccg.Search;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.Margins;
import org.thermohedge.control.OptimumSettings;
import org.thermohedge.control.PredictiveSettings;
import org.thermohedge.control.rule.ExcitationSettings;
import org.thermohedge.control.rule.Rules;
import org.thermohedge.control.rule.ThermostatSettings;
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
          "discomfort_target",
          "preheat_hours",
          "heating_curve",
          "optimal_start",
          "staging",
          "hysteresis",
          "tank_hysteresis",
          "tank_margin",
          "seed");
  private static final List<String> THERMOSTAT_KEYS =
      List.of(
          "heating_curve",
          "optimal_start",
          "staging",
          "hysteresis",
          "tank_hysteresis",
          "tank_margin");

  private static final int DEFAULT_HORIZON = 24;
  private static final double DEFAULT_PREHEAT_HOURS = 2;
  private static final double DEFAULT_LONGEST_START_HOURS = 12;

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
    return Contender.of(name(item), settings(item, type, stepMinutes));
  }

  private static ControllerSettings settings(
      DocumentNode item, ControllerType type, int stepMinutes) {
    return switch (type) {
      case OPTIMUM -> optimum(item);
      case THERMOSTAT -> {
        Rules rules = rules(item);
        yield new ThermostatSettings(1 + rules.preheatSteps(stepMinutes), margins(item), rules);
      }
      case EXCITE ->
          new ExcitationSettings(
              1 + plainRules(item).preheatSteps(stepMinutes),
              margins(item),
              item.get("seed").optional(seed -> seed.integer(0, Integer.MAX_VALUE)).orElse(1));
      default -> predictive(item, type);
    };
  }

  private static OptimumSettings optimum(DocumentNode item) {
    DocumentNode target = item.get("discomfort_target");
    if (target.isPresent()) {
      throw target.refuse(
          "cannot be given to an optimum, which plans the whole period at once and so has no margins to move. Give it to perfect instead.");
    }
    return new OptimumSettings(options(item));
  }

  private static PredictiveSettings predictive(DocumentNode item, ControllerType type) {
    int horizon =
        item.get("horizon")
            .optional(steps -> steps.count(Limit.HORIZON, "Shorten it."))
            .orElse(DEFAULT_HORIZON);
    return new PredictiveSettings(
        type,
        horizon,
        margins(item),
        ambiguity(item, type, horizon),
        item.get("committed").optional(moves -> moves.integer(1, horizon)).orElse(horizon),
        item.get("tail").optional(DocumentNode::flag).orElse(false),
        item.get("integer_steps")
            .optional(steps -> steps.integer(1, Integer.MAX_VALUE))
            .orElse(horizon),
        options(item),
        plainRules(item));
  }

  private static PredictiveSettings.Ambiguity ambiguity(
      DocumentNode item, ControllerType type, int horizon) {
    double rho =
        size(item.get("rho"), type == ControllerType.KL, "the radius of the KL ball, such as 0.01");
    int branching = item.get("branching").optional(steps -> steps.integer(1, horizon)).orElse(1);
    double epsilon =
        size(
            item.get("epsilon"),
            type.usesSamples(),
            "the Wasserstein radius in K per step, such as 0.05");
    if (type == ControllerType.KL) {
      return new PredictiveSettings.KlDivergence(rho, branching);
    }
    return type.usesSamples()
        ? new PredictiveSettings.WassersteinBall(epsilon)
        : new PredictiveSettings.AnyDistribution();
  }

  private static Margins margins(DocumentNode item) {
    DocumentNode target = item.get("discomfort_target");
    if (target.isPresent() && target.number() <= 0) {
      throw target.expected(
          "above 0, in K·h per week, such as 2. No margin can promise none at all");
    }
    return new Margins(
        kelvin(item.get("margin"), 0),
        target.isPresent() ? OptionalDouble.of(target.positive()) : OptionalDouble.empty());
  }

  private static Rules plainRules(DocumentNode item) {
    return Rules.plain(preheatHours(item, DEFAULT_PREHEAT_HOURS));
  }

  private static double preheatHours(DocumentNode item, double otherwise) {
    return item.get("preheat_hours").optional(hours -> hours.number(0, 72)).orElse(otherwise);
  }

  private static Rules rules(DocumentNode item) {
    boolean optimalStart = item.get("optimal_start").optional(DocumentNode::flag).orElse(false);
    Rules plain = plainRules(item);
    DocumentNode tankMargin = item.get("tank_margin");
    return new Rules(
        preheatHours(item, optimalStart ? DEFAULT_LONGEST_START_HOURS : DEFAULT_PREHEAT_HOURS),
        item.get("heating_curve").optional(DocumentNode::flag).orElse(false),
        optimalStart,
        item.get("staging").optional(DocumentNode::flag).orElse(false),
        kelvin(item.get("hysteresis"), plain.hysteresisKelvin()),
        kelvin(item.get("tank_hysteresis"), plain.tankHysteresisKelvin()),
        tankMargin.isPresent() ? OptionalDouble.of(kelvin(tankMargin, 0)) : OptionalDouble.empty());
  }

  private static double kelvin(DocumentNode key, double otherwise) {
    return key.optional(kelvin -> kelvin.number(0, 100)).orElse(otherwise);
  }

  static List<String> keysOf(ControllerType type) {
    if (type == ControllerType.OPTIMUM) {
      return List.of("name", "type", "gap", "time_limit", "solver");
    }
    if (!type.predicts()) {
      List<String> keys =
          new ArrayList<>(List.of("name", "type", "margin", "discomfort_target", "preheat_hours"));
      keys.addAll(type == ControllerType.EXCITE ? List.of("seed") : THERMOSTAT_KEYS);
      return keys;
    }
    List<String> keys = new ArrayList<>(KEYS);
    keys.removeAll(THERMOSTAT_KEYS);
    keys.remove("seed");
    if (type != ControllerType.KL) {
      keys.removeAll(List.of("rho", "branching"));
    }
    if (!type.usesSamples()) {
      keys.remove("epsilon");
    }
    if (!type.hedges()) {
      keys.remove("committed");
    }
    return keys;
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
