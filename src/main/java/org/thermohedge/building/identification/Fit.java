package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.stat.StatUtils;
import org.thermohedge.building.identification.ParameterSearch.Minimum;

/**
 * One structure's least-squares fit to a log, and how well the log determines it.
 *
 * <p>The covariance of the search's point is σ² τ (JᵀJ)⁻¹, for errors of variance σ² and their
 * Jacobian J. τ is the number of neighbouring errors that count as one: a real building's errors
 * last for hours, and without it the intervals would be several times too narrow.
 */
final class Fit {
  /** No sensor is better than this, so a closer fit says no more. */
  private static final double FINEST_KELVIN = 0.005;

  /** A lead in the information criterion that is by custom called very strong. */
  private static final double STRONG_EVIDENCE = 10;

  /** A refit for the horizon is kept if it leaves less than this share of the error there. */
  private static final double WORTHWHILE_SHARE = 0.9;

  /** Errors of which fewer than so many count as one are noise. */
  private static final double NOISE_LENGTH = 1.5;

  /**
   * The standard error of a logarithm of which the log says nothing: large, but not a division by
   * 0.
   */
  private static final double UNKNOWN_LOG_ERROR = 70;

  private final Structure structure;
  private final Log log;

  private final double[] point;
  private final double[] errors;

  private final SimpleMatrix covariance;
  private final double horizonRmseKelvin;

  /** For a structure with no steady gain. */
  Fit(Structure structure, Log log) {
    this(structure, log, ParameterSearch::best);
  }

  private Fit(Structure structure, Log log, Function<ParameterSearch, Minimum> best) {
    ParameterSearch search = new ParameterSearch(structure, log);
    this.structure = structure;
    this.log = log;
    Minimum minimum = best.apply(search);
    this.point = minimum.point();
    this.errors = search.errorsAt(point);
    double[] minimised = minimum.errors().apply(point);
    double noise = Math.hypot(HorizonError.rootMeanSquare(minimised), FINEST_KELVIN);
    SimpleMatrix jacobian = new SimpleMatrix(ParameterSearch.jacobian(minimum.errors(), point));
    SimpleMatrix information =
        jacobian.transpose().mult(jacobian).divide(noise * noise * correlationLength(minimised));
    double floor =
        Math.max(1 / Math.pow(UNKNOWN_LOG_ERROR, 2), 1e-13 * information.elementMaxAbs());
    this.covariance = information.plus(floor, SimpleMatrix.identity(point.length)).pseudoInverse();
    this.horizonRmseKelvin = HorizonError.rmseKelvin(modes(), log);
  }

  /** The same network, fitted again with a steady gain. */
  Fit withSteadyGain() {
    // A doubtful node may be standing in for the gain, and a search from there would keep it.

    return new Fit(
        structure.withSteadyGain(),
        log,
        search -> sound() ? search.bestNear(point) : search.bestAfresh());
  }

  /**
   * A free simulation's errors are the better guide where they are noise. Where they last for days,
   * as when the season turns, the fit bends the network to follow a drift that a controller's
   * sensor would reveal anyway. So this fits the errors over its horizon, if that gains enough.
   */
  Fit forHorizon() {
    if (!(horizonRmseKelvin < rmseKelvin())) {
      return this;
    }
    Fit refitted = new Fit(structure, log, search -> search.forHorizon(point));
    return refitted.horizonRmseKelvin < WORTHWHILE_SHARE * horizonRmseKelvin ? refitted : this;
  }

  /** Whether nothing is left that another term or another way of fitting could explain. */
  boolean leavesOnlyNoise() {
    return sound() && correlationLength(errors) < NOISE_LENGTH;
  }

  private boolean sound() {
    return undetermined().isEmpty() && !extrapolates();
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
    return new Modes(structure, point);
  }

  double rmseKelvin() {
    return HorizonError.rootMeanSquare(errors);
  }

  /**
   * How many independent errors this fit's are worth. Even errors that last for days say something
   * through their shape, hence the least number.
   */
  double independentErrors() {
    double least = 25 + 5.0 * log.stretches().size();
    return Math.min(errors.length, Math.max(least, errors.length / correlationLength(errors)));
  }

  /** The error of its predictions over a controller's horizon. */
  double horizonRmseKelvin() {
    return horizonRmseKelvin;
  }

  /**
   * The Bayesian information criterion of the error over a controller's horizon, for n independent
   * errors; lower is better. Each stretch's first state, which only that stretch bears on, costs
   * Akaike's 2 for each node.
   *
   * <p>A steady gain, or a node too slow for the log, can mimic any drift, and then predicts badly.
   * So these, like each undetermined parameter, cost as much as strong evidence.
   */
  double score(double n) {
    int doubts =
        undetermined().size() + (extrapolates() ? 1 : 0) + (structure.steadyGain() ? 1 : 0);
    return 2 * n * Math.log(Math.hypot(horizonRmseKelvin, FINEST_KELVIN) * handicap())
        + Math.log(n) * point.length
        + 2.0 * structure.order() * log.stretches().size()
        + STRONG_EVIDENCE * doubts;
  }

  /**
   * By how many times a fit must beat the others' error, since a long log outweighs any fixed cost.
   * It must halve it if it goes beyond one plain node and is then in doubt, or if it credits a
   * steady gain with more than all the logged heat. With a part of which the log says nothing, it
   * must be three times better.
   */
  private double handicap() {
    if (structure.order() == 1 && !structure.steadyGain()) {
      return 1;
    }
    List<Parameter> network = new ArrayList<>(parameters());
    if (structure.sunlit()) {
      network.remove(structure.networkParameters());
    }
    if (!network.stream().allMatch(Parameter::bounded)) {
      return 3;
    }
    boolean likely = Math.abs(modes().steadyGainKw()) <= log.meanHeatKw();
    return likely && network.stream().allMatch(Parameter::determined) ? 1 : 2;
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
    if (structure.steadyGain()) {
      all.add(derived("steady gain", "kW", Modes::steadyGainKw));
    }
    return all;
  }

  private Parameter parameter(int index, String name, String unit) {
    return new Parameter(
        name, unit, Math.exp(point[index]), Math.sqrt(covariance.get(index, index)));
  }

  Parameter heatLoss() {
    return derived("heat loss", "kW/K", Modes::heatLossKwPerK);
  }

  private Parameter derived(String name, String unit, ToDoubleFunction<Modes> quantity) {
    double value = quantity.applyAsDouble(modes());
    SimpleMatrix gradient =
        new SimpleMatrix(
            ParameterSearch.jacobian(
                at -> new double[] {quantity.applyAsDouble(new Modes(structure, at))}, point));
    double error = Math.sqrt(gradient.mult(covariance).dot(gradient));
    return new Parameter(name, unit, value, error / Math.abs(value));
  }
}
