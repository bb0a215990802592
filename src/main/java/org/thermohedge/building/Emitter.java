package org.thermohedge.building;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.thermohedge.lp.Vectors;

/**
 * The radiators, pipes or coil through which water heats or cools a node.
 *
 * <pre>
 * flow = the node's °C at the start of the step + heat / conductance
 * </pre>
 *
 * For a cooler, the heat is negative.
 *
 * @param kwPerKelvin the conductance from the water to the node
 * @param node the share of each state in the node's temperature
 * @param usualNodeCelsius stands in for that temperature where there is no state to take it from
 * @param limitCelsius the hottest flow, or a cooler's coldest; infinite for none
 * @param cop null where the COP does not follow the flow
 * @param heatingCurve the flow that the machine's own control sets; null if it is not known
 * @hidden
 */
public record Emitter(
    double kwPerKelvin,
    double[] node,
    boolean cools,
    double usualNodeCelsius,
    double limitCelsius,
    @Nullable CopMap cop,
    @Nullable OutdoorCurve heatingCurve) {
  /** 1 for a heater, −1 for a cooler. */
  public int direction() {
    return cools ? -1 : 1;
  }

  public double nodeCelsius(double[] state) {
    return Vectors.dot(node, state);
  }

  /** The flow that adds or removes so many kW. */
  public double flowCelsius(double kw, double nodeCelsius) {
    return nodeCelsius + direction() * kw / kwPerKelvin;
  }

  /** The kW that a flow adds or removes; 0 for one on the wrong side of the node. */
  public double kwAt(double flowCelsius, double nodeCelsius) {
    return Math.max(0, direction() * (flowCelsius - nodeCelsius) * kwPerKelvin);
  }

  /** How far a flow lies above the machine's own heating curve; empty if there is none. */
  public OptionalDouble offsetKelvin(double flowCelsius, double outdoorCelsius) {
    return heatingCurve == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(flowCelsius - heatingCurve.at(outdoorCelsius));
  }
}
