package org.thermohedge.building;

import java.util.Arrays;
import java.util.Map;

/**
 * A figure from a data sheet that follows the outdoor temperature, such as a COP or a capacity.
 *
 * @hidden
 */
public final class OutdoorCurve {
  /** The points, from the coldest. */
  private final double[] celsius;

  private final double[] values;

  private OutdoorCurve(Map<Double, Double> byOutdoorCelsius) {
    if (byOutdoorCelsius.isEmpty() || !byOutdoorCelsius.values().stream().allMatch(c -> c >= 0)) {
      throw new IllegalArgumentException(
          "A curve needs values of 0 or more, not " + byOutdoorCelsius);
    }
    celsius = byOutdoorCelsius.keySet().stream().mapToDouble(key -> key).sorted().toArray();
    values = Arrays.stream(celsius).map(byOutdoorCelsius::get).toArray();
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
    int below = celsius.length - 1;
    while (below > 0 && outdoorCelsius < celsius[below]) {
      below--;
    }
    if (below == celsius.length - 1 || outdoorCelsius <= celsius[below]) {
      return values[below];
    }
    double share = (outdoorCelsius - celsius[below]) / (celsius[below + 1] - celsius[below]);
    return values[below] + share * (values[below + 1] - values[below]);
  }

  /** The value in the weather that suits it best. */
  public double largest() {
    return Arrays.stream(values).max().orElseThrow();
  }
}
