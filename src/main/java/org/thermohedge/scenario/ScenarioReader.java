package org.thermohedge.scenario;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.thermohedge.control.ControllerType;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.Past;
import org.thermohedge.input.BadInputException;
import org.thermohedge.series.Quantity;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Foresight;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.Surroundings;
import org.thermohedge.time.TimeGrid;

/** Reads one scenario's parts in the order in which they depend on each other. */
final class ScenarioReader {
  static final List<String> KEYS =
      List.of(
          "building",
          "plant",
          "step_minutes",
          "timezone",
          "period",
          "initial_state",
          "estimator",
          "weather",
          "solar",
          "gains",
          "forecast",
          "price",
          "co2",
          "comfort",
          "uncertainty",
          "controllers");

  private final Path file;
  private final DocumentNode root;
  private final Set<String> notices = new LinkedHashSet<>();
  private final ZoneId timezone;
  private final DataFiles files;
  private final Buildings buildings;
  private final List<Contender> contenders = new ArrayList<>();

  ScenarioReader(Path file, DocumentNode root, List<Contender> own, DataFiles.Cache cache) {
    this.file = file;
    this.root = root.allow(KEYS);
    timezone = timezone(root);
    files = new DataFiles(cache, timezone, notices::add);
    buildings = Buildings.read(root, files, notices::add);
    for (DocumentNode item : ControllerKeys.items(root.get("controllers"))) {
      contenders.add(ControllerKeys.read(item, buildings.model().stepMinutes(), notices::add));
    }
    contenders.addAll(own);
    if (contenders.isEmpty()) {
      throw root.get("controllers")
          .refuse("lists no controller. Give it a list such as [{type: nominal}].");
    }
  }

  static ZoneId timezone(DocumentNode root) {
    return root.get("timezone").optional(Times::zone).orElse(ZoneOffset.UTC);
  }

  Scenario wholePeriod() {
    return read(Times.period(root.get("period"), timezone, buildings.model().stepMinutes()), true);
  }

  /** To plan on an archive, nobody needs to know how the weather turns out. */
  Scenario oneStep(Instant start) {
    boolean weatherNeeded =
        !ForecastKeys.isArchive(root)
            || contenders.stream().anyMatch(each -> each.is(ControllerType.PERFECT));
    return read(
        new TimeGrid(start, Duration.ofMinutes(buildings.model().stepMinutes()), 1), weatherNeeded);
  }

  private Scenario read(TimeGrid period, boolean weatherNeeded) {
    int horizon = contenders.stream().mapToInt(Contender::horizon).max().orElseThrow();
    ScenarioScope context = new ScenarioScope(timezone, period, horizon, files, notices::add);
    UncertaintyKeys uncertainty = new UncertaintyKeys(root, context);
    ForecastKeys forecast = new ForecastKeys(root, uncertainty);
    int windowDays = LearnKeys.windowDays(root);
    // The oldest error that is learned from had a correction with a window of its own.
    int daysBefore = forecast.corrects() || uncertainty.learns() ? 2 * windowDays + 4 : 1;
    WeatherKeys weather =
        new WeatherKeys(
            root, buildings, context, weatherNeeded, daysBefore * context.period().stepsPerDay());
    Past past = new Past(weather.outdoor()::observed, period, timezone, windowDays);
    Forecaster forecaster = forecast.forecaster(weather.outdoor(), past, context);
    Surroundings surroundings =
        new Surroundings(
            context.reach(),
            weather.actual(),
            SignalKeys.read(root, "price", Quantity.PRICE, context),
            weatherNeeded && root.get("co2").isPresent()
                ? SignalKeys.read(root, "co2", Quantity.CO2, context)
                : null,
            ComfortKeys.bands(
                root.get("comfort"), buildings.model().zones(), context.reach(), timezone),
            ComfortKeys.penalty(root.get("comfort")));
    UnitSlips.checkLimits(surroundings.comfort(), root.get("comfort").where(), notices::add);
    Foresight foresight =
        new Foresight(
            surroundings,
            weather.outdoor().filling(forecaster),
            weather.sunshine(),
            uncertainty.learns()
                ? uncertainty.learned(contenders, forecaster, past)
                : uncertainty.given(contenders, forecast));
    Setup setup =
        new Setup(
            buildings.model(),
            buildings.plant(),
            buildings.initialState(
                root.get("initial_state"),
                surroundings.comfort().get(0),
                weatherNeeded
                    ? surroundings.weather().get(0)
                    : foresight.outlookAt(0, contenders.get(0)).forecast().get(0)),
            buildings.sensing(root.get("estimator"), notices::add),
            timezone,
            period,
            foresight);
    if (root.get("initial_state").isPresent()) {
      UnitSlips.checkState(
          setup.plant(), setup.initialState(), root.get("initial_state").where(), notices::add);
    }
    checkFirstSteps(foresight);
    List<Path> read = new ArrayList<>(List.of(file));
    read.addAll(files.opened());
    return new Scenario(
        setup,
        List.copyOf(contenders),
        ResolvedYaml.of(root),
        forecast.errors().isPresent() ? OptionalInt.of(forecast.seed()) : OptionalInt.empty(),
        List.copyOf(read),
        List.copyOf(notices));
  }

  /** So that one controller is not refused after the others have run for hours. */
  private void checkFirstSteps(Foresight foresight) {
    List<DocumentNode> items = ControllerKeys.items(root.get("controllers"));
    for (int i = 0; i < items.size(); i++) {
      Contender contender = contenders.get(i);
      try {
        Objects.requireNonNull(contender.settings())
            .check(buildings.model(), foresight.outlookAt(0, contender));
      } catch (BadInputException e) {
        throw new BadInputException(items.get(i).where() + ": " + e.getMessage(), e);
      }
    }
  }
}
