package org.thermohedge.scenario;

import java.util.List;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.scenario.forecast.ForecastKeys;

/** The seeds of a scenario. Every random stream but the sensors' is drawn from the forecast's. */
final class SeedKeys {
  private static final List<String> SEEDED = List.of("forecast", "estimator");

  private SeedKeys() {}

  /** A copy of the scenario in which every seed is so much higher; after the largest comes 0. */
  static DocumentNode moved(DocumentNode root, int by) {
    DocumentNode moved = root;
    for (String key : SEEDED) {
      DocumentNode keys = root.get(key);
      if (by != 0 && keys.isMapping()) {
        int seed = (ForecastKeys.seed(keys) + by) & Integer.MAX_VALUE;
        moved =
            moved.with(
                key, keys.with("seed", DocumentNode.scalar(keys.origin(), Integer.toString(seed))));
      }
    }
    return moved;
  }
}
