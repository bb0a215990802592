package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.choice;
import static org.thermohedge.document.ValueType.count;
import static org.thermohedge.document.ValueType.flag;
import static org.thermohedge.document.ValueType.nonNegative;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.positive;
import static org.thermohedge.document.ValueType.text;
import static org.thermohedge.document.ValueType.whole;

import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Search;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.Margins;
import org.thermohedge.control.OptimumSettings;
import org.thermohedge.control.PredictiveSettings;
import org.thermohedge.control.rule.ExcitationSettings;
import org.thermohedge.control.rule.OwnControlSettings;
import org.thermohedge.control.rule.Rules;
import org.thermohedge.control.rule.ThermostatSettings;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.external.ExternalSettings;
import org.thermohedge.input.Limit;
import org.thermohedge.lp.Solver;
import org.thermohedge.scenario.forecast.WeatherKeys;
import org.thermohedge.simulation.Contender;

/**
 * The scenario's {@code controllers}.
 *
 * @hidden
 */
public final class ControllerKeys {
  private static final int LONGEST_NAME = 100;
  private static final double LONGEST_START_HOURS = 12;
  private static final ValueType<Double> KELVIN = number(0, 100);
  private static final SolveOptions USUAL = SolveOptions.DEFAULT;
  private static final Rules PLAIN = Rules.plain(2);

  private static final List<ControllerType> STEPWISE =
      types(type -> type != ControllerType.PLANT && type != ControllerType.OPTIMUM);
  private static final List<ControllerType> PREDICTIVE = types(ControllerType::predicts);
  private static final List<ControllerType> LOOKING_AHEAD = types(ControllerType::looksAhead);
  private static final List<ControllerType> SOLVING =
      types(type -> type.predicts() || type == ControllerType.OPTIMUM);
  private static final List<ControllerType> KL = List.of(ControllerType.KL);
  private static final List<ControllerType> THERMOSTAT = List.of(ControllerType.THERMOSTAT);

  static final Section KEYS = new Section(ExternalKeys.KEYS);
  private static final Key<String> NAME =
      KEYS.add(
          "name",
          text().readBy(ControllerKeys::checkedName),
          "the name in results and overrides; by default its type");
  private static final Key<ControllerType> TYPE =
      KEYS.add("type", choice(ControllerType.class), "the kind of controller").required();
  private static final Key<Integer> HORIZON =
      KEYS.add("horizon", count(Limit.HORIZON, "Shorten it."), "how far it looks ahead")
          .unit("steps")
          .onlyFor(LOOKING_AHEAD)
          .orElse(24);
  private static final Key<Integer> COMMITTED =
      KEYS.add("committed", whole(1), "the moves in the first stage; by default all")
          .onlyFor(types(ControllerType::hedges));
  private static final Key<Double> MARGIN =
      KEYS.add("margin", KELVIN, "how much the band is narrowed on each side")
          .unit("K")
          .onlyFor(STEPWISE)
          .orElse(0.0);
  private static final Key<Double> RHO =
      KEYS.add(
              "rho",
              nonNegative().as("a number from 0 up, such as 0.01", DocumentNode::nonNegative),
              "the radius of the KL ball")
          .onlyFor(KL)
          .required();
  private static final Key<Integer> BRANCHING =
      KEYS.add("branching", whole(1), "the first steps, on whose subsets it branches")
          .onlyFor(KL)
          .orElse(1);
  private static final Key<Double> EPSILON =
      KEYS.add(
              "epsilon",
              nonNegative().as("a number from 0 up, such as 0.05", DocumentNode::nonNegative),
              "the Wasserstein radius")
          .unit("K per step")
          .onlyFor(types(ControllerType::usesSamples))
          .required();
  private static final Key<DocumentNode> UNCERTAINTY =
      KEYS.add(
              "uncertainty",
              WeatherKeys.UNCERTAINTY_TYPE,
              "the errors that it hedges against, in place of the scenario's")
          .onlyFor(types(type -> type.hedges() || type == ControllerType.EXTERNAL));
  private static final Key<Double> GAP =
      KEYS.add("gap", number(1e-12, 1), "the relative gap at which a plan is optimal")
          .onlyFor(SOLVING)
          .orElse(USUAL.gap());
  private static final Key<Double> TIME_LIMIT =
      KEYS.add("time_limit", positive(), "the time for one plan")
          .unit("seconds")
          .onlyFor(SOLVING)
          .orElse(USUAL.timeLimitSeconds());
  private static final Key<Integer> ITERATION_LIMIT =
      KEYS.add("iteration_limit", whole(1), "the iterations for one plan")
          .onlyFor(PREDICTIVE)
          .orElse(USUAL.iterationLimit());
  private static final Key<Search> SEARCH =
      KEYS.add("search", choice(Search.class), "how worst cases are found")
          .onlyFor(PREDICTIVE)
          .orElse(USUAL.search());
  private static final Key<Solver> SOLVER =
      KEYS.add("solver", choice(Solver.class), "what solves the linear programs")
          .onlyFor(SOLVING)
          .orElse(USUAL.solver());
  private static final Key<Boolean> TAIL =
      KEYS.add("tail", flag(), "whether to plan on past the horizon, which values stored heat")
          .onlyFor(LOOKING_AHEAD)
          .orElse(false);
  private static final Key<Integer> INTEGER_STEPS =
      KEYS.add(
              "integer_steps",
              whole(1),
              "the first steps, in which on or off is decided; by default all")
          .onlyFor(PREDICTIVE);
  static final Key<Double> TARGET =
      KEYS.add(
              "discomfort_target",
              positive().readBy(ControllerKeys::target),
              "the discomfort to which the margins are moved")
          .unit("K·h per week")
          .onlyFor(STEPWISE);
  private static final Key<Double> PREHEAT =
      KEYS.add(
              "preheat_hours",
              number(0, 72),
              "how early a thermostat starts, also one that stands in for a failed plan")
          .onlyFor(types(type -> STEPWISE.contains(type) && type != ControllerType.EXTERNAL))
          .orElse(PLAIN.preheatHours());
  private static final Key<Boolean> HEATING_CURVE =
      KEYS.add("heating_curve", flag(), "whether to feed the outdoor temperature forward")
          .onlyFor(THERMOSTAT)
          .orElse(false);
  private static final Key<Boolean> OPTIMAL_START =
      KEYS.add("optimal_start", flag(), "whether to start as late as the weather allows")
          .onlyFor(THERMOSTAT)
          .orElse(false);
  private static final Key<Boolean> STEADY =
      KEYS.add(
              "steady",
              flag(),
              "whether rooms keep the strictest limits of the next day, with no setback")
          .onlyFor(THERMOSTAT);
  private static final Key<Boolean> STAGING =
      KEYS.add("staging", flag(), "whether a zone's cheapest input runs first")
          .onlyFor(THERMOSTAT)
          .orElse(false);
  private static final Key<Double> HYSTERESIS =
      KEYS.add("hysteresis", KELVIN, "how far past the set point on/off equipment stops")
          .unit("K")
          .onlyFor(THERMOSTAT)
          .orElse(PLAIN.hysteresisKelvin());
  private static final Key<Double> TANK_HYSTERESIS =
      KEYS.add("tank_hysteresis", KELVIN, "by how much a tank is reheated")
          .unit("K")
          .onlyFor(THERMOSTAT)
          .orElse(PLAIN.tankHysteresisKelvin());
  private static final Key<Double> TANK_MARGIN =
      KEYS.add(
              "tank_margin",
              KELVIN,
              "how far inside its limit a tank is reheated; by default half its band")
          .unit("K")
          .onlyFor(THERMOSTAT);
  private static final Key<Integer> SEED =
      KEYS.add("seed", whole(0), "the seed of the excitation")
          .onlyFor(List.of(ControllerType.EXCITE))
          .orElse(1);

  private ControllerKeys() {}

  private static List<ControllerType> types(Predicate<ControllerType> which) {
    return Stream.of(ControllerType.values()).filter(which).toList();
  }

  /** The items of the list, whose names are known to differ. */
  static List<DocumentNode> items(DocumentNode controllers) {
    List<DocumentNode> items = controllers.isPresent() ? controllers.items() : List.of();
    Limit.CONTROLLERS.check(
        items.size(), controllers.where(), "Use tune to compare many settings.");
    Set<String> names = new HashSet<>();
    for (DocumentNode item : items) {
      if (!names.add(name(KEYS.check(item)).toLowerCase(Locale.ROOT))) {
        throw item.refuse(
            "is the second controller named \"" + name(item) + "\". Give it another name.");
      }
    }
    return items;
  }

  /** The uncertainty of each controller that has one of its own, by its name. */
  public static Map<String, DocumentNode> ownUncertainties(DocumentNode root) {
    return items(ScenarioKeys.CONTROLLERS.at(root)).stream()
        .filter(item -> UNCERTAINTY.isIn(item) && UNCERTAINTY.appliesTo(type(item)))
        .collect(Collectors.toMap(ControllerKeys::name, UNCERTAINTY::at));
  }

  /** A controller with no name goes by its type. */
  static String name(DocumentNode item) {
    return NAME.ifIn(item).orElseGet(() -> type(item).label());
  }

  private static String checkedName(DocumentNode name) {
    if (name.text().isBlank()
        || name.text().length() > LONGEST_NAME
        || name.text().chars().anyMatch(Character::isISOControl)) {
      throw name.expected("a name of 1 to " + LONGEST_NAME + " characters on one line");
    }
    return name.text();
  }

  static ControllerType type(DocumentNode item) {
    return TYPE.in(item);
  }

  static Contender read(
      DocumentNode item, ThermalModel model, ZoneId timezone, Consumer<String> notices) {
    ControllerType type = type(item);
    for (String key : item.keys()) {
      if (!takes(type, key) && item.get(key).isPresent()) {
        notices.accept(
            item.get(key).where() + " has no effect on a controller of type " + type.label() + ".");
      }
    }
    return Contender.of(name(item), settings(item, type, model, timezone));
  }

  private static ControllerSettings settings(
      DocumentNode item, ControllerType type, ThermalModel model, ZoneId timezone) {
    int stepMinutes = model.stepMinutes();
    return switch (type) {
      case OPTIMUM -> optimum(item);
      case PLANT -> new OwnControlSettings();
      case THERMOSTAT -> {
        Rules rules = rules(item, model);
        yield new ThermostatSettings(1 + rules.preheatSteps(stepMinutes), margins(item), rules);
      }
      case EXCITE ->
          new ExcitationSettings(
              1 + plainRules(item).preheatSteps(stepMinutes), margins(item), SEED.in(item));
      case EXTERNAL ->
          new ExternalSettings(
              HORIZON.in(item),
              margins(item),
              TAIL.in(item),
              ExternalKeys.command(item),
              ExternalKeys.parameters(ExternalKeys.PARAMETERS.at(item)),
              timezone);
      default -> predictive(item, type);
    };
  }

  private static OptimumSettings optimum(DocumentNode item) {
    DocumentNode target = TARGET.at(item);
    if (target.isPresent()) {
      throw target.refuse(
          "cannot be given to an optimum, which plans the whole period at once and so has no margins to move. Give it to perfect instead.");
    }
    return new OptimumSettings(options(item));
  }

  private static PredictiveSettings predictive(DocumentNode item, ControllerType type) {
    int horizon = HORIZON.in(item);
    return new PredictiveSettings(
        type,
        horizon,
        margins(item),
        ambiguity(item, type, horizon),
        within(horizon, COMMITTED, item).orElse(horizon),
        TAIL.in(item),
        INTEGER_STEPS.ifIn(item).orElse(horizon),
        options(item),
        plainRules(item));
  }

  private static PredictiveSettings.Ambiguity ambiguity(
      DocumentNode item, ControllerType type, int horizon) {
    if (type == ControllerType.KL) {
      return new PredictiveSettings.KlDivergence(
          RHO.in(item, "the type kl needs it"),
          within(horizon, BRANCHING, item).orElse(BRANCHING.in(item)));
    }
    return type.usesSamples()
        ? new PredictiveSettings.WassersteinBall(
            EPSILON.in(item, "the type " + type.label() + " needs it"))
        : new PredictiveSettings.AnyDistribution();
  }

  private static Optional<Integer> within(int horizon, Key<Integer> steps, DocumentNode item) {
    return steps.at(item).optional(given -> given.integer(1, horizon));
  }

  private static Margins margins(DocumentNode item) {
    return new Margins(
        MARGIN.in(item), TARGET.ifIn(item).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
  }

  private static double target(DocumentNode target) {
    if (target.number() <= 0) {
      throw target.expected(
          "above 0, in K·h per week, such as 2. No margin can promise none at all");
    }
    return target.number();
  }

  private static Rules plainRules(DocumentNode item) {
    return Rules.plain(PREHEAT.in(item));
  }

  private static Rules rules(DocumentNode item, ThermalModel model) {
    boolean timed = OPTIMAL_START.in(item) || PREHEAT.isIn(item);
    return new Rules(
        STEADY.ifIn(item).orElse(!timed && Rules.runsSteadily(model)),
        OPTIMAL_START.in(item) ? PREHEAT.ifIn(item).orElse(LONGEST_START_HOURS) : PREHEAT.in(item),
        HEATING_CURVE.in(item),
        OPTIMAL_START.in(item),
        STAGING.in(item),
        HYSTERESIS.in(item),
        TANK_HYSTERESIS.in(item),
        TANK_MARGIN.ifIn(item).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
  }

  /** The longest horizon of those that have one, or else the default. */
  static int longestHorizon(DocumentNode controllers) {
    return items(controllers).stream()
        .filter(item -> HORIZON.appliesTo(type(item)))
        .map(HORIZON::in)
        .max(Integer::compare)
        .orElse(HORIZON.in(controllers.absent()));
  }

  /** Whether a key has an effect on a type of controller. */
  static boolean takes(ControllerType type, String name) {
    return KEYS.keys().stream().anyMatch(key -> key.name().equals(name) && key.appliesTo(type));
  }

  private static SolveOptions options(DocumentNode item) {
    return new SolveOptions(
        GAP.in(item),
        SEARCH.in(item),
        SOLVER.in(item),
        TIME_LIMIT.in(item),
        ITERATION_LIMIT.in(item));
  }
}
