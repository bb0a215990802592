package org.thermohedge.building.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.stat.StatUtils;

/**
 * One network's least-squares fit to a log, and how well the log determines it.
 *
 * <p>The covariance of the search's point is σ² τ (JᵀJ)⁻¹, for errors of variance σ² and their
 * Jacobian J. τ is the number of neighbouring errors that count as one: a real building's errors
 * last for hours, and without it the intervals would be several times too narrow.
 */
final class Fit {
  /** No sensor is better than this, so a closer fit says no more. */
  static final double FINEST_KELVIN = 0.005;

  /** A refit for the horizon is kept if it leaves less than this share of the error there. */
  static final double WORTHWHILE_SHARE = 0.9;

  /**
   * Where following the sensors leaves more of a free simulation's error, little of it is drift.
   */
  private static final double DRIFTING_SHARE = 0.95;

  /** Errors of which fewer than so many count as one are noise. */
  private static final double NOISE_LENGTH = 1.5;

  /** The standard error of a logarithm of which the log says nothing: large, but finite. */
  private static final double UNKNOWN_LOG_ERROR = 70;

  private static final double ORDINARY_SHARE = 0.95;
  private static final int ITERATIONS = 80;
  private static final int POLISHING_ITERATIONS = 15;
  private static final int COARSE_ROWS = 2000;
  private static final double COARSEST_HOURS = 1;

  private final Network network;
  private final Log log;

  /** Which errors were minimised, as {@link Misfit#errors} takes it. */
  private final double followingHours;

  private final double[] freeErrors;
  private final double[] horizonKelvin;
  private final SimpleMatrix covariance;
  private final List<Parameter> parameters;
  private final Parameter heatLoss;

  private Fit(Network network, Log log, double followingHours) {
    this.network = network;
    this.log = log;
    this.followingHours = followingHours;
    Misfit misfit = new Misfit(network, log);
    freeErrors = misfit.errors(network, Misfit.FREE);
    horizonKelvin = misfit.horizonKelvin(network);
    covariance =
        covariance(followingHours == Misfit.FREE ? misfit : new Misfit(network, coarse(log)));
    parameters = estimates();
    heatLoss = derived("heat loss", "kW/K", Modes::heatLossKwPerK);
  }

  /**
   * The best of some local minima of a free simulation's errors, found on a coarse copy of the log
   * and polished on all of it.
   *
   * @param starts networks of one shape
   */
  static Fit from(List<Network> starts, Log log) {
    Log coarse = coarse(log);
    Misfit misfit = new Misfit(starts.get(0), coarse);
    Network best =
        starts.stream()
            .map(start -> descend(start, misfit, Misfit.FREE, ITERATIONS))
            .min(Comparator.comparingDouble(at -> StatUtils.sumSq(misfit.errors(at, Misfit.FREE))))
            .orElseThrow();
    if (coarse.rows().count() < log.rows().count()) {
      best = descend(best, new Misfit(best, log), Misfit.FREE, POLISHING_ITERATIONS);
    }
    return new Fit(best, log, Misfit.FREE);
  }

  static Log coarse(Log log) {
    return log.thinned(COARSE_ROWS, COARSEST_HOURS);
  }

  /** A prior weighs more the larger the errors are, so it is weighed again as they shrink. */
  private static Network descend(
      Network start, Misfit misfit, double followingHours, int iterations) {
    if (start.free().stream().allMatch(one -> Double.isNaN(one.prior()))) {
      return new ParameterSearch(start, misfit, followingHours, 0).descend(iterations);
    }
    Network network = start;
    double before = Double.POSITIVE_INFINITY;
    double noise = noiseKelvin(misfit.errors(network, followingHours));
    while (noise < WORTHWHILE_SHARE * before) {
      network = new ParameterSearch(network, misfit, followingHours, noise).descend(iterations);
      before = noise;
      noise = noiseKelvin(misfit.errors(network, followingHours));
    }
    return network;
  }

  /** A network near this one, fitted on the same kind of errors. */
  Fit refitted(Network start) {
    return followingHours == Misfit.FREE ? from(List.of(start), log) : onHorizon(start);
  }

  /**
   * A free simulation's errors are the better guide where they are noise. Where they last for days,
   * as when the season turns, the fit bends the network to follow a drift that a controller's
   * sensor would reveal anyway. So this fits the errors over its horizon, if that gains enough.
   */
  Fit forHorizon() {
    if (followingHours != Misfit.FREE || !(horizonRmseKelvin() < DRIFTING_SHARE * rmseKelvin())) {
      return this;
    }
    Fit refitted = onHorizon(network);
    return refitted.horizonRmseKelvin() < WORTHWHILE_SHARE * horizonRmseKelvin() ? refitted : this;
  }

  private Fit onHorizon(Network start) {
    Misfit misfit = new Misfit(start, coarse(log));
    double hours = misfit.bestFollowingHours(start);
    return new Fit(descend(start, misfit, hours, POLISHING_ITERATIONS), log, hours);
  }

  private SimpleMatrix covariance(Misfit misfit) {
    UnaryOperator<double[]> errors = point -> misfit.errors(network.at(point), followingHours);
    double[] here = errors.apply(network.point());
    SimpleMatrix information =
        ParameterSearch.gram(ParameterSearch.slopes(errors, network.point(), here))
            .divide(Math.pow(noiseKelvin(here), 2));
    double floor =
        Math.max(1 / Math.pow(UNKNOWN_LOG_ERROR, 2), 1e-13 * information.elementMaxAbs());
    double[] known =
        network.free().stream()
            .mapToDouble(
                one ->
                    Double.isNaN(one.prior())
                        ? floor
                        : Math.max(floor, 1 / Math.pow(one.priorSpread(), 2)))
            .toArray();
    return information.plus(SimpleMatrix.diag(known)).pseudoInverse();
  }

  /**
   * Whether it is a tenth better both over a horizon and from hour to hour, as no drift makes it.
   */
  boolean clearlyBeats(Fit other) {
    return Math.hypot(horizonRmseKelvin(), FINEST_KELVIN)
            < WORTHWHILE_SHARE * Math.hypot(other.horizonRmseKelvin(), FINEST_KELVIN)
        && hourlyChangeKelvin() < WORTHWHILE_SHARE * other.hourlyChangeKelvin();
  }

  /** The RMSE of the change within about an hour, without events such as an open window. */
  private double hourlyChangeKelvin() {
    int lag = (int) Math.max(1, Math.round(1 / log.stepHours()));
    return Misfit.rootMeanSquare(
        IntStream.range(lag, freeErrors.length)
            .mapToDouble(k -> Math.abs(freeErrors[k] - freeErrors[k - lag]))
            .sorted()
            .limit((long) (ORDINARY_SHARE * freeErrors.length))
            .toArray());
  }

  /**
   * Whether the log determines how it responds over hours and days. That can be so while single
   * parameters are open, such as the capacity of air that settles within a row.
   */
  boolean responseIsDetermined() {
    return !extrapolates() && heatLoss.determined() && storage().determined();
  }

  /** σ √τ. */
  private static double noiseKelvin(double[] errors) {
    return Math.hypot(Misfit.rootMeanSquare(errors), FINEST_KELVIN)
        * Math.sqrt(correlationLength(errors));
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

  /** Whether nothing is left that another term or another way of fitting could explain. */
  boolean leavesOnlyNoise() {
    return sound() && correlationLength(freeErrors) < NOISE_LENGTH;
  }

  boolean sound() {
    return undetermined().isEmpty() && !extrapolates();
  }

  Network network() {
    return network;
  }

  Log log() {
    return log;
  }

  Modes modes() {
    return new Modes(network, log.zones());
  }

  /** Of a free simulation. */
  double rmseKelvin() {
    return Misfit.rootMeanSquare(freeErrors);
  }

  /**
   * How many independent errors this fit's are worth. Even errors that last for days say something
   * through their shape, hence the least number.
   */
  double independentErrors() {
    double least = (25 + 5.0 * log.stretches().size()) * horizonKelvin.length;
    return Math.min(
        freeErrors.length, Math.max(least, freeErrors.length / correlationLength(freeErrors)));
  }

  /** The error of its predictions over a controller's horizon: the zones' geometric mean. */
  double horizonRmseKelvin() {
    return StatUtils.geometricMean(horizonKelvin);
  }

  /** What that would be if the model knew only each day's mean heat. */
  double horizonRmseOnEvenHeat() {
    return StatUtils.geometricMean(new Misfit(network, log.withEvenHeat()).horizonKelvin(network));
  }

  /** The error over a horizon for each measured zone. */
  double[] horizonKelvin() {
    return horizonKelvin.clone();
  }

  /** The names of the parameters that shape the dynamics, and that the log leaves open. */
  List<String> undetermined() {
    List<Coefficient> free = network.free();
    return Stream.concat(
            IntStream.range(0, free.size())
                .filter(j -> !isDetail(free.get(j)))
                .mapToObj(parameters::get),
            Stream.of(heatLoss))
        .filter(parameter -> !parameter.determined())
        .map(Parameter::name)
        .toList();
  }

  /** For these, 0 is as good a value as any, so a wide interval beside the value means nothing. */
  static boolean isDetail(Coefficient one) {
    return one.follows(Forcing.OnTheClock.class) || one.follows(Forcing.OtherColumn.class);
  }

  /** Whether the slowest time constant is longer than the log. */
  boolean extrapolates() {
    return slowestHours() > log.spanHours();
  }

  double slowestHours() {
    return modes().slowestHours();
  }

  /** Those of {@link Network#free}. */
  List<Parameter> parameters() {
    return parameters;
  }

  private List<Parameter> estimates() {
    UnaryOperator<double[]> sizes =
        point -> network.at(point).free().stream().mapToDouble(Coefficient::value).toArray();
    double[] errors = standardErrors(sizes);
    boolean placed =
        network
            .parts(NetworkPart.Inflow.class)
            .anyMatch(
                in ->
                    !(in.forcing() instanceof Forcing.HeatOf
                            || in.forcing() instanceof Forcing.OtherColumn)
                        && !in.node().equals(network.zones().get(0)));
    List<Parameter> all = new ArrayList<>();
    for (Coefficient one : network.free()) {
      all.add(
          new Parameter(
              one.name(placed || network.zones().size() > 1),
              one.unit(),
              one.value(),
              errors[all.size()] / Math.abs(one.value())));
    }
    return List.copyOf(all);
  }

  Parameter heatLoss() {
    return heatLoss;
  }

  /** See {@link Modes#storageKwhPerK}. */
  Parameter storage() {
    return derived("heat storage", "kWh/K", Modes::storageKwhPerK);
  }

  private Parameter derived(String name, String unit, ToDoubleFunction<Modes> quantity) {
    double value = quantity.applyAsDouble(modes());
    double[] error =
        standardErrors(
            point ->
                new double[] {quantity.applyAsDouble(new Modes(network.at(point), log.zones()))});
    return new Parameter(name, unit, value, error[0] / Math.abs(value));
  }

  private double[] standardErrors(UnaryOperator<double[]> quantities) {
    double[] point = network.point();
    SimpleMatrix slopes =
        new SimpleMatrix(ParameterSearch.slopes(quantities, point, quantities.apply(point)));
    double[] variances = slopes.transpose().mult(covariance).mult(slopes).diag().getDDRM().data;
    return Arrays.stream(variances).map(variance -> Math.sqrt(Math.abs(variance))).toArray();
  }
}
