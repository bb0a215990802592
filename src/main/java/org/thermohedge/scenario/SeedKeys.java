package org.thermohedge.scenario;

import static org.thermohedge.document.ValueType.whole;

import java.util.List;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Key;
import org.thermohedge.document.Section;

/**
 * The seeds of a scenario. Every random stream but the sensors' is drawn from the forecast's.
 *
 * @hidden
 */
public final class SeedKeys {
  public static final Section KEYS = new Section();
  public static final Key<Integer> SEED =
      KEYS.add("seed", whole(0), "the seed of what is random").orElse(1);

  private static final List<String> SEEDED = List.of("forecast", "estimator");

  private SeedKeys() {}

  /** A copy of the scenario in which every seed is so much higher; after the largest comes 0. */
  static DocumentNode moved(DocumentNode root, int by) {
    DocumentNode moved = root;
    for (String key : SEEDED) {
      DocumentNode keys = root.get(key);
      if (by != 0 && keys.isMapping()) {
        int seed = (SEED.in(keys) + by) & Integer.MAX_VALUE;
        moved =
            moved.with(
                key,
                keys.with(SEED.name(), DocumentNode.scalar(keys.origin(), Integer.toString(seed))));
      }
    }
    return moved;
  }
}
