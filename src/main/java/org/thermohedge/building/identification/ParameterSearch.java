package org.thermohedge.building.identification;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.stat.StatUtils;

/**
 * Levenberg–Marquardt on the errors of a structure's free simulation of a log. A point is the
 * logarithms of the parameters, which keeps them positive and alike in scale.
 */
final class ParameterSearch {
  /** How far a parameter may move from its start: a factor of about 1000. */
  private static final double LOG_RANGE = 7;

  /** Kelvin of error for each factor e from the start: stops the drift of an unused parameter. */
  private static final double START_PULL_KELVIN = 1e-3;

  /** Slow hours, the room's share of the capacity, the emitter's share. */
  private static final double[][] STARTS = {{60, 0.3, 0.03}, {120, 0.05, 0.4}, {10, 0.1, 0.1}};

  private static final double LOG_STEP = 1e-5;
  private static final int ITERATIONS = 80;
  private static final int POLISHING_ITERATIONS = 15;
  private static final int COARSE_ROWS = 2000;
  private static final double COARSEST_HOURS = 1;

  private final Structure structure;
  private final Log log;
  private final int measurements;

  ParameterSearch(Structure structure, Log log) {
    this.structure = structure;
    this.log = log;
    this.measurements = (int) log.rows().filter(LogRow::measured).count();
  }

  /**
   * The best of a few local minima, found on a coarse copy of the log and polished on all of it.
   */
  double[] best() {
    ParameterSearch coarse =
        new ParameterSearch(structure, log.thinned(COARSE_ROWS, COARSEST_HOURS));
    double loss = roughHeatLoss();
    double[] best =
        Arrays.stream(STARTS)
            .map(start -> structure.guess(loss, start[0], start[1], start[2]))
            .map(guess -> coarse.descend(Arrays.stream(guess).map(Math::log).toArray(), ITERATIONS))
            .min(Comparator.comparingDouble(found -> StatUtils.sumSq(coarse.errorsAt(found))))
            .orElseThrow();
    return coarse.measurements < measurements ? descend(best, POLISHING_ITERATIONS) : best;
  }

  private double roughHeatLoss() {
    double kelvin =
        log.rows()
            .filter(LogRow::measured)
            .mapToDouble(r -> Math.abs(r.indoor() - r.outdoor()))
            .average()
            .orElse(0);
    return log.rows().mapToDouble(r -> Math.abs(r.heatKw())).average().orElse(0)
        / Math.max(1, kelvin);
  }

  private double[] descend(double[] start, int iterations) {
    UnaryOperator<double[]> residuals =
        offsets -> {
          double[] all =
              Arrays.copyOf(errorsAt(moved(start, offsets)), measurements + start.length);
          for (int j = 0; j < start.length; j++) {
            all[measurements + j] = START_PULL_KELVIN * offsets[j];
          }
          return all;
        };
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .model(residuals::apply, offsets -> jacobian(residuals, offsets))
            .target(new double[measurements + start.length])
            .start(new double[start.length])
            .checker((iteration, before, after) -> iteration >= iterations)
            .maxIterations(Integer.MAX_VALUE)
            .maxEvaluations(Integer.MAX_VALUE)
            .build();
    LevenbergMarquardtOptimizer optimizer =
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(1)
            .withCostRelativeTolerance(1e-7);
    return moved(start, optimizer.optimize(problem).getPoint().toArray());
  }

  private static double[] moved(double[] start, double[] offsets) {
    return IntStream.range(0, start.length)
        .mapToDouble(j -> start[j] + Math.max(-LOG_RANGE, Math.min(offsets[j], LOG_RANGE)))
        .toArray();
  }

  /** By forward differences. */
  static double[][] jacobian(UnaryOperator<double[]> function, double[] point) {
    double[] here = function.apply(point);
    double[][] jacobian = new double[here.length][point.length];
    for (int j = 0; j < point.length; j++) {
      double[] nudged = point.clone();
      nudged[j] += LOG_STEP;
      double[] there = function.apply(nudged);
      for (int k = 0; k < here.length; k++) {
        jacobian[k][j] = (there[k] - here[k]) / LOG_STEP;
      }
    }
    return jacobian;
  }

  /** The simulated less the measured indoor temperature, at each measurement. */
  double[] errorsAt(double[] point) {
    Modes modes = Modes.ofLogarithms(structure, point);
    double[] errors = new double[measurements];
    int next = 0;
    for (List<LogRow> stretch : log.stretches()) {
      double[] room = modes.simulate(modes.bestStart(stretch), stretch);
      for (int k = 0; k < room.length; k++) {
        if (stretch.get(k).measured()) {
          errors[next++] = room[k] - stretch.get(k).indoor();
        }
      }
    }
    return errors;
  }
}
