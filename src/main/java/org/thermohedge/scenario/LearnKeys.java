package org.thermohedge.scenario;

import java.util.List;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.forecast.Learning;
import org.thermohedge.input.Limit;

/** The scenario's {@code uncertainty.learn}. */
final class LearnKeys {
  private static final int DEFAULT_WINDOW_DAYS = 30;
  private static final int MOST_SUBSETS = 20;

  private LearnKeys() {}

  static DocumentNode in(DocumentNode root) {
    return root.get("uncertainty")
        .get("learn")
        .allow("subsets", "samples", "window_days", "shape", "coverage", "confidence");
  }

  /** Correction uses the same window, also where nothing is learned. */
  static int windowDays(DocumentNode root) {
    return in(root)
        .get("window_days")
        .optional(days -> days.integer(3, 366))
        .orElse(DEFAULT_WINDOW_DAYS);
  }

  static Learning read(DocumentNode keys) {
    return new Learning(
        keys.get("subsets").optional(count -> count.integer(1, MOST_SUBSETS)).orElse(0),
        keys.get("samples").optional(count -> count.count(Limit.SAMPLES, "Use fewer.")).orElse(20),
        keys.get("shape")
            .optional(shape -> shape.choice(List.of("tubes", "intervals")).equals("tubes"))
            .orElse(true),
        keys.get("coverage").optional(share -> share.number(0.5, 1)).orElse(0.95),
        keys.get("confidence").optional(level -> level.number(0.5, 0.9999)).orElse(0.9));
  }
}
