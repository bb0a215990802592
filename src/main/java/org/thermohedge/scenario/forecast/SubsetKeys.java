package org.thermohedge.scenario.forecast;

import static org.thermohedge.document.ValueType.anyOf;
import static org.thermohedge.document.ValueType.listOf;
import static org.thermohedge.document.ValueType.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.control.PredictiveSettings;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.forecast.ErrorModel;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.ErrorSubset;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.input.Limit;

/** The scenario's {@code uncertainty.subsets}: for each source, a list that is its own. */
final class SubsetKeys {
  private static final double PROBABILITY_TOLERANCE = 1e-6;

  private static final ValueType<DocumentNode> BOUND =
      anyOf(number(), listOf(number()))
          .as(
              "a number for an interval, or a list with one for each step ahead for a tube",
              bound -> bound);
  static final Section KEYS = new Section();
  private static final Key<ErrorSource> SOURCE =
      KEYS.add("source", LearnKeys.SOURCE, "what the error is of").orElse(ErrorSource.OUTDOOR);
  private static final Key<DocumentNode> MIN =
      KEYS.add("min", BOUND, "the least error").unit("K, or W/m² for solar").required();
  private static final Key<DocumentNode> MAX =
      KEYS.add("max", BOUND, "the largest error").unit("K, or W/m² for solar").required();
  private static final Key<Double> PROBABILITY =
      KEYS.add("probability", number(0, 1), "the subset's probability");

  private record Written(DocumentNode item, ErrorSource source, ErrorSubset subset) {}

  private final DocumentNode list;
  private final List<Written> written = new ArrayList<>();

  SubsetKeys(DocumentNode list, ThermalModel model) {
    this.list = list;
    List<DocumentNode> items = list.oneOrMore();
    Limit.SUBSETS.check(items.size(), list.where(), "Merge some.");
    List<ErrorSource> sources =
        items.stream()
            .map(KEYS::check)
            .map(
                item ->
                    SOURCE.isIn(item) ? LearnKeys.source(SOURCE.at(item), model) : SOURCE.in(item))
            .toList();
    for (DocumentNode item : items) {
      ErrorSource source = sources.get(written.size());
      written.add(new Written(item, source, subset(item, Collections.frequency(sources, source))));
      if (written.get(written.size() - 1).subset().tube() != written.get(0).subset().tube()) {
        throw item.refuse(
            "mixes intervals with tubes. Make every min and max a number, or every one a list.");
      }
    }
    for (ErrorSource source : sources()) {
      double total = of(source).stream().mapToDouble(ErrorSubset::probability).sum();
      if (Math.abs(total - 1) > PROBABILITY_TOLERANCE) {
        throw list.refuse(
            "has probabilities that sum to "
                + (float) total
                + (sources().size() == 1
                    ? ". Make them sum to 1."
                    : " for " + source.label() + ". Make those of each source sum to 1."));
      }
    }
    Limit.SUBSETS.check(
        combinations(),
        list.where(),
        "Each combination of the sources' subsets is one. Merge some.");
  }

  private static ErrorSubset subset(DocumentNode item, int count) {
    DocumentNode min = MIN.in(item);
    DocumentNode max = MAX.in(item);
    double[] low = min.isList() ? min.vector() : new double[] {min.number()};
    double[] high =
        min.isList() ? max.vector(low.length, "as many as its min") : new double[] {max.number()};
    for (int ahead = 0; ahead < low.length; ahead++) {
      if (low[ahead] > high[ahead]) {
        DocumentNode entry = min.isList() ? max.items().get(ahead) : max;
        throw entry.expected("at least its min, " + DocumentNode.plain(low[ahead]));
      }
    }
    double probability = PROBABILITY.ifIn(item).orElse(count == 1 ? 1 : Double.NaN);
    return new ErrorSubset(low, high, min.isList(), probability);
  }

  /** Those that have subsets. */
  List<ErrorSource> sources() {
    return written.stream().map(Written::source).distinct().sorted().toList();
  }

  List<ErrorSubset> of(ErrorSource source) {
    return written.stream().filter(each -> each.source() == source).map(Written::subset).toList();
  }

  private double combinations() {
    return sources().stream().mapToDouble(source -> of(source).size()).reduce(1, (a, b) -> a * b);
  }

  /** Refuses subsets that a controller cannot plan against. */
  void check(String user, ControllerSettings settings) {
    require(user, settings.horizon());
    if (settings instanceof PredictiveSettings predictive
        && predictive.ambiguity() instanceof PredictiveSettings.KlDivergence kl) {
      sources().forEach(source -> requireProbabilities(source, user));
      if (!written.get(0).subset().tube()) {
        Limit.KL_BRANCHES.check(
            Math.pow(combinations(), kl.branching()),
            list.where(),
            "Lower the branching of " + user + ".");
      }
    }
  }

  /** Refuses to have no subsets, or tubes that end within a horizon. */
  void require(String user, int horizon) {
    if (written.isEmpty()) {
      throw list.refuse("is needed by " + user + ". Give it a list such as [{min: -2, max: 2}].");
    }
    for (Written each : written) {
      if (each.subset().tube() && each.subset().min().length < horizon) {
        throw each.item()
            .refuse(
                "is a tube of "
                    + each.subset().min().length
                    + " steps, but "
                    + user
                    + " looks "
                    + horizon
                    + " ahead. Lengthen the tube or shorten the horizon.");
      }
    }
  }

  /** Errors drawn from one source's subsets, for the key at {@code where}. */
  ErrorModel errorModel(ErrorSource source, String where, int horizon) {
    require(where, horizon);
    if (of(source).isEmpty()) {
      throw list.refuse(
          "has none for " + source.label() + ", which " + where + " needs. Add some.");
    }
    requireProbabilities(source, where);
    return new Uncertainty(of(source), null).errorModel();
  }

  private void requireProbabilities(ErrorSource source, String user) {
    for (Written each : written) {
      if (each.source() == source && Double.isNaN(each.subset().probability())) {
        throw PROBABILITY
            .at(each.item())
            .refuse("is needed by " + user + ". Give each subset one, so that they sum to 1.");
      }
    }
  }
}
