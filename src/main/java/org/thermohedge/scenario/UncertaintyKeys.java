package org.thermohedge.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.ControllerType;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.forecast.Dice;
import org.thermohedge.forecast.ErrorModel;
import org.thermohedge.forecast.ErrorSubset;
import org.thermohedge.forecast.Forecaster;
import org.thermohedge.forecast.LearnedUncertainty;
import org.thermohedge.forecast.Past;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.forecast.UncertaintySource;
import org.thermohedge.input.Limit;
import org.thermohedge.series.SamplesFile;
import org.thermohedge.simulation.Contender;
import org.thermohedge.uncertainty.Samples;

/** The scenario's {@code uncertainty}, checked against what its controllers need. */
final class UncertaintyKeys {
  private static final double PROBABILITY_TOLERANCE = 1e-6;

  private final DocumentNode keys;
  private final ScenarioScope context;
  private final List<ErrorSubset> subsets = new ArrayList<>();

  UncertaintyKeys(DocumentNode root, ScenarioScope context) {
    this.context = context;
    keys = root.get("uncertainty").allow("subsets", "samples", "learn");
    if (learns() && (keys.get("subsets").isPresent() || keys.get("samples").isPresent())) {
      throw keys.refuse("has both learn and its own subsets or samples. Keep one or the other.");
    }
    List<DocumentNode> items = keys.get("subsets").oneOrMore();
    Limit.SUBSETS.check(items.size(), keys.get("subsets").where(), "Merge some.");
    for (DocumentNode item : items) {
      subsets.add(subset(item.allow("min", "max", "probability"), items.size()));
      if (subsets.get(subsets.size() - 1).tube() != subsets.get(0).tube()) {
        throw item.refuse(
            "mixes intervals with tubes. Make every min and max a number, or every one a list.");
      }
    }
    double total = subsets.stream().mapToDouble(ErrorSubset::probability).sum();
    if (!subsets.isEmpty() && Math.abs(total - 1) > PROBABILITY_TOLERANCE) {
      throw keys.get("subsets")
          .refuse("has probabilities that sum to " + (float) total + ". Make them sum to 1.");
    }
  }

  private static ErrorSubset subset(DocumentNode item, int count) {
    DocumentNode min = item.get("min");
    DocumentNode max = item.get("max");
    double[] low = min.isList() ? min.vector() : new double[] {min.number()};
    double[] high =
        min.isList() ? max.vector(low.length, "as many as its min") : new double[] {max.number()};
    for (int ahead = 0; ahead < low.length; ahead++) {
      if (low[ahead] > high[ahead]) {
        DocumentNode entry = min.isList() ? max.items().get(ahead) : max;
        throw entry.expected("at least its min, " + DocumentNode.plain(low[ahead]));
      }
    }
    double probability =
        item.get("probability").optional(p -> p.number(0, 1)).orElse(count == 1 ? 1 : Double.NaN);
    return new ErrorSubset(low, high, min.isList(), probability);
  }

  /** Errors drawn from the subsets, for the key at {@code where}. */
  ErrorModel errorModel(String where) {
    requireSubsets(where, context.horizon());
    requireProbabilities(where);
    return new Uncertainty(subsets, null).errorModel();
  }

  boolean learns() {
    return keys.get("learn").isPresent();
  }

  /** Learns for the first step at once, so that too little history is refused before the run. */
  UncertaintySource learned(List<Contender> contenders, Forecaster forecaster, Past past) {
    LearnedUncertainty source =
        new LearnedUncertainty(forecaster, past, LearnKeys.read(keys.get("learn")));
    contenders.forEach(contender -> source.at(0, contender.horizon()));
    return source;
  }

  UncertaintySource given(List<Contender> contenders, ForecastKeys forecast) {
    int sampledHorizon = 0;
    for (Contender contender : contenders) {
      ControllerSettings settings = contender.settings();
      if (settings != null && settings.type().hedges()) {
        check("the controller " + contender.name(), settings);
      }
      if (settings == null ? keys.get("samples").isPresent() : settings.type().usesSamples()) {
        sampledHorizon = Math.max(sampledHorizon, contender.horizon());
      }
    }
    Uncertainty belief = belief(forecast, sampledHorizon);
    return (step, horizon) -> belief;
  }

  private Uncertainty belief(ForecastKeys forecast, int sampledHorizon) {
    keys.get("samples").allow("file", "count");
    if (subsets.isEmpty()) {
      return Uncertainty.NONE;
    }
    requireSubsets("the run", 1);
    if (sampledHorizon == 0) {
      return new Uncertainty(List.copyOf(subsets), null);
    }
    requireSubsets("the samples", sampledHorizon);
    Samples samples = samples(keys.get("samples"), forecast, sampledHorizon);
    Uncertainty belief = new Uncertainty(List.copyOf(subsets), samples);
    long outside = belief.samplesOutside(sampledHorizon);
    if (outside > 0) {
      context
          .notices()
          .accept(
              "samples: "
                  + outside
                  + " of "
                  + samples.points().length
                  + " leave the union of subsets within "
                  + sampledHorizon
                  + " steps, and are moved to its nearest point.");
    }
    return belief;
  }

  private void check(String user, ControllerSettings settings) {
    requireSubsets(user, settings.horizon());
    if (settings.type() == ControllerType.KL) {
      requireProbabilities(user);
      if (!subsets.get(0).tube()) {
        Limit.KL_BRANCHES.check(
            Math.pow(subsets.size(), settings.branching()),
            keys.get("subsets").where(),
            "Lower the branching of " + user + ".");
      }
    }
  }

  private void requireSubsets(String user, int horizon) {
    if (subsets.isEmpty()) {
      throw keys.get("subsets")
          .refuse("is needed by " + user + ". Give it a list such as [{min: -2, max: 2}].");
    }
    for (int i = 0; i < subsets.size(); i++) {
      if (subsets.get(i).tube() && subsets.get(i).min().length < horizon) {
        throw keys.get("subsets")
            .oneOrMore()
            .get(i)
            .refuse(
                "is a tube of "
                    + subsets.get(i).min().length
                    + " steps, but "
                    + user
                    + " looks "
                    + horizon
                    + " ahead. Lengthen the tube or shorten the horizon.");
      }
    }
  }

  private void requireProbabilities(String user) {
    for (int i = 0; i < subsets.size(); i++) {
      if (Double.isNaN(subsets.get(i).probability())) {
        throw keys.get("subsets")
            .oneOrMore()
            .get(i)
            .get("probability")
            .refuse("is needed by " + user + ". Give each subset one, so that they sum to 1.");
      }
    }
  }

  private Samples samples(DocumentNode node, ForecastKeys forecast, int horizon) {
    if (node.get("file").isPresent() == node.get("count").isPresent()) {
      throw node.refuse(
          "needs either \"file\" or \"count\" for the Wasserstein controllers. Give it one of the two, such as {count: 20}.");
    }
    if (node.get("file").isPresent()) {
      SamplesFile file = context.files().samples(node);
      if (file.paths()[0].length < horizon) {
        throw node.get("file")
            .refuse(
                "has "
                    + file.paths()[0].length
                    + " steps in each sample, but a controller looks "
                    + horizon
                    + " ahead. Add columns or shorten the horizon.");
      }
      return new Samples(file.paths(), file.weights());
    }
    DocumentNode count = node.get("count");
    double[][] paths = new double[count.count(Limit.SAMPLES, "Use fewer.")][];
    ErrorModel errors = forecast.errors().orElseGet(() -> errorModel(count.where()));

    Arrays.setAll(
        paths,
        i ->
            errors.draw(
                Dice.SAMPLES.on(forecast.seed(), i), horizon, context.period().stepHours()));
    return Samples.equallyLikely(paths);
  }
}
