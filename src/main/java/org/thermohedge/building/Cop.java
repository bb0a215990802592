package org.thermohedge.building;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A coefficient of performance: the heat moved for each unit of energy bought.
 *
 * @hidden
 */
public final class Cop {
  private final NavigableMap<Double, Double> byOutdoorCelsius;

  private Cop(Map<Double, Double> byOutdoorCelsius) {
    if (byOutdoorCelsius.isEmpty() || !byOutdoorCelsius.values().stream().allMatch(c -> c > 0)) {
      throw new IllegalArgumentException("A COP needs values above 0, not " + byOutdoorCelsius);
    }
    this.byOutdoorCelsius = new TreeMap<>(byOutdoorCelsius);
  }

  /** The same in any weather. */
  public static Cop constant(double cop) {
    return new Cop(Map.of(0.0, cop));
  }

  /** Straight lines between a data sheet's points, and level beyond the first and the last. */
  public static Cop following(Map<Double, Double> byOutdoorCelsius) {
    return new Cop(byOutdoorCelsius);
  }

  /** The COP at an outdoor temperature. */
  double at(double outdoorCelsius) {
    double within =
        Math.max(byOutdoorCelsius.firstKey(), Math.min(outdoorCelsius, byOutdoorCelsius.lastKey()));
    Map.Entry<Double, Double> below = byOutdoorCelsius.floorEntry(within);
    Map.Entry<Double, Double> above = byOutdoorCelsius.higherEntry(within);
    if (above == null) {
      return below.getValue();
    }
    double share = (within - below.getKey()) / (above.getKey() - below.getKey());
    return below.getValue() + share * (above.getValue() - below.getValue());
  }
}
