package org.thermohedge.building.identification;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/** Levenberg–Marquardt on a network's errors. {@link Network} says what a point is. */
final class ParameterSearch {
  /** How far a parameter may move from its start: a factor of about 1000. */
  private static final double LOG_RANGE = 7;

  /** Kelvin of error for each factor e from the start: stops the drift of an unused parameter. */
  private static final double START_PULL_KELVIN = 1e-3;

  private static final double LOG_STEP = 1e-5;

  /** From so many parameters on, one search is work enough for every core. */
  private static final int MANY_PARAMETERS = 20;

  private final Network start;
  private final double[] origin;
  private final UnaryOperator<double[]> errors;
  private final double noiseKelvin;

  /**
   * Prepares a search.
   *
   * @param noiseKelvin the standard error of an independent measurement, by which priors are
   *     weighed
   */
  ParameterSearch(Network start, Misfit misfit, double followingHours, double noiseKelvin) {
    this.start = start;
    this.origin = start.point();
    this.errors = point -> misfit.errors(start.at(point), followingHours);
    this.noiseKelvin = noiseKelvin;
  }

  /** The nearest minimum. */
  Network descend(int iterations) {
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .model(offsets -> compressed(offsets.toArray()))
            .target(new double[origin.length + 1])
            .start(new double[origin.length])
            .checker((iteration, before, after) -> iteration >= iterations)
            .maxIterations(Integer.MAX_VALUE)
            .maxEvaluations(Integer.MAX_VALUE)
            .build();
    LevenbergMarquardtOptimizer optimizer =
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(1)
            .withCostRelativeTolerance(origin.length < MANY_PARAMETERS ? 1e-5 : 1e-4);
    return start.at(moved(optimizer.optimize(problem).getPoint().toArray()));
  }

  /**
   * The residuals r and their Jacobian J, as the triangle R with RᵀR = [J r]ᵀ [J r]. That has the
   * same steps and the same cost, in a row for each parameter and not for each measurement.
   */
  private Pair<RealVector, RealMatrix> compressed(double[] offsets) {
    int count = offsets.length;
    double[] here = residuals(offsets);
    double[][] columns = Arrays.copyOf(slopes(this::residuals, offsets, here), count + 1);
    columns[count] = here;
    RealMatrix triangle = new Array2DRowRealMatrix(root(gram(columns).toArray2()), false);
    return new Pair<>(
        new ArrayRealVector(triangle.getColumn(count)),
        triangle.getSubMatrix(0, count, 0, count - 1));
  }

  /** Cholesky's upper triangle. A row that rounding leaves nothing of is 0, and no failure. */
  private static double[][] root(double[][] gram) {
    double[][] root = new double[gram.length][gram.length];
    for (int i = 0; i < gram.length; i++) {
      for (int j = i; j < gram.length; j++) {
        double rest = gram[i][j];
        for (int k = 0; k < i; k++) {
          rest -= root[k][i] * root[k][j];
        }
        if (j == i && !(rest > 1e-15 * gram[i][i])) {
          break;
        }
        root[i][j] = j == i ? Math.sqrt(rest) : rest / root[i][i];
      }
    }
    return root;
  }

  private double[] residuals(double[] offsets) {
    double[] misses = errors.apply(moved(offsets));
    double[] all = Arrays.copyOf(misses, misses.length + offsets.length);
    List<Coefficient> free = start.free();
    for (int j = 0; j < offsets.length; j++) {
      Coefficient one = free.get(j);
      all[misses.length + j] =
          Double.isNaN(one.prior())
              ? START_PULL_KELVIN * offsets[j]
              : noiseKelvin
                  / one.priorSpread()
                  * (origin[j] + offsets[j] - one.coordinateOf(one.prior()));
    }
    return all;
  }

  private double[] moved(double[] offsets) {
    return IntStream.range(0, origin.length)
        .mapToDouble(j -> origin[j] + Math.max(-LOG_RANGE, Math.min(offsets[j], LOG_RANGE)))
        .toArray();
  }

  /** The Jacobian's columns, by forward differences from the value at the point. */
  static double[][] slopes(UnaryOperator<double[]> function, double[] point, double[] here) {
    return indices(point.length)
        .mapToObj(
            j -> {
              double[] nudged = point.clone();
              nudged[j] += LOG_STEP;
              double[] there = function.apply(nudged);
              for (int k = 0; k < there.length; k++) {
                there[k] = (there[k] - here[k]) / LOG_STEP;
              }
              return there;
            })
        .toArray(double[][]::new);
  }

  /** The products of all pairs of columns. */
  static SimpleMatrix gram(double[][] columns) {
    SimpleMatrix gram = new SimpleMatrix(columns.length, columns.length);
    indices(columns.length)
        .forEach(
            i -> {
              for (int j = 0; j <= i; j++) {
                gram.set(i, j, dot(columns[i], columns[j]));
                gram.set(j, i, gram.get(i, j));
              }
            });
    return gram;
  }

  /** Half the time of a joint fit is spent here, and four sums do not wait for each other. */
  static double dot(double[] one, double[] other) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int k = 0;
    for (; k + 3 < one.length; k += 4) {
      first += one[k] * other[k];
      second += one[k + 1] * other[k + 1];
      third += one[k + 2] * other[k + 2];
      fourth += one[k + 3] * other[k + 3];
    }
    for (; k < one.length; k++) {
      first += one[k] * other[k];
    }
    return first + second + third + fourth;
  }

  private static IntStream indices(int count) {
    IntStream all = IntStream.range(0, count);
    return count < MANY_PARAMETERS ? all : all.parallel();
  }
}
