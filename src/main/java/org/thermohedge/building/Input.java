package org.thermohedge.building;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Map;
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
  private static final double LEAST_PUMP_COP = 1.5;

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
        new Datasheet(
            cop, OutdoorCurve.constant(max), 0, 0, 0, 0, null, null, null, 0, null, Map.of()));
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
    return Math.max(
        min, Math.min(datasheet.capacity().at(outdoorCelsius), machineMaxAt(outdoorCelsius)));
  }

  /** The value at which it alone would fill its machine in this weather. */
  @API(status = INTERNAL)
  public double machineMaxAt(double outdoorCelsius) {
    OutdoorCurve machineKw = datasheet.machineKw();
    return Math.max(
        min,
        machineKw == null
            ? datasheet.capacity().at(outdoorCelsius)
            : machineKw.at(outdoorCelsius) / kwPerUnit);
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

  /**
   * The power that one unit of the value buys in this weather. Where that changes with the load, it
   * is taken at half load.
   */
  @API(status = INTERNAL)
  public double boughtKwPerUnit(double outdoorCelsius) {
    double half = Math.max(minWhenOnAt(outdoorCelsius), maxAt(outdoorCelsius) / 2);
    boolean straight = half == 0 || (!datasheet.copFollowsFlow() && datasheet.runningKw() == 0);
    return straight
        ? usualPower(outdoorCelsius).conversionKw(1)
        : electricKw(half, outdoorCelsius) / half;
  }

  /** Its power by value, in a step that the building starts in this state. */
  @API(status = INTERNAL)
  public PowerCurve power(double outdoorCelsius, double[] state) {
    Emitter emitter = datasheet.emitter();
    return new PowerCurve(
        this, outdoorCelsius, emitter == null ? Double.NaN : emitter.nodeCelsius(state));
  }

  /**
   * The largest share by which a plan's pieces miss its power in this weather, with its node at the
   * usual temperature.
   */
  @API(status = INTERNAL)
  public double piecesError(double outdoorCelsius) {
    return usualPower(outdoorCelsius)
        .piecesError(
            minWhenOnAt(outdoorCelsius), maxAt(outdoorCelsius), PowerPieces.FOR_LATER_STEPS);
  }

  /** Whether it is a heat pump whose COP is taken to be the same at any load. */
  @API(status = INTERNAL)
  public boolean hasFixedCop() {
    return !datasheet.copFollowsFlow() && datasheet.cop().largest() > LEAST_PUMP_COP;
  }

  private PowerCurve usualPower(double outdoorCelsius) {
    Emitter emitter = datasheet.emitter();
    return new PowerCurve(
        this, outdoorCelsius, emitter == null ? Double.NaN : emitter.usualNodeCelsius());
  }

  /**
   * The power bought to run at this value. A flow temperature is taken for a room at 22 °C, a
   * cooled one at 24 or a tank at 50.
   */
  public double electricKw(double value, double outdoorCelsius) {
    return usualPower(outdoorCelsius).kw(value);
  }
}
