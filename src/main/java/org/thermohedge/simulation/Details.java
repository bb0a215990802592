package org.thermohedge.simulation;

import java.util.AbstractMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A step's named columns. Steps share their list of names, since a run can have a million. */
final class Details extends AbstractMap<String, Double> {
  static final Details NONE = new Details(List.of(), new double[0]);

  private final List<String> names;
  private final double[] values;

  private Details(List<String> names, double[] values) {
    this.names = names;
    this.values = values;
  }

  /** The next step's. */
  Details next(Map<String, Double> columns) {
    List<String> own = List.copyOf(columns.keySet());
    return new Details(
        own.equals(names) ? names : own,
        columns.values().stream().mapToDouble(value -> value).toArray());
  }

  @Override
  public @Nullable Double get(Object name) {
    int index = names.indexOf(name);
    return index < 0 ? null : values[index];
  }

  @Override
  public Set<Entry<String, Double>> entrySet() {
    Set<Entry<String, Double>> entries = new LinkedHashSet<>();
    for (int i = 0; i < values.length; i++) {
      entries.add(Map.entry(names.get(i), values[i]));
    }
    return entries;
  }
}
