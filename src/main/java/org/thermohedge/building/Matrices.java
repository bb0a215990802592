package org.thermohedge.building;

import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * A copy of a model's matrices, each with a row for each state: s' = Φ s + Γu u + Γw w + Γv v +
 * Γdraws d + constant.
 *
 * @param disturbances the columns of Γw
 * @param constant what steady gains add in every step
 * @hidden
 */
public record Matrices(
    double[][] phi,
    double[][] gammaU,
    List<Disturbance> disturbances,
    double[][] gammaW,
    double[][] gammaV,
    double[][] gammaDraws,
    double[] constant) {
  public static Matrices of(ThermalModel model) {
    Dynamics dynamics = model.dynamics();
    SimpleMatrix draws =
        new SimpleMatrix(model.states().size(), 0)
            .concatColumns(dynamics.gammaDraws.toArray(SimpleMatrix[]::new));
    return new Matrices(
        dynamics.phi.toArray2(),
        dynamics.gammaU.toArray2(),
        List.of(Disturbance.values()),
        dynamics.gammaW.toArray2(),
        dynamics.gammaV.toArray2(),
        draws.toArray2(),
        dynamics.steady.getDDRM().getData().clone());
  }
}
