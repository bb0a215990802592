package org.thermohedge.building;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A figure from a data sheet that follows the outdoor temperature, such as a COP or a capacity.
 *
 * @hidden
 */
public final class OutdoorCurve {
  private final NavigableMap<Double, Double> byOutdoorCelsius;

  private OutdoorCurve(Map<Double, Double> byOutdoorCelsius) {
    if (byOutdoorCelsius.isEmpty() || !byOutdoorCelsius.values().stream().allMatch(c -> c >= 0)) {
      throw new IllegalArgumentException(
          "A curve needs values of 0 or more, not " + byOutdoorCelsius);
    }
    this.byOutdoorCelsius = new TreeMap<>(byOutdoorCelsius);
  }

  /** The same in any weather. */
  public static OutdoorCurve constant(double value) {
    return new OutdoorCurve(Map.of(0.0, value));
  }

  /** Straight lines between a data sheet's points, and level beyond the first and the last. */
  public static OutdoorCurve following(Map<Double, Double> byOutdoorCelsius) {
    return new OutdoorCurve(byOutdoorCelsius);
  }

  /** The value at an outdoor temperature. */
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

  /** The value in the weather that suits it best. */
  public double largest() {
    return Collections.max(byOutdoorCelsius.values());
  }
}
