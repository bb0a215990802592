package org.thermohedge.building;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A heater or a cooler. Its value is never negative, so neither is the power that it draws: a
 * cooler differs from a heater only in the sign of its column in Γu.
 *
 * @param kwPerUnit the heat that one unit of the value adds or removes
 */
@API(status = STABLE)
public record Input(
    String name,
    double min,
    double max,
    double kwPerUnit,
    @API(status = INTERNAL) Datasheet datasheet) {
  /** Checks that 0 ≤ min ≤ max and kwPerUnit ≥ 0. */
  @API(status = INTERNAL)
  public Input {
    if (!(min >= 0 && max >= min && kwPerUnit >= 0)) {
      throw new IllegalArgumentException(name + " needs 0 ≤ min ≤ max and kwPerUnit ≥ 0");
    }
  }

  /** An electric input that runs at any level up to a fixed capacity. */
  @API(status = INTERNAL)
  public Input(String name, double min, double max, double kwPerUnit, OutdoorCurve cop) {
    this(
        name,
        min,
        max,
        kwPerUnit,
        new Datasheet(cop, OutdoorCurve.constant(max), 0, 0, 0, null, null));
  }

  /** The groups of inputs that share a machine, by their indices. */
  @API(status = INTERNAL)
  public static List<int[]> byMachine(List<Input> inputs) {
    return inputs.stream()
        .map(input -> input.datasheet.machine())
        .filter(Objects::nonNull)
        .distinct()
        .map(
            machine ->
                IntStream.range(0, inputs.size())
                    .filter(i -> machine.equals(inputs.get(i).datasheet.machine()))
                    .toArray())
        .toList();
  }

  /** The largest value in this weather, which is at most {@link #max}. */
  @API(status = INTERNAL)
  public double maxAt(double outdoorCelsius) {
    return Math.max(min, datasheet.capacity().at(outdoorCelsius));
  }

  /** The least value while it runs in this weather. */
  @API(status = INTERNAL)
  public double minWhenOnAt(double outdoorCelsius) {
    return Math.max(min, Math.min(datasheet.minWhenOn(), maxAt(outdoorCelsius)));
  }

  /** Whether both are parts of one machine, or the same input. */
  boolean sharesMachineWith(Input other) {
    return name.equals(other.name)
        || (datasheet.machine() != null && datasheet.machine().equals(other.datasheet.machine()));
  }

  /** The power that one unit of the value buys in this weather. */
  @API(status = INTERNAL)
  public double boughtKwPerUnit(double outdoorCelsius) {
    return electricKw(1, outdoorCelsius);
  }

  /** The power bought to run at this value. */
  public double electricKw(double value, double outdoorCelsius) {
    return value * kwPerUnit / datasheet.cop().at(outdoorCelsius);
  }
}
