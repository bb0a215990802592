package org.thermohedge.scenario.forecast;

import static org.thermohedge.document.ValueType.count;
import static org.thermohedge.document.ValueType.file;
import static org.thermohedge.document.ValueType.oneOrMore;
import static org.thermohedge.document.ValueType.section;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.forecast.Dice;
import org.thermohedge.forecast.ErrorChannel;
import org.thermohedge.forecast.ErrorModel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.ErrorSubset;
import org.thermohedge.forecast.JointErrors;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.forecast.UncertaintySource;
import org.thermohedge.forecast.learning.LearnedUncertainty;
import org.thermohedge.forecast.learning.Learning;
import org.thermohedge.input.Limit;
import org.thermohedge.scenario.ScenarioScope;
import org.thermohedge.series.samples.SamplesFile;
import org.thermohedge.simulation.Contender;
import org.thermohedge.uncertainty.Samples;

/** The scenario's {@code uncertainty}, checked against what its controllers need. */
final class UncertaintyKeys {
  private static final Section SAMPLING = new Section();
  private static final Key<DocumentNode> FILE =
      SAMPLING.add(
          "file",
          file(),
          "a table with a row for each error path and a column for each step ahead");
  private static final Key<Integer> COUNT =
      SAMPLING
          .add("count", count(Limit.SAMPLES, "Use fewer."), "how many paths to draw")
          .insteadOf(List.of(FILE));
  private static final Key<ErrorSource> SOURCE =
      SAMPLING.add("source", LearnKeys.SOURCE, "what the file's errors are of");

  static final Section KEYS = new Section();
  private static final Key<List<DocumentNode>> SUBSETS =
      KEYS.add(
          "subsets",
          oneOrMore(section(SubsetKeys.KEYS).shared("subset")),
          "the sets whose union holds the error");
  private static final Key<DocumentNode> SAMPLES =
      KEYS.add("samples", section(SAMPLING), "error paths for the Wasserstein types");
  static final Key<DocumentNode> LEARN =
      KEYS.add(
              "learn", section(LearnKeys.KEYS), "how to learn subsets and samples from past errors")
          .insteadOf(List.of(SUBSETS, SAMPLES));

  private final DocumentNode keys;
  private final ThermalModel model;
  private final ScenarioScope context;
  private final SubsetKeys subsets;
  private final Optional<Learning> learning;

  UncertaintyKeys(DocumentNode root, ThermalModel model, ScenarioScope context) {
    this.model = model;
    this.context = context;
    keys = KEYS.check(WeatherKeys.UNCERTAINTY.at(root));
    learning = LearnKeys.in(root).optional(learn -> LearnKeys.read(learn, model));
    if (learns() && (SUBSETS.isIn(keys) || SAMPLES.isIn(keys))) {
      throw keys.refuse("has both learn and its own subsets or samples. Keep one or the other.");
    }
    subsets = new SubsetKeys(SUBSETS.at(keys), model);
  }

  /** Errors drawn from a source's subsets, for the key at {@code where}. */
  ErrorModel errorModel(ErrorSource source, String where) {
    return subsets.errorModel(source, where, context.horizon());
  }

  boolean learns() {
    return learning.isPresent();
  }

  boolean hedges(ErrorSource source) {
    return subsets.sources().contains(source)
        || learning.filter(how -> how.sources().contains(source)).isPresent();
  }

  UncertaintySource source(
      List<Contender> contenders, ForecastKeys forecast, List<LearnedUncertainty.Track> tracks) {
    if (learning.isPresent()) {
      return new LearnedUncertainty(learning.get(), model, tracks);
    }
    int sampledHorizon = 0;
    for (Contender contender : contenders) {
      ControllerSettings settings = contender.settings();
      if (settings != null && settings.type().hedges()) {
        subsets.check("the controller " + contender.name(), settings);
      }
      boolean usersOwn = settings == null || contender.is(ControllerType.EXTERNAL);
      if (usersOwn ? SAMPLES.isIn(keys) : Objects.requireNonNull(settings).type().usesSamples()) {
        sampledHorizon = Math.max(sampledHorizon, contender.horizon());
      }
    }
    SAMPLING.check(SAMPLES.at(keys));
    Uncertainty given =
        subsets.sources().isEmpty() ? Uncertainty.NONE : given(forecast, sampledHorizon);
    return (weather, horizon) -> step -> given;
  }

  private Uncertainty given(ForecastKeys forecast, int sampledHorizon) {
    subsets.require("the run", 1);
    subsets.require("the samples", sampledHorizon);
    Map<ErrorSource, Samples> samples =
        sampledHorizon == 0 ? Map.of() : samples(SAMPLES.at(keys), forecast, sampledHorizon);
    Map<ErrorChannel, List<ErrorSubset>> own = new LinkedHashMap<>();
    subsets.sources().forEach(source -> own.put(ErrorChannel.of(source), subsets.of(source)));
    Map<ErrorChannel, Uncertainty> parts = new LinkedHashMap<>();
    JointErrors.combined(own)
        .forEach(
            (channel, picks) ->
                parts.put(channel, new Uncertainty(picks, samples.get(channel.source()))));
    if (sampledHorizon > 0) {
      parts.forEach((channel, part) -> noticeOutside(channel.source(), part, sampledHorizon));
    }
    return subsets.sources().equals(List.of(ErrorSource.OUTDOOR))
        ? parts.values().iterator().next()
        : new JointErrors(parts, Map.of()).belief();
  }

  private void noticeOutside(ErrorSource source, Uncertainty part, int horizon) {
    long outside = part.samplesOutside(horizon);
    if (outside > 0) {
      context
          .notices()
          .accept(
              "samples: "
                  + outside
                  + " of "
                  + Objects.requireNonNull(part.samples()).points().length
                  + " leave the union of "
                  + (source == ErrorSource.OUTDOOR ? "" : source.label() + " ")
                  + "subsets within "
                  + horizon
                  + " steps, and are moved to its nearest point.");
    }
  }

  private Map<ErrorSource, Samples> samples(DocumentNode node, ForecastKeys forecast, int horizon) {
    if (FILE.isIn(node) == COUNT.isIn(node)) {
      throw node.refuse(
          "needs either \"file\" or \"count\" for the Wasserstein controllers. Give it one of the two, such as {count: 20}.");
    }
    return FILE.isIn(node)
        ? read(node, horizon)
        : drawn(COUNT.at(node.allow(List.of(COUNT.name()))), forecast, horizon);
  }

  private Map<ErrorSource, Samples> read(DocumentNode node, int horizon) {
    SamplesFile file = context.files().samples(node);
    DocumentNode name = FILE.at(node);
    Map<ErrorSource, Samples> samples = new EnumMap<>(ErrorSource.class);
    file.bySource()
        .forEach(
            (label, paths) ->
                samples.put(
                    ErrorSource.valueOf(label.toUpperCase(Locale.ROOT)),
                    new Samples(paths, file.weights())));
    Samples any = samples.values().iterator().next();
    if (SOURCE.isIn(node)) {
      if (samples.size() > 1) {
        throw SOURCE
            .at(node)
            .refuse("is for a file of one source, but this has several. Leave it out.");
      }
      samples.clear();
      samples.put(LearnKeys.source(SOURCE.at(node), model), any);
    }
    if (!List.copyOf(samples.keySet()).equals(subsets.sources())) {
      throw name.refuse(
          "has errors of "
              + labels(samples.keySet())
              + ", but the subsets are of "
              + labels(subsets.sources())
              + ". Give both the same sources: name the file's columns as in solar_0, and a subset as in {source: solar, min: -100, max: 100}.");
    }
    if (any.points()[0].length < horizon) {
      throw name.refuse(
          "has "
              + any.points()[0].length
              + " steps in each sample, but a controller looks "
              + horizon
              + " ahead. Add columns or shorten the horizon.");
    }
    return samples;
  }

  private static String labels(Collection<ErrorSource> sources) {
    return sources.stream().map(ErrorSource::label).collect(Collectors.joining(" and "));
  }

  /** Outdoor errors as the forecast's are drawn, if they are; all others from their subsets. */
  private Map<ErrorSource, Samples> drawn(DocumentNode count, ForecastKeys forecast, int horizon) {
    int paths = COUNT.type().read(count);
    Map<ErrorSource, Samples> samples = new EnumMap<>(ErrorSource.class);
    for (ErrorSource source : subsets.sources()) {
      long first = (long) List.of(ErrorSource.values()).indexOf(source) << Integer.SIZE;
      ErrorModel errors =
          forecast
              .errors()
              .filter(drawn -> source == ErrorSource.OUTDOOR)
              .orElseGet(() -> errorModel(source, count.where()));
      samples.put(
          source,
          Samples.equallyLikely(
              IntStream.range(0, paths)
                  .mapToObj(i -> Dice.SAMPLES.on(forecast.seed(), first + i))
                  .map(random -> errors.draw(random, horizon, context.period().stepHours()))
                  .toArray(double[][]::new)));
    }
    return samples;
  }
}
