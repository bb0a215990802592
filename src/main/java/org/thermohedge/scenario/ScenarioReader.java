package org.thermohedge.scenario;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.control.Band;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.PredictiveSettings;
import org.thermohedge.document.Document;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.forecast.Weather;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.scenario.forecast.ForecastKeys;
import org.thermohedge.scenario.forecast.WeatherKeys;
import org.thermohedge.scenario.site.SiteKeys;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Setup;
import org.thermohedge.simulation.Surroundings;
import org.thermohedge.simulation.Valuation;
import org.thermohedge.tariff.Tariff;
import org.thermohedge.time.TimeGrid;

/** Reads one scenario's parts in the order in which they depend on each other. */
final class ScenarioReader {

  private final Path file;
  private final DocumentNode written;

  /** With what the plant supplies filled in. */
  private final DocumentNode root;

  private final Set<String> notices = new LinkedHashSet<>();
  private final ZoneId timezone;
  private final DataFiles files;
  private final Buildings buildings;
  private final List<Contender> contenders = new ArrayList<>();

  ScenarioReader(Path file, DocumentNode root, List<Contender> own, DataFiles.Cache cache) {
    this.file = file;
    written = root;
    Document.encodingNotice(file).ifPresent(notices::add);
    timezone = ScenarioKeys.TIMEZONE.in(root);
    files = new DataFiles(cache, timezone, notices::add);
    buildings = Buildings.read(root, files, notices::add);
    this.root = buildings.completed(root);
    for (DocumentNode item : ControllerKeys.items(ScenarioKeys.CONTROLLERS.at(root))) {
      contenders.add(ControllerKeys.read(item, buildings.model(), timezone, notices::add));
    }
    contenders.addAll(own);
    if (contenders.isEmpty()) {
      throw ScenarioKeys.CONTROLLERS
          .at(root)
          .refuse("lists no controller. Give it a list such as [{type: nominal}].");
    }
  }

  Scenario wholePeriod() {
    return read(
        Times.period(ScenarioKeys.PERIOD.in(root), timezone, buildings.model().stepMinutes()),
        true,
        false);
  }

  /** The step that holds a time. Steps lie as in a run of the period, or else from New Year. */
  Scenario stepAround(Instant time) {
    DocumentNode start = Times.START.at(ScenarioKeys.PERIOD.at(root));
    Instant origin =
        start.isPresent()
            ? Times.instant(start, timezone)
            : time.atZone(timezone)
                .toLocalDate()
                .withDayOfYear(1)
                .atStartOfDay(timezone)
                .toInstant();
    TimeGrid steps = new TimeGrid(origin, Duration.ofMinutes(buildings.model().stepMinutes()), 1);
    return oneStep(steps.at(steps.indexOf(time)));
  }

  /** To plan on an archive, nobody needs to know how the weather turns out. */
  Scenario oneStep(Instant start) {
    files.planningAt(start);
    boolean weatherNeeded =
        !ForecastKeys.isArchive(root)
            || contenders.stream().anyMatch(each -> each.is(ControllerType.PERFECT));
    return read(
        new TimeGrid(start, Duration.ofMinutes(buildings.model().stepMinutes()), 1),
        weatherNeeded,
        true);
  }

  private Scenario read(TimeGrid period, boolean weatherNeeded, boolean live) {
    int horizon = contenders.stream().mapToInt(Contender::horizon).max().orElseThrow();
    int tailSteps =
        contenders.stream()
            .map(Contender::settings)
            .filter(Objects::nonNull)
            .mapToInt(settings -> settings.tailSteps(buildings.model()))
            .max()
            .orElse(0);
    ScenarioScope scope =
        new ScenarioScope(timezone, period, horizon, tailSteps, live, files, notices::add);
    Weather weather = WeatherKeys.read(root, buildings, contenders, scope, weatherNeeded);
    List<List<Band>> rooms = buildings.bands(root, scope.scheduleReach(), timezone);
    UnitSlips.checkLimits(rooms, ScenarioKeys.COMFORT.at(root).where(), notices::add);
    TankKeys tanks = TankKeys.read(ScenarioKeys.TANKS.at(root), buildings.model(), scope);
    SiteKeys site = new SiteKeys(root, buildings.model(), buildings.plant(), scope);
    Tariff tariff = TariffKeys.read(root, scope, site, !live);
    Surroundings surroundings =
        new Surroundings(
            scope.reach(),
            weather,
            tariff,
            tanks.drawsKw(),
            buildings.model().followsClock() || buildings.plant().followsClock() ? timezone : null,
            tanks.after(rooms),
            penalty(),
            site.equipment(tariff, period.count()));
    Setup setup =
        new Setup(
            buildings.model(),
            buildings.plant(),
            buildings.initialState(
                Buildings.INITIAL_STATE.at(root),
                surroundings.comfort().get(0),
                weatherNeeded
                    ? surroundings.conditionsAt(0)
                    : weather.forecast(0, 1, false).get(0)),
            buildings.sensing(Buildings.ESTIMATOR.at(root), notices::add),
            timezone,
            period,
            surroundings,
            live ? null : buildings.outsidePlant(root, scope, surroundings),
            live
                ? new double[buildings.plant().states().size()]
                : Valuation.perKelvin(buildings.plant(), surroundings, period.count()));
    if (Buildings.INITIAL_STATE.isIn(root)) {
      UnitSlips.checkState(
          setup.plant(),
          setup.initialState(),
          Buildings.INITIAL_STATE.at(root).where(),
          notices::add);
    }
    if (!live) {
      UnitSlips.checkDaylight(setup, notices::add);
      checkFirstSteps(setup);
    }
    noticeRelaxations();
    if (!live) {
      noticePieces(setup);
    }
    List<Path> read = new ArrayList<>(List.of(file));
    read.addAll(files.opened());
    read.addAll(ExternalKeys.sources(root));

    return new Scenario(
        setup,
        List.copyOf(contenders),
        live ? "" : ResolvedYaml.of(written),
        WeatherKeys.seed(root),
        List.copyOf(read),
        List.copyOf(notices),
        TariffKeys.CURRENCY.ifIn(root).orElse(""));
  }

  /** So that one controller is not refused after the others have run for hours. */
  private void checkFirstSteps(Setup setup) {
    List<DocumentNode> items = ControllerKeys.items(ScenarioKeys.CONTROLLERS.at(root));
    for (int i = 0; i < items.size(); i++) {
      Contender contender = contenders.get(i);
      if (contender.is(ControllerType.OPTIMUM) && setup.outsidePlant() != null) {
        throw items
            .get(i)
            .refuse(
                "is an optimum, which needs the plant's own equations, and this plant does not give them. Use perfect as the yardstick.");
      }
      try {
        Objects.requireNonNull(contender.settings())
            .check(buildings.model(), setup.outlookAt(0, contender));
      } catch (BadInputException e) {
        throw new BadInputException(items.get(i).where() + ": " + e.getMessage(), e);
      }
    }
  }

  private void noticeRelaxations() {
    boolean cycles =
        buildings.model().inputs().stream().anyMatch(input -> input.datasheet().cycles());
    for (Contender contender : contenders) {
      if (contender.settings() instanceof PredictiveSettings settings) {
        int decided =
            Math.min(
                settings.integerSteps(),
                cycles && settings.type().hedges() ? settings.committed() : settings.horizon());
        if (decided < settings.horizon()) {
          notices.add(
              contender.name()
                  + " decides on or off for the first "
                  + decided
                  + " of its "
                  + settings.horizon()
                  + " steps. The rest is relaxed, so \"optimal\" is said of that relaxed plan.");
        }
      }
    }
  }

  /**
   * Says how far a plan's pieces can be from a pump's curve, in the period's coldest and warmest
   * weather.
   */
  private void noticePieces(Setup setup) {
    if (contenders.stream()
        .map(Contender::settings)
        .noneMatch(each -> each != null && each.type().optimises())) {
      return;
    }
    DoubleSummaryStatistics outdoor =
        setup.surroundings().weather().actual().stream()
            .mapToDouble(Conditions::outdoor)
            .summaryStatistics();
    setup.model().inputs().stream()
        .filter(input -> input.datasheet().copFollowsFlow())
        .flatMapToDouble(
            input -> DoubleStream.of(outdoor.getMin(), outdoor.getMax()).map(input::piecesError))
        .max()
        .ifPresent(
            share ->
                notices.add(
                    "Plans take a heat pump's power in linear pieces, which are within "
                        + Digits.significant(100 * share, 2)
                        + " % of its curve in this weather. \"optimal\" is said of those pieces, and the bill goes by the curve."));
  }

  /** Where targets set the comfort, nothing needs a penalty. */
  private double penalty() {
    DocumentNode comfort = ScenarioKeys.COMFORT.at(root);
    for (Contender contender : contenders) {
      ControllerSettings settings = contender.settings();
      if (settings == null || !settings.margins().targeted()) {
        return ComfortKeys.PENALTY.in(
            comfort,
            "the controller " + contender.name() + " needs it, having no discomfort_target");
      }
    }
    return ComfortKeys.PENALTY.ifIn(comfort).orElse(0.0);
  }
}
