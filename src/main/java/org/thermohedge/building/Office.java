package org.thermohedge.building;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Case 1 in the supplement to Li, Yorke-Smith and Keviczky, arXiv 2502.11867.
 *
 * <p>The supplement gives only the matrices. The hourly step, the floor area of 100 m² and a heater
 * of up to 150 W/m² are assumptions, as are the names of the states after the room.
 *
 * @hidden
 */
public final class Office {
  private Office() {}

  /**
   * With 0.1409 at the end of Φ's first row, so that the row of [Φ Γw] sums to 1 as the others do.
   */
  public static ThermalModel corrected() {
    return with(0.1409);
  }

  /** With the printed 0.409, which makes heat from nothing. */
  public static ThermalModel asPrinted() {
    return with(0.409);
  }

  private static ThermalModel with(double endOfFirstRow) {
    double[][] phi = {
      {0.0167, 0.0048, 0.1245, endOfFirstRow},
      {0.0005, 0.0002, 0.0039, 0.0044},
      {0.0253, 0.0073, 0.3321, 0.0617},
      {0.0244, 0.0070, 0.0526, 0.3456}
    };
    double[][] gammaU = {{0.0986}, {0.0029}, {0.0288}, {0.0275}};
    double[][] gammaW = {{0.2536, 0.4596}, {0.0070, 0.9840}, {0.4450, 0.1287}, {0.4477, 0.1225}};
    double[] gammaV = Arrays.stream(gammaW).mapToDouble(row -> row[0]).toArray();
    return new ThermalModel(
        new Dynamics(
            60, phi, gammaU, List.of(Disturbance.OUTDOOR, Disturbance.GROUND), gammaW, gammaV),
        100,
        List.of("room", "floor", "wall", "roof"),
        List.of("room"),
        List.of(new Input("heating", 0, 150, 0.1, OutdoorCurve.constant(1))),
        Map.of());
  }
}
