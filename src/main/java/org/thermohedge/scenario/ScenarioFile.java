package org.thermohedge.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.thermohedge.control.ControllerType;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.input.Sha256;
import org.thermohedge.input.Spelling;
import org.thermohedge.scenario.forecast.ForecastKeys;
import org.thermohedge.scenario.forecast.LearnKeys;
import org.thermohedge.scenario.forecast.WeatherKeys;
import org.thermohedge.simulation.Contender;

/**
 * A scenario file and the changes made to it. Every change gives a new object, and those share the
 * data files that any of them has read. Whatever is wrong is a {@link BadInputException}.
 */
@API(status = STABLE)
public final class ScenarioFile {
  private static final String PARAMETERS = ExternalKeys.PARAMETERS.name() + ".";

  private final Path file;
  private final DocumentNode root;
  private final List<Contender> own;
  private final DataFiles.Cache cache;
  private final boolean commandsAllowed;

  private ScenarioFile(
      Path file,
      DocumentNode root,
      List<Contender> own,
      DataFiles.Cache cache,
      boolean commandsAllowed) {
    this.file = file;
    this.root = root;
    this.own = own;
    this.cache = cache;
    this.commandsAllowed = commandsAllowed;
  }

  private ScenarioFile with(DocumentNode changed) {
    return new ScenarioFile(file, changed, own, cache, commandsAllowed);
  }

  /** Parses a YAML or JSON file. Its keys are checked when it is loaded. */
  public static ScenarioFile open(Path file) {
    DocumentNode root = DocumentKind.SCENARIO.read(file);
    if (!root.isMapping()) {
      throw root.expected("a scenario, with keys such as building and period");
    }
    return new ScenarioFile(file, root, List.of(), new DataFiles.Cache(), false);
  }

  /**
   * With leave to start the programs of its external controllers. Without it, loading refuses them.
   */
  public ScenarioFile allowingCommands() {
    return new ScenarioFile(file, root, own, cache, true);
  }

  /** Whether it has leave to start programs. */
  @API(status = INTERNAL)
  public boolean allowsCommands() {
    return commandsAllowed;
  }

  /** With {@code KEY=VALUE} applied: a dotted key, and a YAML value. */
  public ScenarioFile set(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw new BadInputException(
          "--set " + assignment + " has no value. Write KEY=VALUE, as in period.days=31.");
    }
    String key = assignment.substring(0, equals);
    return with(ScenarioKeys.set(root, key, assignment.substring(equals + 1), "--set " + key));
  }

  /** With one key of a grid set: a key of this controller, or else a dotted key of the scenario. */
  @API(status = INTERNAL)
  public ScenarioFile vary(String controller, String key, String yaml) {
    return with(ScenarioKeys.set(root, dotted(controller, key), yaml, "--grid " + key));
  }

  /** A key of a controller's grid, as {@link #set} takes it. Its own uncertainty goes first. */
  @API(status = INTERNAL)
  public String dotted(String controller, String key) {
    boolean own =
        isControllerKey(key)
            || (key.matches("uncertainty(\\..*)?")
                && ControllerKeys.ownUncertainties(root).containsKey(controller));
    String inside = isParameter(controller, key) ? PARAMETERS + key : key;
    return own ? "controllers." + controller + "." + inside : key;
  }

  /** An external controller's parameter goes by its name alone, unless that is a key's. */
  private boolean isParameter(String controller, String key) {
    return isControllerKey(key)
        && !ControllerKeys.KEYS.names().contains(key)
        && ExternalKeys.PARAMETERS.at(controller(controller)).get(key).isPresent();
  }

  /** Whether a key of a grid takes only whole numbers. */
  @API(status = INTERNAL)
  public static boolean isWhole(String key) {
    return ScenarioKeys.typeAt(isControllerKey(key) ? "controllers." + key : key).isWhole();
  }

  /** Whether a key of a grid can only mean a controller's, since it is no key of a scenario. */
  @API(status = INTERNAL)
  public static boolean isControllerKey(String key) {
    return key.startsWith(PARAMETERS)
        || (!key.contains(".") && !ScenarioKeys.ALL.names().contains(key));
  }

  /** Whether a key has an effect on one of the file's controllers. */
  @API(status = INTERNAL)
  public boolean takes(String controller, String key) {
    return ControllerKeys.takes(controllerType(controller), key.split("\\.", -1)[0])
        || isParameter(controller, key);
  }

  /** The forecast's seed, from which all but the sensors' noise is drawn. */
  @API(status = INTERNAL)
  public int seed() {
    return SeedKeys.SEED.in(WeatherKeys.FORECAST.at(root));
  }

  /** Whether a forecast, of temperature or of sunshine, comes from an archive. */
  @API(status = INTERNAL)
  public boolean hasArchive() {
    DocumentNode solar = WeatherKeys.SOLAR.at(root);
    return ForecastKeys.isArchive(root)
        || (solar.isMapping()
            && WeatherKeys.FORECAST.at(solar).isMapping()
            && ForecastKeys.isArchive(solar));
  }

  /** With every seed so much higher. */
  @API(status = INTERNAL)
  public ScenarioFile withSeedsMoved(int by) {
    return with(SeedKeys.moved(root, by));
  }

  /** The type of one of the file's controllers. */
  @API(status = INTERNAL)
  public ControllerType controllerType(String name) {
    return ControllerKeys.type(controller(name));
  }

  /** Whether one of the file's controllers has a {@code discomfort_target}. */
  @API(status = INTERNAL)
  public boolean hasTarget(String name) {
    return ControllerKeys.TARGET.at(controller(name)).isNumber();
  }

  private DocumentNode controller(String name) {
    return only(List.of(name)).root.get("controllers").items().get(0);
  }

  /** With its uncertainty learned: as the file says, or else with the defaults. */
  @API(status = INTERNAL)
  public ScenarioFile learning() {
    return LearnKeys.in(root).isPresent() ? this : set("uncertainty.learn={}");
  }

  /** The names of the file's controllers. */
  public List<String> controllerNames() {
    return ControllerKeys.items(ScenarioKeys.CONTROLLERS.at(root)).stream()
        .map(ControllerKeys::name)
        .toList();
  }

  /** The longest horizon of the file's controllers; the default if none has one. */
  @API(status = INTERNAL)
  public int longestHorizon() {
    return ControllerKeys.longestHorizon(ScenarioKeys.CONTROLLERS.at(root));
  }

  /** With only these of the file's controllers. */
  public ScenarioFile only(Collection<String> names) {
    List<String> known = controllerNames();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadInputException(
            file + " has no controller named \"" + name + "\". " + Spelling.hint(name, known));
      }
    }
    DocumentNode all = ScenarioKeys.CONTROLLERS.at(root);
    List<DocumentNode> kept =
        ControllerKeys.items(all).stream()
            .filter(item -> names.contains(ControllerKeys.name(item)))
            .toList();
    return with(root.with("controllers", DocumentNode.list(all.origin(), kept)));
  }

  /** With a controller of your own, after those of the file. */
  public ScenarioFile add(Contender contender) {
    List<Contender> more = new ArrayList<>(own);
    List<String> taken = new ArrayList<>(controllerNames());
    own.forEach(other -> taken.add(other.name()));
    if (contender.horizon() < 1 || taken.stream().anyMatch(contender.name()::equalsIgnoreCase)) {
      throw new BadInputException(
          "The controller \""
              + contender.name()
              + "\" needs a name of its own and a horizon of 1 or more.");
    }
    Limit.HORIZON.check(contender.horizon(), contender.name(), "Shorten its horizon.");
    more.add(contender);
    return new ScenarioFile(file, root, List.copyOf(more), cache, commandsAllowed);
  }

  /** This scenario as YAML that means the same from any folder. */
  @API(status = INTERNAL)
  public String yaml() {
    return ResolvedYaml.of(ExternalKeys.located(root));
  }

  /**
   * A hash of all that a run depends on: the keys, and the content of each file wherever it lies.
   */
  @API(status = INTERNAL)
  public String contentHash() {
    DocumentNode located = ExternalKeys.located(root);
    String code =
        ExternalKeys.sources(located).stream().map(cache::hash).collect(Collectors.joining());
    return Sha256.of(ResolvedYaml.of(located, cache::hash) + code);
  }

  /** A time that the user gave as {@code option}, on this scenario's clock. */
  @API(status = INTERNAL)
  public Instant time(String text, String option) {
    return Times.instant(
        DocumentNode.scalar(new DocumentNode.Origin(option, 0, Path.of("")), text),
        ScenarioKeys.TIMEZONE.in(root));
  }

  /** Checks every key and reads the data for the whole period. */
  public Scenario load() {
    return reader().wholePeriod();
  }

  /**
   * The same for the one step that starts at a time, in the period or not. With a forecast archive,
   * the weather from then on need not be known, and the result is then fit only for planning.
   */
  @API(status = INTERNAL)
  public Scenario loadStepAt(Instant start) {
    return reader().oneStep(start);
  }

  /** The same for the step that holds a time. */
  @API(status = INTERNAL)
  public Scenario loadStepAround(Instant time) {
    return reader().stepAround(time);
  }

  private ScenarioReader reader() {
    DocumentNode located = ExternalKeys.located(ScenarioKeys.ALL.check(root));
    if (!commandsAllowed) {
      ExternalKeys.refuseCommands(located);
    }
    return new ScenarioReader(file, located, own, cache);
  }
}
