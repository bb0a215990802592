package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.stat.StatUtils;

/**
 * One structure's least-squares fit to a log, and how well the log determines it.
 *
 * <p>The covariance of the parameters' logarithms is σ² τ (JᵀJ)⁻¹, for errors of variance σ² and
 * their Jacobian J. τ is the number of neighbouring errors that count as one: a real building's
 * errors last for hours, and without it the intervals would be several times too narrow.
 */
final class Fit {
  /** No sensor is better than this, so a closer fit says no more. */
  private static final double FINEST_KELVIN = 0.005;

  /** A lead in the information criterion that is by custom called very strong. */
  private static final double STRONG_EVIDENCE = 10;

  /**
   * The standard error of a logarithm of which the log says nothing: large, but not a division by
   * 0.
   */
  private static final double UNKNOWN_LOG_ERROR = 70;

  private final Structure structure;
  private final Log log;
  private final int measurements;
  private final double[] logs;
  private final double[] errors;
  private final double errorsPerSample;
  private final SimpleMatrix covariance;

  Fit(Structure structure, Log log) {
    ParameterSearch search = new ParameterSearch(structure, log);
    this.structure = structure;
    this.log = log;
    this.logs = search.best();
    this.errors = search.errorsAt(logs);
    this.measurements = errors.length;
    this.errorsPerSample = correlationLength(errors);
    SimpleMatrix jacobian = new SimpleMatrix(ParameterSearch.jacobian(search::errorsAt, logs));
    SimpleMatrix information =
        jacobian.transpose().mult(jacobian).divide(variance() * errorsPerSample);
    double floor =
        Math.max(1 / Math.pow(UNKNOWN_LOG_ERROR, 2), 1e-13 * information.elementMaxAbs());
    this.covariance = information.plus(floor, SimpleMatrix.identity(logs.length)).pseudoInverse();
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
    return Modes.ofLogarithms(structure, logs);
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
   * <p>A node too slow for the log can mimic any drift, and then predicts badly. So each doubt
   * about the fit costs as much as strong evidence: one is outweighed only by a far better fit.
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
    return new Parameter(
        name, unit, Math.exp(logs[index]), Math.sqrt(covariance.get(index, index)));
  }

  Parameter heatLoss() {
    SimpleMatrix gradient =
        new SimpleMatrix(
            ParameterSearch.jacobian(
                at -> new double[] {Math.log(Modes.ofLogarithms(structure, at).heatLossKwPerK())},
                logs));
    double variance = gradient.mult(covariance).dot(gradient);
    return new Parameter("heat loss", "kW/K", modes().heatLossKwPerK(), Math.sqrt(variance));
  }
}
