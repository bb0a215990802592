package org.thermohedge.scenario;

import java.util.List;
import java.util.Map;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.document.Overrides;

/** What {@code --set} knows of a scenario: its rival keys, and that controllers have names. */
final class DocumentOverrides {
  private static final Overrides.KeyRules RULES =
      new Overrides.KeyRules(
          Map.of(
              "file", List.of("error", "count", "periods", "otherwise", "holidays", "peak_kw"),
              "error", DataFiles.keys(),
              "count", List.of("file"),
              "periods", DataFiles.keys("max_gap_hours"),
              "peak_kw", DataFiles.keys("max_gap_hours"),
              "learn", List.of("subsets", "samples")),
          "controllers",
          "controller",
          ControllerKeys::name);

  private DocumentOverrides() {}

  /** A copy of the scenario in which a dotted key has this YAML value. */
  static DocumentNode set(DocumentNode root, String key, String yaml, String option) {
    return Overrides.set(root, key, yaml, option, RULES);
  }
}
