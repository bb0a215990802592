package org.thermohedge.building;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * A heat pump's COP by outdoor and flow temperature, as on a datasheet. It is linear between the
 * flows and beyond them, and never below 1.
 *
 * @hidden
 */
public final class CopMap {
  /**
   * The average inverter air-to-water pump of hplib's database of Keymark tests: COP = 4.39 + 0.15
   * (outdoor − 2) − 0.093 (flow − 35). Like any curve, it is level beyond its outdoor range, here
   * −15 to 15 °C.
   */
  public static final CopMap TYPICAL = new CopMap(Map.of(25.0, typicalAt(25), 35.0, typicalAt(35)));

  private final double[] flowsCelsius;
  private final List<OutdoorCurve> curves;

  /** From a curve for each of at least two flow temperatures. */
  public CopMap(Map<Double, OutdoorCurve> byFlowCelsius) {
    Map<Double, OutdoorCurve> sorted = new TreeMap<>(byFlowCelsius);
    flowsCelsius = sorted.keySet().stream().mapToDouble(flow -> flow).toArray();
    curves = List.copyOf(sorted.values());
  }

  private static OutdoorCurve typicalAt(double flowCelsius) {
    double atTwoDegrees = 4.39 - 0.093 * (flowCelsius - 35);
    return OutdoorCurve.following(
        Map.of(-15.0, atTwoDegrees - 0.15 * 17, 15.0, atTwoDegrees + 0.15 * 13));
  }

  /** The COP by flow temperature, in this weather. */
  public DoubleUnaryOperator at(double outdoorCelsius) {
    double[] cops = new double[flowsCelsius.length];
    Arrays.setAll(cops, i -> curves.get(i).at(outdoorCelsius));
    return flow -> {
      int below = 0;
      while (below < cops.length - 2 && flow > flowsCelsius[below + 1]) {
        below++;
      }
      double share = (flow - flowsCelsius[below]) / (flowsCelsius[below + 1] - flowsCelsius[below]);
      return Math.max(1, cops[below] + share * (cops[below + 1] - cops[below]));
    };
  }
}
