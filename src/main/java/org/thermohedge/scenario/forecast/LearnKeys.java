package org.thermohedge.scenario.forecast;

import static org.thermohedge.document.ValueType.choice;
import static org.thermohedge.document.ValueType.count;
import static org.thermohedge.document.ValueType.flag;
import static org.thermohedge.document.ValueType.number;
import static org.thermohedge.document.ValueType.oneOrMore;
import static org.thermohedge.document.ValueType.whole;

import java.util.EnumSet;
import java.util.Set;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;
import org.thermohedge.document.ValueType;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.learning.Learning;
import org.thermohedge.input.Limit;

/** The scenario's {@code uncertainty.learn}. */
public final class LearnKeys {
  static final ValueType<ErrorSource> SOURCE = choice(ErrorSource.class);

  static final Section KEYS = new Section();
  private static final Key<DocumentNode> SOURCES =
      KEYS.add("sources", oneOrMore(SOURCE).unread(), "the errors to learn; by default outdoor");
  private static final Key<Boolean> SIMILAR =
      KEYS.add("similar", flag(), "whether to learn from the past hours that are most like now")
          .orElse(false);
  private static final Key<Integer> SUBSETS =
      KEYS.add("subsets", whole(1, 20), "how many subsets; by default chosen from the data");
  private static final Key<Integer> SAMPLES =
      KEYS.add("samples", count(Limit.SAMPLES, "Use fewer."), "how many weighted paths").orElse(20);
  private static final Key<Integer> WINDOW_DAYS =
      KEYS.add(
              "window_days",
              whole(3, 366),
              "the past that is learned from, also for the correction")
          .orElse(30);
  private static final Key<String> SHAPE =
      KEYS.add(
              "shape",
              choice("tubes", "intervals"),
              "whether subsets group whole paths or single errors")
          .orElse("tubes");
  private static final Key<Double> COVERAGE =
      KEYS.add("coverage", number(0.5, 1), "the central share of all errors that the subsets keep")
          .orElse(0.95);
  private static final Key<Double> CONFIDENCE =
      KEYS.add("confidence", number(0.5, 0.9999), "the level of the suggested rho").orElse(0.9);

  private LearnKeys() {}

  public static DocumentNode in(DocumentNode root) {
    return KEYS.check(UncertaintyKeys.LEARN.at(WeatherKeys.UNCERTAINTY.at(root)));
  }

  /** Correction uses the same window, also where nothing is learned. */
  static int windowDays(DocumentNode root) {
    return WINDOW_DAYS.in(in(root));
  }

  static Learning read(DocumentNode keys, ThermalModel model) {
    Learning learning =
        new Learning(
            sources(SOURCES.at(keys), model),
            SIMILAR.in(keys),
            SUBSETS.ifIn(keys).orElse(0),
            SAMPLES.in(keys),
            SHAPE.in(keys).equals("tubes"),
            COVERAGE.in(keys),
            CONFIDENCE.in(keys));
    if (!learning.tubes() && !learning.clusters()) {
      throw SHAPE
          .at(keys)
          .refuse(
              "cannot be intervals with similar or with sources other than outdoor, since those errors change from lead to lead. Use tubes.");
    }
    return learning;
  }

  private static Set<ErrorSource> sources(DocumentNode list, ThermalModel model) {
    if (!list.isPresent()) {
      return Set.of(ErrorSource.OUTDOOR);
    }
    Set<ErrorSource> sources = EnumSet.noneOf(ErrorSource.class);
    for (DocumentNode item : list.oneOrMore()) {
      if (!sources.add(source(item, model))) {
        throw item.refuse("names " + item.text() + " a second time. Name each source once.");
      }
    }
    if (sources.isEmpty()) {
      throw list.expected("at least one of outdoor, solar and model");
    }
    return sources;
  }

  /** A source of error that can reach the building. */
  static ErrorSource source(DocumentNode name, ThermalModel model) {
    ErrorSource source = SOURCE.read(name);
    if (source == ErrorSource.SOLAR && !model.uses(Disturbance.SOLAR)) {
      throw name.refuse(
          "is solar, but no sunshine enters the building's model, so there is nothing to hedge. Give the model a solar aperture, or leave this source out; the source model covers sunshine that the model lacks.");
    }
    return source;
  }
}
