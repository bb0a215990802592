package org.thermohedge.plant.wiring;

import java.util.Map;
import org.thermohedge.plant.PlantFailure;

/** One of a plant's variables, whose value is ours times {@code factor} plus {@code offset}. */
public record Wire(Port port, double factor, double offset) {
  /** Converts between the variable's unit and ours. */
  public static Wire inUnit(Port port, PortUnit unit) {
    return new Wire(port, 1 / unit.factor(), -unit.offset() / unit.factor());
  }

  /** The same, for a quantity of ours that is first multiplied by {@code scale}. */
  public Wire scaled(double scale) {
    return new Wire(port, factor * scale, offset);
  }

  public double theirs(double ours) {
    return ours * factor + offset;
  }

  /** The same, with so much added to their value. */
  public Wire shifted(double theirs) {
    return new Wire(port, factor, offset + theirs);
  }

  /**
   * Their value as the variable holds it: rounded if it is whole, and cut to its declared range.
   */
  double withinRange(double ours) {
    double theirs = port.whole() ? Math.floor(theirs(ours) + 0.5) : theirs(ours);
    return Math.max(port.min(), Math.min(port.max(), theirs));
  }

  /** What is left of our value after that. */
  double admitted(double ours) {
    return withinRange(ours) == theirs(ours) ? ours : (withinRange(ours) - offset) / factor;
  }

  double ours(Map<String, Double> values) {
    double theirs = values.getOrDefault(port.name(), Double.NaN);
    if (!Double.isFinite(theirs)) {
      throw new PlantFailure("The plant gave " + port.name() + " as " + theirs + ".");
    }
    return (theirs - offset) / factor;
  }
}
