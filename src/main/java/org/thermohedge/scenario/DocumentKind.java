package org.thermohedge.scenario;

import java.nio.file.Path;
import java.util.Locale;
import org.thermohedge.document.Document;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.BadInputException;

/**
 * The kinds of YAML or JSON file, each with its use and the keys that only it has.
 *
 * @hidden
 */
public enum DocumentKind {
  SCENARIO("a scenario. Give it to run.", "building", "controllers"),
  MODEL("a building's model. Name it as building in a scenario.", "nodes", "phi"),
  PROBLEM("a two-stage problem. Give it to solve.", "first_stage", "second_stage");

  private final String use;
  private final String key;
  private final String otherKey;

  DocumentKind(String use, String key, String otherKey) {
    this.use = use;
    this.key = key;
    this.otherKey = otherKey;
  }

  /** Reads a file, and refuses one that is plainly of another kind. */
  public DocumentNode read(Path file) {
    DocumentNode root = Document.read(file);
    for (DocumentKind other : values()) {
      if (!fits(root) && other.fits(root)) {
        throw new BadInputException(
            file + " is not a " + name().toLowerCase(Locale.ROOT) + " file, but " + other.use);
      }
    }
    return root;
  }

  private boolean fits(DocumentNode root) {
    return root.isMapping() && (root.get(key).isPresent() || root.get(otherKey).isPresent());
  }
}
