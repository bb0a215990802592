package org.thermohedge.scenario.plant;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.thermohedge.document.DocumentNode;
import org.thermohedge.input.Spelling;
import org.thermohedge.plant.wiring.Port;

/**
 * A plant's variables, found by the names that a scenario gives.
 *
 * @param owner what a message calls the plant
 * @param listing a sentence on how to see them all; empty for none
 */
record Ports(Map<String, Port> byName, String owner, String listing) {
  private static final int MOST_NAMED = 8;

  /** A variable that holds a number. */
  Port readable(DocumentNode name) {
    return numeric(name, find(name, name.text(), Port::numeric));
  }

  /** A variable that takes a number at every step. */
  Port input(DocumentNode name) {
    Predicate<Port> isInput = port -> port.access() == Port.Access.EVERY_STEP;
    Port port = find(name, name.text(), isInput);
    if (!isInput.test(port)) {
      throw name.refuse(
          "names " + port.name() + ", which is no input of " + owner + ". " + some(isInput));
    }
    return numeric(name, port);
  }

  /** A variable that can be given a value before the start. */
  Port settable(DocumentNode place, String name) {
    Port port = find(place, name, each -> each.access() != Port.Access.NEVER);
    if (port.access() == Port.Access.NEVER) {
      throw place.refuse(
          "cannot be set: " + owner + " computes it, or holds it constant. Remove it." + listing);
    }
    return port;
  }

  private static Port numeric(DocumentNode name, Port port) {
    if (!port.numeric()) {
      throw name.refuse(
          "names " + port.name() + ", which is text or an array. Name one that holds a number.");
    }
    return port;
  }

  private Port find(DocumentNode place, String name, Predicate<Port> fits) {
    Port port = byName.get(name);
    if (port == null) {
      throw place.refuse(
          "names \""
              + name
              + "\", which "
              + owner
              + " does not have. "
              + Spelling.nearest(name, names(fits))
                  .or(() -> containing(name, names(fits)))
                  .map(nearest -> "Did you mean \"" + nearest + "\"?" + listing)
                  .orElseGet(() -> some(fits)));
    }
    return port;
  }

  /** Modelica's names are paths, of which people remember a part. */
  private static Optional<String> containing(String part, List<String> names) {
    return names.stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT)))
        .min(Comparator.comparingInt(String::length));
  }

  private String some(Predicate<Port> fits) {
    List<String> names = names(fits);
    if (names.isEmpty()) {
      return "It has none that would fit." + listing;
    }
    return "Use one of: "
        + String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
        + (names.size() > MOST_NAMED ? ", and " + (names.size() - MOST_NAMED) + " more." : ".")
        + listing;
  }

  private List<String> names(Predicate<Port> fits) {
    return byName.values().stream().filter(fits).map(Port::name).toList();
  }
}
