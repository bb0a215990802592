package org.thermohedge.memory;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Numbers by name. Each part starts its names with a word of its own, as in "filter.mean". */
public record Memory(Map<String, double[]> entries) {
  public static Memory empty() {
    return new Memory(new TreeMap<>());
  }

  public void put(String name, double... values) {
    entries.put(name, values.clone());
  }

  public Optional<double[]> get(String name) {
    return Optional.ofNullable(entries.get(name)).map(double[]::clone);
  }

  /** A copy with only the entries whose names pass. */
  public Memory only(Predicate<String> names) {
    Memory kept = empty();
    kept.entries.putAll(entries);
    kept.entries.keySet().removeIf(names.negate());
    return kept;
  }
}
