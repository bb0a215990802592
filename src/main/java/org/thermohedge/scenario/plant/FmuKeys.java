package org.thermohedge.scenario.plant;

import static org.thermohedge.document.ValueType.file;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.section;

import java.time.Duration;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.input.Digits;
import org.thermohedge.plant.fmu.Fmu;
import org.thermohedge.plant.fmu.FmuSimulator;
import org.thermohedge.plant.fmu.FmuVariable;
import org.thermohedge.plant.wiring.Port;
import org.thermohedge.plant.wiring.Simulator;
import org.thermohedge.plant.wiring.Wiring;
import org.thermohedge.scenario.forecast.WeatherKeys;
import org.thermohedge.time.TimeGrid;

/** {@code plant: {fmu: ...}}. */
final class FmuKeys extends OutsidePlant {
  /** Often enough to average the power of a plant that runs a loop of its own. */
  private static final double USUAL_COMMUNICATION_SECONDS = 300;

  private static final int DAYS_BEFORE_LEAP_DAY = 59;

  static final Section KEYS = new Section(WiringKeys.KEYS);
  static final Key<DocumentNode> FMU =
      KEYS.add("fmu", file(), "an FMI 2 or 3 co-simulation FMU, which is native code").required();
  static final Key<DocumentNode> WEATHER =
      KEYS.add(
          "weather",
          section(WiringKeys.FEEDS),
          "the FMU's inputs that take the weather and the gains");
  private static final Key<DocumentNode> COMMUNICATION =
      KEYS.add(
          "communication_seconds",
          number().with("minimum", 0.1).unread(),
          "the FMU's own step; by default its fixed one, or 300");

  private final Fmu fmu;

  FmuKeys(DocumentNode root, PlantScope scope) {
    super(root, scope, KEYS);
    fmu = scope.fmu(FMU.at(keys));
    fmu.obstacle()
        .ifPresent(
            why -> {
              throw FMU.at(keys).refuse("names " + fmu.file() + ", which " + why);
            });
  }

  @Override
  public DocumentNode completed(ThermalModel model) {
    DocumentNode weather = WeatherKeys.WEATHER.at(root);
    if (takesOwnWeather()) {
      weather = weather.with("file", FMU.at(keys));
    }
    DocumentNode start = root.get("period").get("start");
    if (readsWeatherItself() && start.isPresent() && !weather.get("timezone").isPresent()) {
      // The FMU reads the file by its own clock, whatever zone the file's header names.
      ZoneOffset standard = scope.timezone().getRules().getStandardOffset(scope.instant(start));
      weather = weather.with("timezone", DocumentNode.scalar(keys.origin(), standard.getId()));
    }
    return root.with("weather", weather);
  }

  private boolean takesOwnWeather() {
    return !WeatherKeys.WEATHER.at(root).get("file").isPresent() && fmu.carriesWeather();
  }

  private boolean readsWeatherItself() {
    return (takesOwnWeather() || weatherFileIs("mos|fmu"))
        && !WEATHER.at(keys).get("outdoor").isPresent();
  }

  private boolean weatherFileIs(String endings) {
    DocumentNode file = WeatherKeys.WEATHER.at(root).get("file");
    return file.isPresent() && file.text().matches("(?i).*\\.(" + endings + ")");
  }

  @Override
  public boolean uses(Disturbance disturbance) {
    boolean sunny =
        WeatherKeys.SOLAR.isIn(root) || takesOwnWeather() || weatherFileIs("mos|epw|fmu");
    return WEATHER.at(keys).get(disturbance.name().toLowerCase(Locale.ROOT)).isPresent()
        || (disturbance == Disturbance.SOLAR && sunny);
  }

  @Override
  Ports ports(ThermalModel model) {
    Map<String, Port> ports = new LinkedHashMap<>();
    fmu.description().variables().forEach((name, variable) -> ports.put(name, variable.port()));
    return new Ports(
        ports, "the FMU", " \"thermohedge inspect " + fmu.file() + "\" lists its variables.");
  }

  @Override
  Supplier<Simulator> simulators(Ports ports, Wiring wiring, TimeGrid period, Conditions first) {
    Map<String, String> startValues = new LinkedHashMap<>();
    WiringKeys.PARAMETERS
        .at(keys)
        .keys()
        .forEach(name -> startValues.put(name, parameter(ports, name)));
    wiring.fed(first).forEach((name, value) -> startValues.put(name, value.toString()));
    long startSeconds = Duration.between(timeZero(period.start()), period.start()).toSeconds();
    FmuSimulator.Experiment experiment =
        new FmuSimulator.Experiment(startSeconds, period, parts(period), startValues, timeLimit());
    scope.notice(
        "plant: "
            + fmu.file()
            + ": FMI "
            + fmu.description().fmiVersion()
            + ", from "
            + startSeconds
            + " s on its own clock, in steps of "
            + Digits.significant((double) period.step().toSeconds() / experiment.parts(), 6)
            + " s");
    ZonedDateTime zero = timeZero(period.start()).atZone(scope.timezone());
    if (readsWeatherItself()
        && Year.from(zero.plusDays(1)).isLeap()
        && period.end().isAfter(zero.plusDays(DAYS_BEFORE_LEAP_DAY).toInstant())) {
      scope.notice(
          "warning: the FMU's weather has no 29 February, so from then on it is a day ahead of the"
              + " scenario's. Move the period to a year of 365 days.");
    }
    return () -> new FmuSimulator(fmu, wiring, experiment);
  }

  private String parameter(Ports ports, String name) {
    DocumentNode value = WiringKeys.PARAMETERS.at(keys).get(name);
    Port port = ports.settable(value, name);
    FmuVariable variable = Objects.requireNonNull(fmu.description().variables().get(name));
    if (!variable.takes(value.text())) {
      throw value.expected(
          "one value of the type "
              + variable.type()
              + (Double.isFinite(port.min()) ? ", at least " + DocumentNode.plain(port.min()) : "")
              + (Double.isFinite(port.max()) ? ", at most " + DocumentNode.plain(port.max()) : ""));
    }
    return value.text();
  }

  /** The FMU's communication steps in one of the period's. */
  private int parts(TimeGrid period) {
    double stepSeconds = (double) period.step().toSeconds();
    DocumentNode given = COMMUNICATION.at(keys);
    double seconds =
        given
            .optional(key -> key.number(0.1, stepSeconds))
            .orElse(fmu.description().fixedStepSeconds());
    if (!(seconds >= 0.1)) {
      int parts = (int) Math.ceil(stepSeconds / USUAL_COMMUNICATION_SECONDS);
      while (stepSeconds % parts != 0) {
        parts++;
      }
      return parts;
    }
    long parts = Math.round(stepSeconds / seconds);
    if (Math.abs(parts * seconds - stepSeconds) > 1e-6) {
      throw given.refuse(
          "is "
              + DocumentNode.plain(seconds)
              + (given.isPresent() ? "" : ", the FMU's fixed step")
              + ", which does not divide the scenario's step of "
              + DocumentNode.plain(stepSeconds)
              + " s. Change it, or step_minutes.");
    }
    return (int) parts;
  }
}
