package org.thermohedge.control.equipment;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.thermohedge.columns.Detail;
import org.thermohedge.tariff.Load;

/** One step that has run, to which each piece of equipment adds what it used and its columns. */
public final class Operation {
  private final Circumstances circumstances;
  private final double[] move;
  private final Map<String, Double> setPoints;
  private final Load load;
  private final Map<Detail, Double> columns = new LinkedHashMap<>();

  /**
   * Nothing is used yet.
   *
   * @param move what the inputs delivered
   * @param setPoints those of the plan, for equipment that is no input
   * @param measuredKw the inputs' electric power, or NaN to take the model's figure
   */
  public Operation(
      Circumstances circumstances,
      double[] move,
      Map<String, Double> setPoints,
      double measuredKw) {
    this.circumstances = circumstances;
    this.move = move;
    this.setPoints = setPoints;
    load = new Load(circumstances.rates(), measuredKw);
  }

  public Circumstances circumstances() {
    return circumstances;
  }

  public double[] move() {
    return move;
  }

  /** What the plan asks of a piece of equipment; empty if it leaves that to its own rule. */
  OptionalDouble setPoint(String name) {
    Double value = setPoints.get(name);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  public Load load() {
    return load;
  }

  void report(Detail column, double value) {
    columns.put(column, value);
  }

  public Map<Detail, Double> columns() {
    return columns;
  }
}
