package org.thermohedge.scenario.forecast;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.Disturbance;
import org.thermohedge.document.Document;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.Weather;
import org.thermohedge.forecast.learning.LearnedUncertainty;
import org.thermohedge.scenario.Buildings;
import org.thermohedge.scenario.ControllerKeys;
import org.thermohedge.scenario.DataFiles;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.scenario.SeedKeys;
import org.thermohedge.scenario.TariffKeys;
import org.thermohedge.series.Quantity;
import org.thermohedge.simulation.Contender;
import org.thermohedge.time.TimeGrid;

/** Joins all that disturbs the building with its forecasts, and with the belief in their errors. */
public final class WeatherKeys {
  private static final Section KEYS = new Section(DataFiles.SERIES);
  private static final Key<Double> GROUND =
      KEYS.add("ground", number(-100, 100), "the ground's temperature").unit("°C");

  public static final Section TOP = new Section();
  public static final Key<DocumentNode> WEATHER =
      TOP.add(
          "weather",
          section(KEYS).as("keys such as {file: weather.csv}", KEYS::check),
          "the outdoor temperature");
  public static final Key<DocumentNode> SOLAR =
      TOP.add(
          "solar",
          section(SolarKeys.KEYS),
          "global horizontal irradiance; by default from the weather file");
  static final Key<DocumentNode> GAINS =
      TOP.add("gains", anyOf(number(), section(GainsKeys.KEYS)), "internal gains").unit("W/m²");
  public static final Key<DocumentNode> FORECAST =
      TOP.add(
          "forecast",
          section(ForecastKeys.KEYS),
          "an archive of forecasts (file), or how to make them from the weather (error)");
  static final Key<DocumentNode> UNCERTAINTY =
      TOP.add(
          "uncertainty",
          section(UncertaintyKeys.KEYS),
          "the errors that controllers hedge against");

  /** What an {@code uncertainty} holds, be it the scenario's or a controller's. */
  public static final ValueType<DocumentNode> UNCERTAINTY_TYPE = UNCERTAINTY.type();

  private WeatherKeys() {}

  /**
   * Reads what the buildings use.
   *
   * @param needed whether the weather has to be known, as it need not be to plan on an archive
   */
  public static Weather read(
      DocumentNode root,
      Buildings buildings,
      List<Contender> contenders,
      ScenarioScope context,
      boolean needed) {
    // Errors that are drawn from subsets are the same for all, so those are the scenario's subsets.
    ForecastKeys forecast =
        new ForecastKeys(root, new UncertaintyKeys(root, buildings.model(), context));
    Map<String, DocumentNode> ownUncertainty = ControllerKeys.ownUncertainties(root);
    Map<String, Weather> ownViews = new HashMap<>();
    List<Contender> others = new ArrayList<>();
    for (Contender contender : contenders) {
      DocumentNode own = ownUncertainty.get(contender.name());
      if (own == null) {
        others.add(contender);
      } else {
        ownViews.put(
            contender.name(),
            view(
                root.with(UNCERTAINTY.name(), own),
                forecast,
                buildings,
                List.of(contender),
                Map.of(),
                context,
                needed));
      }
    }
    return view(root, forecast, buildings, others, ownViews, context, needed);
  }

  /** The weather with the uncertainty of this root, for the controllers that use it. */
  private static Weather view(
      DocumentNode root,
      ForecastKeys forecast,
      Buildings buildings,
      List<Contender> contenders,
      Map<String, Weather> ownViews,
      ScenarioScope context,
      boolean needed) {
    UncertaintyKeys uncertainty = new UncertaintyKeys(root, buildings.model(), context);
    DocumentNode keys = KEYS.check(WEATHER.at(root));
    WeatherRecord outdoor =
        new WeatherRecord(
            needed || DataFiles.FILE.isIn(keys)
                ? context.files().series(WEATHER.in(root), "weather", Quantity.TEMPERATURE)
                : null,
            context,
            needed,
            WeatherRecord.Span.of(
                LearnKeys.windowDays(root), forecast.corrects() || uncertainty.learns()));
    double ground =
        buildings.use(Disturbance.GROUND) || GROUND.isIn(keys)
            ? GROUND.in(keys, "the building or the plant exchanges heat with the ground")
            : 0;
    GainsKeys gains = new GainsKeys(root, buildings.use(Disturbance.GAINS), context);
    SolarKeys solar = new SolarKeys(root, context);
    WeatherRecord irradiance =
        buildings.use(Disturbance.SOLAR) || TariffKeys.followsSunshine(root)
            ? solar.irradiance(needed, forecast.corrects(), uncertainty.hedges(ErrorSource.SOLAR))
            : null;
    List<LearnedUncertainty.Track> tracks =
        new ArrayList<>(List.of(forecast.outdoor(outdoor, context)));
    Forecaster sunshine = (step, horizon) -> new double[horizon];
    if (irradiance == null) {
      solar.noticeUnused();
    } else {
      tracks.add(solar.track(irradiance, forecast));
      sunshine = solar.filled(tracks.get(1).forecaster(), irradiance);
    }
    if (uncertainty.hedges(ErrorSource.SOLAR)) {
      solar.noticeIfPerfect();
    }
    IntToDoubleFunction actualSolar = irradiance == null ? step -> 0 : irradiance::known;
    double[] actualGains = needed ? gains.actual(forecast.seed()) : gains.scheduled().values();
    Weather weather =
        new Weather(
            IntStream.range(0, context.reach().count())
                .mapToObj(
                    step ->
                        new Conditions(
                            outdoor.known(step),
                            ground,
                            actualSolar.applyAsDouble(step),
                            actualGains[step]))
                .toList(),
            outdoor::known,
            actualSolar,
            outdoor.filling(tracks.get(0).forecaster()),
            tracks.get(0).forecaster(),
            sunshine,
            gains.scheduled(),
            uncertainty.source(contenders, forecast, tracks),
            context.lookAheadSteps(),
            context.period().stepsPerDay(),
            ownViews);
    // Too little history is refused before the run.
    contenders.stream()
        .mapToInt(Contender::horizon)
        .distinct()
        .forEach(horizon -> weather.belief(horizon).at(0));
    return weather;
  }

  /** What happens in other steps than the period's, for which nothing is forecast. */
  public static List<Conditions> actual(
      DocumentNode root, Buildings buildings, ScenarioScope context, TimeGrid grid) {
    ScenarioScope scope =
        new ScenarioScope(context.timezone(), grid, 1, 0, false, context.files(), notice -> {});
    DocumentNode known =
        root.without(List.of("uncertainty"))
            .with("forecast", Document.value("{error: none}", "forecast"));
    if (root.get("solar").isPresent()) {
      known = known.with("solar", root.get("solar").without(List.of("forecast")));
    }
    return read(known, buildings, List.of(), scope, true).actual();
  }

  /** The seed of the forecasts' errors and the occupancy; none if neither is random. */
  public static OptionalInt seed(DocumentNode root) {
    return !ForecastKeys.isArchive(root) || SolarKeys.isSynthetic(root) || GainsKeys.areRandom(root)
        ? OptionalInt.of(SeedKeys.SEED.in(FORECAST.at(root)))
        : OptionalInt.empty();
  }
}
