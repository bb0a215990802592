package org.thermohedge.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.mult.MatrixVectorMult_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;
import org.thermohedge.lp.Vectors;
import org.thermohedge.time.WeekSpan;

/**
 * The matrices of s[t+1] = Φ s[t] + Γu u[t] + Γw w[t] + Γv v[t], for one length of step.
 *
 * @hidden
 */
public final class Dynamics {
  /** An eigenvalue nearer to 1 than this is 1 but for rounding. */
  static final double MARGINAL = 1e-9;

  final int stepMinutes;
  final SimpleMatrix phi;
  final SimpleMatrix gammaU;
  final SimpleMatrix gammaV;

  /** A column for every {@link Disturbance}, in their order. */
  final SimpleMatrix gammaW;

  /** For each tank, what drawing 1 kW from it does to the state. */
  final List<SimpleMatrix> gammaDraws = new ArrayList<>();

  /** What steady gains add to the state in every step. */
  final SimpleMatrix steady;

  /** Each scheduled gain, and what it adds to the state in a step that lies inside its window. */
  final List<Map.Entry<ScheduledGain, SimpleMatrix>> scheduled = new ArrayList<>();

  /** The size of Φ's largest eigenvalue. */
  final double spectralRadius;

  /** (I − Φ)⁻¹, once it has been needed. A heating curve asks for it in every step and room. */
  private volatile @Nullable SimpleMatrix settling;

  /** For a building with no tank and no steady gains. */
  public Dynamics(
      int stepMinutes,
      double[][] phi,
      double[][] gammaU,
      List<Disturbance> disturbances,
      double[][] gammaW,
      double[] gammaV) {
    this(stepMinutes, phi, gammaU, disturbances, gammaW, gammaV, List.of(), new double[phi.length]);
  }

  /** Copies the matrices. Γw has a column for each of {@code disturbances}. */
  public Dynamics(
      int stepMinutes,
      double[][] phi,
      double[][] gammaU,
      List<Disturbance> disturbances,
      double[][] gammaW,
      double[] gammaV,
      List<double[]> gammaDraws,
      double[] steady) {
    this.steady = new SimpleMatrix(steady);
    this.stepMinutes = stepMinutes;
    gammaDraws.forEach(column -> this.gammaDraws.add(new SimpleMatrix(column)));
    this.phi = new SimpleMatrix(phi);
    this.gammaU = new SimpleMatrix(gammaU);
    this.gammaV = new SimpleMatrix(gammaV);
    this.gammaW = new SimpleMatrix(phi.length, Disturbance.values().length);
    List<Disturbance> all = List.of(Disturbance.values());
    for (int j = 0; j < disturbances.size(); j++) {
      for (int i = 0; i < phi.length; i++) {
        this.gammaW.set(i, all.indexOf(disturbances.get(j)), gammaW[i][j]);
      }
    }
    this.spectralRadius = spectralRadius(this.phi.getDDRM().copy());
  }

  private static double spectralRadius(DMatrixRMaj matrix) {
    var eigen = DecompositionFactory_DDRM.eig(matrix.numRows, false, false);
    if (!eigen.decompose(matrix)) {
      return Double.NaN;
    }
    double largest = 0;
    for (int i = 0; i < eigen.getNumberOfEigenvalues(); i++) {
      largest = Math.max(largest, eigen.getEigenvalue(i).getMagnitude());
    }
    return largest;
  }

  /** For k steps as one: Φᵏ, and (I + Φ + … + Φᵏ⁻¹) times each Γ. */
  Dynamics over(int steps) {
    SimpleMatrix power = SimpleMatrix.identity(phi.getNumRows());
    SimpleMatrix sum = power.createLike();
    for (int bit = Integer.highestOneBit(steps); bit > 0; bit >>= 1) {
      sum = sum.plus(power.mult(sum));
      power = power.mult(power);
      if ((steps & bit) != 0) {
        sum = sum.plus(power);
        power = power.mult(phi);
      }
    }
    Dynamics longer =
        new Dynamics(
            stepMinutes * steps,
            power.toArray2(),
            sum.mult(gammaU).toArray2(),
            List.of(Disturbance.values()),
            sum.mult(gammaW).toArray2(),
            sum.mult(gammaV).getDDRM().getData(),
            gammaDraws.stream().map(sum::mult).map(column -> column.getDDRM().getData()).toList(),
            sum.mult(steady).getDDRM().getData());
    for (Map.Entry<ScheduledGain, SimpleMatrix> gain : scheduled) {
      longer.scheduled.add(Map.entry(gain.getKey(), sum.mult(gain.getValue())));
    }
    return longer;
  }

  /** Whether constant inputs and conditions lead to one steady state. */
  boolean settles() {
    return spectralRadius < 1 - MARGINAL;
  }

  /** The steady state (I − Φ)⁻¹ f for each column f, of a model that {@link #settles}. */
  SimpleMatrix settled(SimpleMatrix forcing) {
    SimpleMatrix inverse = settling;
    if (inverse == null) {
      inverse = SimpleMatrix.identity(phi.getNumRows()).minus(phi).invert();
      settling = inverse;
    }
    return inverse.mult(forcing);
  }

  SimpleMatrix column(Disturbance disturbance) {
    return gammaW.getColumn(List.of(Disturbance.values()).indexOf(disturbance));
  }

  /** What the steady and the scheduled gains add to the state in a step. */
  SimpleMatrix ownGains(Conditions conditions) {
    WeekSpan step = Objects.requireNonNullElse(conditions.when(), WeekSpan.WHOLE_WEEK);
    SimpleMatrix gains = steady;
    for (Map.Entry<ScheduledGain, SimpleMatrix> gain : scheduled) {
      gains = gains.plus(gain.getKey().shareOf(step), gain.getValue());
    }
    return gains;
  }

  /** Γu u + Γw w, with the model's own gains and the draws. */
  double[] forcing(double[] move, Conditions conditions) {
    Disturbance[] all = Disturbance.values();
    double[] w = new double[all.length];
    Arrays.setAll(w, j -> conditions.of(all[j]));
    double[] forcing = new double[phi.getNumRows()];
    addProduct(forcing, gammaU, move);
    addProduct(forcing, gammaW, w);
    Vectors.addTo(forcing, ownGains(conditions).getDDRM().getData(), 1);
    for (int tank = 0; tank < conditions.drawsKw().size(); tank++) {
      Vectors.addTo(
          forcing, gammaDraws.get(tank).getDDRM().getData(), conditions.drawsKw().get(tank));
    }
    return forcing;
  }

  /** Adds a matrix times a vector to a sum. Every plan does so in each step of its horizon. */
  static void addProduct(double[] sum, SimpleMatrix matrix, double[] vector) {
    MatrixVectorMult_DDRM.multAdd(
        matrix.getDDRM(),
        DMatrixRMaj.wrap(vector.length, 1, vector),
        DMatrixRMaj.wrap(sum.length, 1, sum));
  }
}
