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
import java.util.Optional;
import java.util.function.Supplier;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.plant.Plant;
import org.thermohedge.plant.fmu.Fmu;
import org.thermohedge.plant.fmu.FmuClock;
import org.thermohedge.plant.fmu.FmuVariable;
import org.thermohedge.plant.wiring.Drive;
import org.thermohedge.plant.wiring.Port;
import org.thermohedge.plant.wiring.Wiring;
import org.thermohedge.scenario.forecast.WeatherKeys;
import org.thermohedge.simulation.Surroundings;
import org.thermohedge.time.TimeGrid;

/** {@code plant: {fmu: ...}}. */
final class FmuKeys extends OutsidePlant {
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
  private static final Key<Double> WARM_UP =
      KEYS.add(
              "warmup_days",
              number(0, 365),
              "the unscored time before the period, under the FMU's own control")
          .orElse(0.0);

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
  Supplier<Plant> plants(
      Ports ports, Wiring wiring, TimeGrid period, Surroundings surroundings, PlantSeries series) {
    long startSeconds = Duration.between(timeZero(period.start()), period.start()).toSeconds();
    long warmUpSeconds = Math.round(WARM_UP.in(keys) * 86_400);
    FmuTiming timing = new FmuTiming(fmu, COMMUNICATION.at(keys), period, startSeconds);
    FmuClock clock = timing.clock(warmUpSeconds);
    if (clock.warmUpSteps() > 0 && warmUpSeconds == 0) {
      throw root.get("period")
          .get("start")
          .refuse(
              "is not a midnight in standard time, and an FMU of EnergyPlusToFMU can start only there. Start at "
                  + timeZero(period.start())
                      .plus(Duration.ofDays(Math.round(startSeconds / 86_400.0)))
                      .atZone(scope.timezone())
                      .toLocalDateTime()
                  + ", or set plant.warmup_days, which then reach back to a midnight.");
    }
    timing.notice(clock, warmUpSeconds, scope::notice);
    noticeLeapDay(period);
    if (clock.warmUpSteps() > 0) {
      noticeIdleInputs(wiring);
    }
    return new FmuPlants(fmu, wiring, parameters(ports, wiring), timeLimit(), period, series)
        .starter(clock, timing.clock(0), surroundings);
  }

  @Override
  boolean controlsItself(Port input) {
    return fmu.description().activator(input.name()).isPresent();
  }

  @Override
  Optional<Port> echo(Port input) {
    return fmu.description().echo(input);
  }

  private void noticeIdleInputs(Wiring wiring) {
    wiring.drives().stream()
        .filter(drive -> drive.sentAs() instanceof Drive.OwnValue)
        .map(drive -> drive.wire().port())
        .filter(port -> !controlsItself(port))
        .map(Port::name)
        .forEach(
            name ->
                scope.notice(
                    name
                        + " keeps its start value before the period, so only a control of the FMU's own heats or cools then."));
  }

  /** An input that is bound is activated when it is first sent, and not from the start. */
  private Map<String, String> parameters(Ports ports, Wiring wiring) {
    Map<String, String> values = new LinkedHashMap<>();
    WiringKeys.PARAMETERS.at(keys).keys().forEach(name -> values.put(name, parameter(ports, name)));
    for (Drive drive : wiring.drives()) {
      fmu.description()
          .activator(drive.wire().port().name())
          .filter(name -> values.getOrDefault(name, "").matches("true|1"))
          .ifPresent(values::remove);
    }
    return values;
  }

  private void noticeLeapDay(TimeGrid period) {
    ZonedDateTime zero = timeZero(period.start()).atZone(scope.timezone());
    if (readsWeatherItself()
        && Year.from(zero.plusDays(1)).isLeap()
        && period.end().isAfter(zero.plusDays(DAYS_BEFORE_LEAP_DAY).toInstant())) {
      scope.notice(
          "warning: the FMU's weather has no 29 February, so from then on it is a day ahead of the"
              + " scenario's. Move the period to a year of 365 days.");
    }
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
}
