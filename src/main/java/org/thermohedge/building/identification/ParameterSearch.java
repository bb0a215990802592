package org.thermohedge.building.identification;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.stat.StatUtils;

/**
 * Levenberg–Marquardt on the errors of a structure's free simulation of a log. {@link Modes} says
 * what a point is.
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

  /** A point, and the errors whose squares are least there. */
  record Minimum(double[] point, UnaryOperator<double[]> errors) {}

  private final Structure structure;
  private final Log log;
  private final int measurements;

  ParameterSearch(Structure structure, Log log) {
    this.structure = structure;
    this.log = log;
    this.measurements = (int) log.rows().filter(LogRow::measured).count();
  }

  /** For a structure with no steady gain. */
  Minimum best() {
    return bestFrom(Arrays.stream(STARTS).map(this::guess));
  }

  /** For a structure with a steady gain, from a point of the same network with none. */
  Minimum bestNear(double[] without) {
    return bestFrom(Stream.of(Arrays.copyOf(without, without.length + 1)));
  }

  /** For a structure with a steady gain. */
  Minimum bestAfresh() {
    return bestNear(guess(STARTS[0]));
  }

  private double[] guess(double[] start) {
    return Arrays.stream(structure.guess(roughHeatLoss(), start[0], start[1], start[2]))
        .map(Math::log)
        .toArray();
  }

  /** The best of some local minima, found on a coarse copy of the log and polished on all of it. */
  private Minimum bestFrom(Stream<double[]> starts) {
    ParameterSearch coarse =
        new ParameterSearch(structure, log.thinned(COARSE_ROWS, COARSEST_HOURS));
    double[] best =
        starts
            .map(start -> descend(coarse::errorsAt, start, ITERATIONS))
            .min(Comparator.comparingDouble(found -> StatUtils.sumSq(coarse.errorsAt(found))))
            .orElseThrow();
    return new Minimum(
        coarse.measurements < measurements
            ? descend(this::errorsAt, best, POLISHING_ITERATIONS)
            : best,
        this::errorsAt);
  }

  /** The nearest minimum of the errors over a controller's horizon. */
  Minimum forHorizon(double[] start) {
    Log coarse = log.thinned(COARSE_ROWS, COARSEST_HOURS);
    double followingHours = HorizonError.bestFollowingHours(new Modes(structure, start), coarse);
    UnaryOperator<double[]> errors =
        point -> HorizonError.errors(new Modes(structure, point), coarse, followingHours);
    return new Minimum(descend(errors, start, POLISHING_ITERATIONS), errors);
  }

  private double roughHeatLoss() {
    double kelvin =
        log.rows()
            .filter(LogRow::measured)
            .mapToDouble(r -> Math.abs(r.indoor() - r.outdoor()))
            .average()
            .orElse(0);
    return log.meanHeatKw() / Math.max(1, kelvin);
  }

  private static double[] descend(UnaryOperator<double[]> errors, double[] start, int iterations) {
    int count = errors.apply(start).length;
    UnaryOperator<double[]> residuals =
        offsets -> {
          double[] all = Arrays.copyOf(errors.apply(moved(start, offsets)), count + start.length);
          for (int j = 0; j < start.length; j++) {
            all[count + j] = START_PULL_KELVIN * offsets[j];
          }
          return all;
        };
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .model(residuals::apply, offsets -> jacobian(residuals, offsets))
            .target(new double[count + start.length])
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
    Modes modes = new Modes(structure, point);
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
