package org.thermohedge.scenario.plant;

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
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.Band;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.BadInputException;
import org.thermohedge.plant.PlantFailure;
import org.thermohedge.plant.boptest.BoptestCase;
import org.thermohedge.plant.boptest.BoptestService;
import org.thermohedge.plant.boptest.BoptestSimulator;
import org.thermohedge.plant.wiring.Port;
import org.thermohedge.plant.wiring.Simulator;
import org.thermohedge.plant.wiring.Wiring;
import org.thermohedge.time.TimeGrid;

/** {@code plant: {boptest: ..., case: ...}}. */
final class BoptestKeys extends OutsidePlant {
  /** BOPTEST's clock has no year. This one has 365 days, and starts on a Monday. */
  private static final int YEAR_OF_TIME_PERIODS = 2018;

  private static final int TIME_PERIOD_DAYS = 14;
  private static final int DEFAULT_WARM_UP_DAYS = 7;
  private static final List<String> ERROR_LEVELS = List.of("low", "medium", "high");

  private final BoptestService service;
  private final String name;
  private final String timePeriod;
  private final String tariff;

  BoptestKeys(DocumentNode root, PlantScope scope) {
    super(
        root,
        scope,
        "boptest",
        "case",
        "time_period",
        "electricity_price",
        "warmup_days",
        "workers");
    int workers = keys.get("workers").optional(key -> key.integer(1, 1000)).orElse(1);
    service = new BoptestService(address(keys.get("boptest")), workers, timeLimit());
    DocumentNode testCase = keys.get("case");
    if (!testCase.isPresent() || !testCase.text().matches("\\w[\\w.-]*(/\\w[\\w.-]*)?")) {
      throw testCase.expected("the name of a test case, such as bestest_air");
    }
    name = testCase.text();
    timePeriod = keys.get("time_period").optional(DocumentNode::text).orElse("");
    tariff =
        keys.get("electricity_price")
            .optional(key -> key.choice(List.of("constant", "dynamic", "highly_dynamic")))
            .orElse("constant");
    if (!timePeriod.isEmpty() && keys.get("warmup_days").isPresent()) {
      throw keys.get("warmup_days").refuse("has no effect: a time_period has its own. Remove it.");
    }
    if (root.get("weather").get("file").isPresent() || root.get("solar").get("file").isPresent()) {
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
    throw node.expected("the address of a BOPTEST service, such as http://127.0.0.1:8000");
  }

  private BoptestCase survey(ThermalModel model) {
    long intervalSeconds = model.stepMinutes() % 60 == 0 ? 3600 : 900;
    try {
      return scope.once(
          List.of(service.address(), name, timePeriod, intervalSeconds),
          () -> BoptestCase.survey(service, name, timePeriod, intervalSeconds));
    } catch (PlantFailure e) {
      throw new BadInputException(keys.where() + ": " + e.getMessage(), e);
    }
  }

  private BoptestData data(ThermalModel model) {
    return new BoptestData(survey(model), timeZero(), keys.get("case"));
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
      all = all.with("forecast", all.get("forecast").with("error", text("none")));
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
      return period.with("start", text(shown));
    }
    // A period counts calendar days, of which one may have a clock change.
    ZonedDateTime first = start.atZone(scope.timezone());
    long minutes =
        Duration.between(
                first.toLocalDateTime(),
                first.plus(Duration.ofDays(TIME_PERIOD_DAYS)).toLocalDateTime())
            .toMinutes();
    return period.with("start", text(shown)).with("days", text(Double.toString(minutes / 1440.0)));
  }

  private DocumentNode text(String value) {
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
  Supplier<Simulator> simulators(Ports ports, Wiring wiring, TimeGrid period, Conditions first) {
    Map<String, Double> held = new LinkedHashMap<>();
    for (String point : keys.get("parameters").keys()) {
      DocumentNode value = keys.get("parameters").get(point);
      Port port = ports.settable(value, point);
      held.put(point, value.number(port.min(), port.max()));
    }
    if (wiring.averaged().contains("fcu_reaPHea_y") && !keys.get("power").isPresent()) {
      scope.notice(
          name
              + " heats with gas, which our cost bills like electricity. BOPTEST's cost_tot has the price of gas.");
    }
    double warmUpDays =
        keys.get("warmup_days")
            .optional(key -> key.number(0, 365))
            .orElse((double) DEFAULT_WARM_UP_DAYS);
    BoptestSimulator.TestPlan plan =
        new BoptestSimulator.TestPlan(
            name,
            scenario(),
            Duration.between(timeZero(), period.start()).toSeconds(),
            period.step().toSeconds(),
            Math.round(warmUpDays * 86_400),
            held);
    return () -> new BoptestSimulator(service, wiring, plan);
  }

  private Map<String, Object> scenario() {
    Map<String, Object> scenario = new LinkedHashMap<>();
    scenario.put("electricity_price", tariff);
    if (!timePeriod.isEmpty()) {
      scenario.put("time_period", timePeriod);
    }
    DocumentNode forecast = root.get("forecast");
    DocumentNode sun = root.get("solar").get("forecast");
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
