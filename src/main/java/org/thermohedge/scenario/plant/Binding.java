package org.thermohedge.scenario.plant;

import java.util.List;
import org.thermohedge.document.DocumentNode;

/**
 * The keys that bind one of a plant's variables. A bare name stands for {@code {variable: name}}.
 */
record Binding(DocumentNode node) {
  Binding allow(String... keys) {
    if (node.isMapping()) {
      node.allow(keys);
    }
    return this;
  }

  DocumentNode get(String key) {
    if (node.isMapping() || !node.isPresent()) {
      return node.get(key);
    }
    return key.equals("variable")
        ? node
        : DocumentNode.scalar(
            new DocumentNode.Origin(node.where() + "." + key, 0, node.origin().folder()), null);
  }

  boolean has(String key) {
    return get(key).isPresent();
  }

  /** The zone that an input's binding names, or else the only one of these. */
  String zone(List<String> zones) {
    if (!has("zone") && zones.size() == 1) {
      return zones.get(0);
    }
    if (!has("zone") || !zones.contains(get("zone").text())) {
      throw get("zone").expected("the zone that the input serves, one of " + zones);
    }
    return get("zone").text();
  }
}
