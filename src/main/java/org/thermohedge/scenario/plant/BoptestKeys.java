package org.thermohedge.scenario.plant;

import static org.thermohedge.document.ValueType.choice;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.text;
import static org.thermohedge.document.ValueType.whole;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.input.BadInputException;
import org.thermohedge.plant.Plant;
import org.thermohedge.plant.PlantFailure;
import org.thermohedge.plant.boptest.BoptestCase;
import org.thermohedge.plant.boptest.BoptestService;
import org.thermohedge.plant.boptest.BoptestSimulator;
import org.thermohedge.plant.wiring.Port;
import org.thermohedge.plant.wiring.WiredPlant;
import org.thermohedge.plant.wiring.Wiring;
import org.thermohedge.scenario.forecast.WeatherKeys;
import org.thermohedge.simulation.Surroundings;
import org.thermohedge.time.TimeGrid;

/** {@code plant: {boptest: ..., case: ...}}. */
final class BoptestKeys extends OutsidePlant {
  /** BOPTEST's clock has no year. This one has 365 days, and starts on a Monday. */
  private static final int YEAR_OF_TIME_PERIODS = 2018;

  private static final int TIME_PERIOD_DAYS = 14;

  private static final List<String> ERROR_LEVELS = List.of("low", "medium", "high");

  static final Section KEYS = new Section(WiringKeys.KEYS);
  static final Key<URI> SERVICE =
      KEYS.add(
              "boptest",
              text()
                  .as(
                      "the address of a BOPTEST service, such as http://127.0.0.1:8000",
                      BoptestKeys::address),
              "the service")
          .required();
  static final Key<String> CASE =
      KEYS.add(
              "case",
              text().as("the name of a test case, such as bestest_air", BoptestKeys::testCase),
              "the building to run")
          .required();
  private static final Key<String> TIME_PERIOD =
      KEYS.add("time_period", text(), "one of the case's two-week periods, such as peak_heat_day");
  private static final Key<String> TARIFF =
      KEYS.add(
              "electricity_price",
              choice("constant", "dynamic", "highly_dynamic"),
              "the case's tariff")
          .orElse("constant");
  private static final Key<Double> WARM_UP =
      KEYS.add(
              "warmup_days",
              number(0, 365),
              "the time before a period, under the case's own control")
          .orElse(7.0);
  private static final Key<Integer> WORKERS =
      KEYS.add("workers", whole(1, 1000), "the tests that the service runs at once").orElse(1);

  private final BoptestService service;
  private final String name;
  private final String timePeriod;
  private final String tariff;

  BoptestKeys(DocumentNode root, PlantScope scope) {
    super(root, scope, KEYS);
    service = new BoptestService(SERVICE.in(keys), WORKERS.in(keys), timeLimit());
    name = CASE.in(keys);
    timePeriod = TIME_PERIOD.ifIn(keys).orElse("");
    tariff = TARIFF.in(keys);
    if (!timePeriod.isEmpty() && WARM_UP.isIn(keys)) {
      throw WARM_UP.at(keys).refuse("has no effect: a time_period has its own. Remove it.");
    }
    if (WeatherKeys.WEATHER.at(root).get("file").isPresent()
        || WeatherKeys.SOLAR.at(root).get("file").isPresent()) {
      throw keys.refuse(
          "is a test case, which has its own weather. Remove weather.file and solar.file.");
    }
    if (timePeriod.isEmpty() && !root.get("period").isPresent()) {
      throw root.get("period")
          .refuse("is missing. Add it, or plant.time_period with a name such as peak_heat_day.");
    }
  }

  private static URI address(DocumentNode node) {
    try {
      URI address = new URI(node.text().strip().replaceFirst("/*$", "/"));
      if (address.toString().matches("https?://[^?#@]+")
          && address.getHost() != null
          && address.getPort() < 1 << 16) {
        return address;
      }
    } catch (URISyntaxException malformed) {
      // Refused like any other text that is no address.
    }
    throw node.expected(SERVICE.type());
  }

  private static String testCase(DocumentNode node) {
    if (!node.text().matches("\\w[\\w.-]*(/\\w[\\w.-]*)?")) {
      throw node.expected(CASE.type());
    }
    return node.text();
  }

  private BoptestCase survey(ThermalModel model) {
    long weatherSeconds = model.stepMinutes() % 60 == 0 ? 3600 : 900;
    try {
      return scope.once(
          List.of(service.address(), name, timePeriod, weatherSeconds),
          () -> BoptestCase.survey(service, name, timePeriod, weatherSeconds));
    } catch (PlantFailure e) {
      throw new BadInputException(keys.where() + ": " + e.getMessage(), e);
    }
  }

  private BoptestData data(ThermalModel model) {
    return new BoptestData(survey(model), timeZero(), CASE.at(keys));
  }

  private Instant timeZero() {
    DocumentNode start = root.get("period").get("start");
    return timeZero(
        start.isPresent() || timePeriod.isEmpty()
            ? scope.instant(start)
            : Year.of(YEAR_OF_TIME_PERIODS).atDay(2).atStartOfDay().toInstant(ZoneOffset.UTC));
  }

  @Override
  public DocumentNode completed(ThermalModel model) {
    DocumentNode all = data(model).supplied(root, tariff, scope);
    if (!all.get("forecast").get("file").isPresent()
        && !all.get("forecast").get("error").isPresent()) {
      all = all.with("forecast", all.get("forecast").with("error", scalar("none")));
    }
    return timePeriod.isEmpty() ? all : all.with("period", period(survey(model)));
  }

  private DocumentNode period(BoptestCase survey) {
    DocumentNode period = root.get("period");
    Instant start = timeZero().plusSeconds(survey.startSeconds());
    String shown = start.atZone(scope.timezone()).toOffsetDateTime().toString();
    if (period.get("start").isPresent() && !scope.instant(period.get("start")).equals(start)) {
      throw period
          .get("start")
          .refuse("is not the start of " + timePeriod + ", " + shown + ". Remove one of the two.");
    }
    if (period.get("days").isPresent()) {
      period.get("days").number(0, TIME_PERIOD_DAYS);
      return period.with("start", scalar(shown));
    }
    // A period counts calendar days, of which one may have a clock change.
    ZonedDateTime first = start.atZone(scope.timezone());
    long minutes =
        Duration.between(
                first.toLocalDateTime(),
                first.plus(Duration.ofDays(TIME_PERIOD_DAYS)).toLocalDateTime())
            .toMinutes();
    return period
        .with("start", scalar(shown))
        .with("days", scalar(Double.toString(minutes / 1440.0)));
  }

  private DocumentNode scalar(String value) {
    return DocumentNode.scalar(keys.origin(), value);
  }

  @Override
  public boolean uses(Disturbance disturbance) {
    return disturbance == Disturbance.SOLAR;
  }

  @Override
  public Optional<List<List<Band>>> bands(ThermalModel model, List<String> rooms, TimeGrid grid) {
    if (root.get("comfort").keys().stream().anyMatch(key -> !key.equals("penalty"))) {
      scope.notice(
          "comfort gives limits, so ours and BOPTEST's discomfort are against different ones.");
      return Optional.empty();
    }
    return Optional.of(data(model).bands(bindings(model).get("zones"), rooms, grid, scope));
  }

  @Override
  DocumentNode bindings(@Nullable ThermalModel model) {
    return ShippedBindings.added(keys, model);
  }

  @Override
  Ports ports(ThermalModel model) {
    return new Ports(survey(model).ports(), name, "");
  }

  @Override
  boolean controlsItself(Port input) {
    return true;
  }

  @Override
  Optional<Port> echo(Port input) {
    return Optional.of(input);
  }

  @Override
  Supplier<Plant> plants(
      Ports ports, Wiring wiring, TimeGrid period, Surroundings surroundings, PlantSeries series) {
    Map<String, Double> held = new LinkedHashMap<>();
    for (String point : WiringKeys.PARAMETERS.at(keys).keys()) {
      DocumentNode value = WiringKeys.PARAMETERS.at(keys).get(point);
      Port port = ports.settable(value, point);
      held.put(point, value.number(port.min(), port.max()));
    }
    if (wiring.averaged().contains("fcu_reaPHea_y") && !WiringKeys.POWER.isIn(keys)) {
      scope.notice(
          name
              + " heats with gas, which our cost bills like electricity. BOPTEST's cost_tot has the price of gas.");
    }
    BoptestSimulator.TestPlan plan =
        new BoptestSimulator.TestPlan(
            name,
            scenario(),
            Duration.between(timeZero(), period.start()).toSeconds(),
            period.step().toSeconds(),
            Math.round(WARM_UP.in(keys) * 86_400),
            held);
    WiredPlant.PeriodLimits comfort =
        new WiredPlant.PeriodLimits(period.stepHours(), surroundings.comfort(), null);
    return () -> new WiredPlant(new BoptestSimulator(service, wiring, plan), wiring, comfort, null);
  }

  private Map<String, Object> scenario() {
    Map<String, Object> scenario = new LinkedHashMap<>();
    scenario.put("electricity_price", tariff);
    if (!timePeriod.isEmpty()) {
      scenario.put("time_period", timePeriod);
    }
    DocumentNode forecast = root.get("forecast");
    DocumentNode sun = WeatherKeys.SOLAR.at(root).get("forecast");
    Map<String, Object> errors = new LinkedHashMap<>();
    level(forecast).ifPresent(level -> errors.put("temperature_uncertainty", level));
    level(sun).ifPresent(level -> errors.put("solar_uncertainty", level));
    if (errors.isEmpty()) {
      return scenario;
    }
    if (forecast
        .get("correct")
        .optional(key -> !key.text().equalsIgnoreCase("none"))
        .orElse(false)) {
      scope.notice(
          "forecast.correct needs past forecasts, which BOPTEST does not give, so the errors are drawn here, from its published model.");
      return scenario;
    }
    scenario.putAll(errors);
    // BOPTEST takes 0 for no seed, and each controller would then meet other errors.
    scenario.put(
        "seed", forecast.get("seed").optional(key -> key.integer(1, Integer.MAX_VALUE)).orElse(1));
    return scenario;
  }

  private static Optional<String> level(DocumentNode forecast) {
    return forecast.isMapping()
        ? forecast
            .get("error")
            .optional(key -> key.text().strip().toLowerCase(Locale.ROOT))
            .filter(ERROR_LEVELS::contains)
        : Optional.empty();
  }
}
