package org.thermohedge.scenario;

import org.thermohedge.document.DocumentNode;

/** Changes to a scenario by dotted key. */
final class Overrides {
  private Overrides() {}

  static DocumentNode set(DocumentNode root, String key, String yaml, String option) {
    return DocumentOverrides.set(root, key, yaml, option);
  }
}
