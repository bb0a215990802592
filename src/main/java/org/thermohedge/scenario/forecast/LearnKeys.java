package org.thermohedge.scenario.forecast;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.thermohedge.building.Disturbance;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.forecast.ErrorSource;
import org.thermohedge.forecast.learning.Learning;
import org.thermohedge.input.Limit;

/** The scenario's {@code uncertainty.learn}. */
public final class LearnKeys {
  private static final int DEFAULT_WINDOW_DAYS = 30;
  private static final int MOST_SUBSETS = 20;

  private LearnKeys() {}

  public static DocumentNode in(DocumentNode root) {
    return root.get("uncertainty")
        .get("learn")
        .allow(
            "sources",
            "similar",
            "subsets",
            "samples",
            "window_days",
            "shape",
            "coverage",
            "confidence");
  }

  /** Correction uses the same window, also where nothing is learned. */
  static int windowDays(DocumentNode root) {
    return in(root)
        .get("window_days")
        .optional(days -> days.integer(3, 366))
        .orElse(DEFAULT_WINDOW_DAYS);
  }

  static Learning read(DocumentNode keys, ThermalModel model) {
    Learning learning =
        new Learning(
            sources(keys.get("sources"), model),
            keys.get("similar").optional(DocumentNode::flag).orElse(false),
            keys.get("subsets").optional(count -> count.integer(1, MOST_SUBSETS)).orElse(0),
            keys.get("samples")
                .optional(count -> count.count(Limit.SAMPLES, "Use fewer."))
                .orElse(20),
            keys.get("shape")
                .optional(shape -> shape.choice(List.of("tubes", "intervals")).equals("tubes"))
                .orElse(true),
            keys.get("coverage").optional(share -> share.number(0.5, 1)).orElse(0.95),
            keys.get("confidence").optional(level -> level.number(0.5, 0.9999)).orElse(0.9));
    if (!learning.tubes() && !learning.clusters()) {
      throw keys.get("shape")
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
    ErrorSource source = name.choice(ErrorSource.class);
    if (source == ErrorSource.SOLAR && !model.uses(Disturbance.SOLAR)) {
      throw name.refuse(
          "is solar, but no sunshine enters the building's model, so there is nothing to hedge. Give the model a solar aperture, or leave this source out; the source model covers sunshine that the model lacks.");
    }
    return source;
  }
}
