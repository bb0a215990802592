package org.thermohedge.columns;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A step's further columns. Steps share their list of columns, since a run can have a million. */
public final class Details {
  public static final Details NONE = new Details(List.of(), new double[0]);

  private final List<Detail> columns;
  private final double[] values;

  private Details(List<Detail> columns, double[] values) {
    this.columns = columns;
    this.values = values;
  }

  /** The next step's. */
  public Details next(Map<Detail, Double> step) {
    List<Detail> own = List.copyOf(step.keySet());
    return new Details(
        own.equals(columns) ? columns : own,
        step.values().stream().mapToDouble(value -> value).toArray());
  }

  /** NaN if the step lacks it. */
  public double get(Detail column) {
    int index = columns.indexOf(column);
    return index < 0 ? Double.NaN : values[index];
  }

  public List<Detail> columns() {
    return columns;
  }

  public List<Detail> in(Detail.Group group) {
    return columns.stream().filter(column -> column.group().equals(group)).toList();
  }

  /** As it is saved. */
  @JsonValue
  Map<String, Double> byName() {
    Map<String, Double> map = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      map.put(columns.get(i).name(), values[i]);
    }
    return map;
  }

  /** From the names that the columns have in a file. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Details ofNames(Map<String, Double> step) {
    return new Details(
        step.keySet().stream().map(Detail::named).toList(),
        step.values().stream().mapToDouble(value -> value).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Details details
        && columns.equals(details.columns)
        && Arrays.equals(values, details.values);
  }

  @Override
  public int hashCode() {
    return 31 * columns.hashCode() + Arrays.hashCode(values);
  }
}
