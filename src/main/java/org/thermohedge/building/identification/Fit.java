package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer.Optimum;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.stat.StatUtils;

/**
 * One structure's least-squares fit to a log, and how well the log determines it.
 *
 * <p>The search is over the logarithms of the parameters, which keeps them positive and makes their
 * standard errors relative. Their covariance is σ² τ (JᵀJ)⁻¹, for errors of variance σ² and their
 * Jacobian J. τ is the number of neighbouring errors that count as one: a real building's errors
 * last for hours, and without it the intervals would be several times too narrow.
 */
final class Fit {
  /** No sensor is better than this, so a closer fit says no more. */
  private static final double FINEST_KELVIN = 0.005;

  /** How far the search may take a parameter from its start: a factor of about 1000. */
  private static final double LOG_RANGE = 7;

  /** Kelvin of error for each factor e from the start: stops the drift of an unused parameter. */
  private static final double START_PULL_KELVIN = 1e-3;

  /** A lead in the information criterion that is by custom called very strong. */
  private static final double STRONG_EVIDENCE = 10;

  private static final double LOG_STEP = 1e-5;
  private static final int MOST_ITERATIONS = 80;

  /** Slow hours, the room's share of the capacity, the emitter's share. */
  private static final double[][] STARTS = {{60, 0.3, 0.03}, {120, 0.05, 0.4}, {10, 0.1, 0.1}};

  private final Structure structure;
  private final Log log;
  private final int measurements;
  private final double[] logs;
  private final double[] errors;
  private final double errorsPerSample;
  private final SimpleMatrix covariance;

  Fit(Structure structure, Log log) {
    this.structure = structure;
    this.log = log;
    this.measurements = (int) log.rows().filter(Row::measured).count();
    double loss = roughHeatLoss(log);
    this.logs =
        Arrays.stream(STARTS)
            .map(start -> searchFrom(structure.guess(loss, start[0], start[1], start[2])))
            .min(Comparator.comparingDouble(found -> StatUtils.sumSq(errorsAt(found))))
            .orElseThrow();
    this.errors = errorsAt(logs);
    this.errorsPerSample = correlationLength(errors);
    SimpleMatrix jacobian = new SimpleMatrix(jacobian(this::errorsAt, logs));
    SimpleMatrix information = jacobian.transpose().mult(jacobian).divide(variance() * errorsPerSample);
    // What the log says nothing of is known to within the search's range, not a division by zero.
    double floor = Math.max(1 / Math.pow(10 * LOG_RANGE, 2), 1e-13 * information.elementMaxAbs());
    this.covariance = information.plus(floor, SimpleMatrix.identity(logs.length)).pseudoInverse();
  }

  private static double roughHeatLoss(Log log) {
    List<Row> rows = log.rows().filter(Row::measured).toList();
    double kelvin = rows.stream().mapToDouble(r -> Math.abs(r.indoor() - r.outdoor())).average().orElse(0);
    return log.rows().mapToDouble(r -> Math.abs(r.heatKw())).average().orElse(0) / Math.max(1, kelvin);
  }

  private double[] searchFrom(double[] guess) {
    double[] start = Arrays.stream(guess).map(Math::log).toArray();
    UnaryOperator<double[]> residuals =
        offsets -> {
          double[] all = Arrays.copyOf(errorsAt(moved(start, offsets)), measurements + start.length);
          for (int j = 0; j < start.length; j++) {
            all[measurements + j] = START_PULL_KELVIN * offsets[j];
          }
          return all;
        };
    Optimum optimum =
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(1)
            .withCostRelativeTolerance(1e-7)
            .optimize(
                new LeastSquaresBuilder()
                    .model(residuals::apply, offsets -> jacobian(residuals, offsets))
                    .target(new double[measurements + start.length])
                    .start(new double[start.length])
                    .checker((iteration, before, after) -> iteration >= MOST_ITERATIONS)
                    .maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build());
    return moved(start, optimum.getPoint().toArray());
  }

  private static double[] moved(double[] start, double[] offsets) {
    return IntStream.range(0, start.length)
        .mapToDouble(j -> start[j] + Math.max(-LOG_RANGE, Math.min(offsets[j], LOG_RANGE)))
        .toArray();
  }

  private static double[][] jacobian(UnaryOperator<double[]> function, double[] point) {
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

  private Modes modesAt(double[] point) {
    return new Modes(structure, Arrays.stream(point).map(Math::exp).toArray());
  }

  private double[] errorsAt(double[] point) {
    Modes modes = modesAt(point);
    double[] found = new double[measurements];
    int next = 0;
    for (List<Row> stretch : log.stretches()) {
      double[] room = modes.simulate(modes.bestStart(stretch), stretch);
      for (int k = 0; k < room.length; k++) {
        if (stretch.get(k).measured()) {
          found[next++] = room[k] - stretch.get(k).indoor();
        }
      }
    }
    return found;
  }

  /** τ = 1 + 2 Σ ρₖ, over the autocorrelations up to the first that is not positive. */
  private static double correlationLength(double[] errors) {
    double power = StatUtils.sumSq(errors) + errors.length * FINEST_KELVIN * FINEST_KELVIN;
    double length = 1;
    for (int lag = 1; lag < errors.length; lag++) {
      double product = 0;
      for (int k = lag; k < errors.length; k++) {
        product += errors[k] * errors[k - lag];
      }
      if (product <= 0) {
        break;
      }
      length += 2 * product / power;
    }
    return length;
  }

  Structure structure() {
    return structure;
  }

  Modes modes() {
    return modesAt(logs);
  }

  double rmseKelvin() {
    return Math.sqrt(StatUtils.sumSq(errors) / measurements);
  }

  private double variance() {
    return Math.pow(rmseKelvin(), 2) + FINEST_KELVIN * FINEST_KELVIN;
  }

  /**
   * How many independent errors this fit's are worth. Even errors that last for days say something
   * through their shape, hence the least number.
   */
  double independentErrors() {
    double least = 25 + 5.0 * log.stretches().size();
    return Math.min(measurements, Math.max(least, measurements / errorsPerSample));
  }

  /**
   * The Bayesian information criterion for n independent errors; lower is better. Each stretch's
   * first state, which only that stretch bears on, costs Akaike's 2 for each node.
   *
   * <p>A node too slow for the log can mimic any drift, and then predicts badly. So each doubt about
   * the fit costs as much as strong evidence: one is outweighed only by a far better fit.
   */
  double score(double n) {
    return n * Math.log(variance())
        + Math.log(n) * logs.length
        + 2.0 * structure.order() * log.stretches().size()
 + STRONG_EVIDENCE * (undetermined().size() + (extrapolates() ? 1 : 0));
  }

  List<String> undetermined() {
    return Stream.concat(parameters().stream(), Stream.of(heatLoss()))
        .filter(parameter -> !parameter.determined())
        .map(Parameter::name)
        .toList();
  }

  /** Whether the slowest time constant is longer than the log. */
  boolean extrapolates() {
    return modes().timeConstantsHours().get(structure.order() - 1) > log.spanHours();
  }

  /** In the structure's order. */
  List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>();
    for (String node : structure.nodes()) {
      all.add(parameter(all.size(), "capacity " + node, "kWh/K"));
    }
    for (Structure.Link link : structure.links()) {
      all.add(parameter(all.size(), "conductance " + link.from() + "-" + link.to(), "kW/K"));
    }
    if (structure.sunlit()) {
      all.add(parameter(all.size(), "solar aperture", "m²"));
    }
    return all;
  }

  private Parameter parameter(int index, String name, String unit) {
    return new Parameter(name, unit, Math.exp(logs[index]), Math.sqrt(covariance.get(index, index)));
  }

  Parameter heatLoss() {
    SimpleMatrix gradient =
        new SimpleMatrix(jacobian(at -> new double[] {Math.log(modesAt(at).heatLossKwPerK())}, logs));
    double variance = gradient.mult(covariance).dot(gradient);
    return new Parameter("heat loss", "kW/K", modes().heatLossKwPerK(), Math.sqrt(variance));
  }
}
