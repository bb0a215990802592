package org.thermohedge.building.identification.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer.Optimum;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.Pair;

/**
 * Each input's {@link PowerLaw}, by least squares on the power of all together. It starts with
 * every term, and leaves out one by one those that are too small or that the log does not show.
 */
public final class PowerFit {
  /** Meters count in coarse steps and lag each other, so short rows are summed over this long. */
  private static final double SUMMED_HOURS = 0.5;

  /** The standard errors that a term has to be from 0. Many, since errors last for several rows. */
  private static final double SIGNIFICANT = 5;

  /** The share of an input's power that a term has to move. */
  private static final double MATERIAL_SHARE = 0.015;

  /** Real pumps' slopes are within about this share of the typical one's. */
  private static final double TYPICAL_SPREAD = 0.3;

  /** Levels that differ by less than this share cannot tell a fixed draw from the COP. */
  private static final double LEAST_LEVEL_SPREAD = 0.05;

  private static final double LEAST_PUMP_COP = 1.5;

  private enum Effect {
    COP,
    RUNNING,
    OUTDOOR,
    FLOW,
    /** What is drawn whatever the inputs do. It is no input's. */
    IDLE
  }

  /**
   * A coefficient of the fit.
   *
   * @param typical where it starts, and stays if the log says nothing of it
   * @param spread its standard error before the log is seen
   * @param kept whether it stays however little the log shows of it
   */
  private record Unknown(int input, Effect effect, double typical, double spread, boolean kept) {}

  private final List<LoggedInput> inputs;
  private final double[] outdoor;
  private final double[] powerKw;
  private final int[] rows;
  private final int rowsPerSum;
  private final double[] meanOutdoor;
  private final double[] meanFlow;
  private final double pooledCop;
  private final List<Unknown> unknowns = new ArrayList<>();
  private double[] sizes = {};
  private double noiseKw;

  /** Fits the rows in which nothing is missing. */
  public PowerFit(List<LoggedInput> inputs, double[] outdoor, double[] powerKw, double stepHours) {
    this.inputs = inputs;
    this.outdoor = outdoor;
    this.powerKw = powerKw;
    rows = IntStream.range(0, powerKw.length).filter(this::isComplete).toArray();
    rowsPerSum = stepHours < SUMMED_HOURS / 2 ? (int) Math.round(SUMMED_HOURS / stepHours) : 1;
    double units = Arrays.stream(rows).mapToDouble(this::allValues).sum();
    double kw = Arrays.stream(rows).mapToDouble(k -> powerKw[k]).sum();
    pooledCop = kw > 0 && units > 0 ? units / kw : 1;
    meanOutdoor = new double[inputs.size()];
    meanFlow = new double[inputs.size()];
    for (int i = 0; i < inputs.size() && kw > 0; i++) {
      propose(i, kw / rows.length);
    }
    if (!unknowns.isEmpty()) {
      unknowns.add(new Unknown(0, Effect.IDLE, 0, kw / rows.length, false));
      noiseKw = 1e-3 * kw / rows.length;
      solve();
      prune();
    }
  }

  private boolean isComplete(int row) {
    return Double.isFinite(powerKw[row] + outdoor[row] + allValues(row))
        && IntStream.range(0, inputs.size()).allMatch(i -> Double.isFinite(flow(i, row)));
  }

  private double allValues(int row) {
    return inputs.stream().mapToDouble(input -> input.values()[row]).sum();
  }

  private double flow(int input, int row) {
    double[] flow = inputs.get(input).flow();
    return flow == null || !inputs.get(input).isOn(row) ? PowerLaw.RATED_FLOW : flow[row];
  }

  private double[] whileOn(int input, IntToDoubleFunction value) {
    return Arrays.stream(rows).filter(inputs.get(input)::isOn).mapToDouble(value).toArray();
  }

  private void propose(int i, double meanKw) {
    LoggedInput input = inputs.get(i);
    double[] levels = whileOn(i, k -> input.values()[k]);
    if (levels.length == 0) {
      return;
    }
    meanOutdoor[i] = StatUtils.mean(whileOn(i, k -> outdoor[k]));
    meanFlow[i] = StatUtils.mean(whileOn(i, k -> flow(i, k)));
    unknowns.add(new Unknown(i, Effect.COP, pooledCop, 100 * pooledCop, true));
    if (input.min() == 0 && spread(levels) > LEAST_LEVEL_SPREAD * StatUtils.mean(levels)) {
      unknowns.add(new Unknown(i, Effect.RUNNING, 0, 10 * meanKw, false));
    }
    if (isPump(input)) {
      // On a heating curve the flow follows the weather, and only typical slopes can part the two.
      PowerLaw typical =
          PowerLaw.TYPICAL.times(
              pooledCop / Math.max(1, PowerLaw.TYPICAL.cop(meanOutdoor[i], meanFlow[i])));
      unknowns.add(nearTypical(i, Effect.OUTDOOR, typical.perOutdoorKelvin()));
      unknowns.add(nearTypical(i, Effect.FLOW, typical.perFlowKelvin()));
      return;
    }
    unknowns.add(new Unknown(i, Effect.OUTDOOR, 0, pooledCop, false));
    if (input.flow() != null) {
      unknowns.add(new Unknown(i, Effect.FLOW, 0, pooledCop, false));
    }
  }

  private boolean isPump(LoggedInput input) {
    return input.flow() != null && !input.cools() && pooledCop > LEAST_PUMP_COP;
  }

  private static Unknown nearTypical(int input, Effect effect, double slope) {
    return new Unknown(input, effect, slope, TYPICAL_SPREAD * Math.abs(slope), true);
  }

  private static double spread(double[] values) {
    return Math.sqrt(StatUtils.populationVariance(values));
  }

  private void prune() {
    while (true) {
      RealVector errors = solve().getSigma(0).mapMultiply(noiseKw);
      Optional<Integer> weakest =
          IntStream.range(0, sizes.length)
              .filter(j -> !unknowns.get(j).kept())
              .filter(
                  j ->
                      effect(j) < MATERIAL_SHARE
                          || Math.abs(sizes[j]) < SIGNIFICANT * errors.getEntry(j))
              .boxed()
              .min(Comparator.comparingDouble(this::effect));
      if (weakest.isEmpty()) {
        return;
      }
      unknowns.remove((int) weakest.get());
    }
  }

  /** The share of the power that a term moves; below 0 if its sign is no machine's. */
  private double effect(int j) {
    int i = unknowns.get(j).input();
    double cop = Math.abs(size(sizes, i, Effect.COP));
    double heating = inputs.get(i).cools() ? -1 : 1;
    return switch (unknowns.get(j).effect()) {
      case COP -> 1;
      case RUNNING -> sizes[j] * cop / StatUtils.mean(whileOn(i, k -> inputs.get(i).values()[k]));
      case OUTDOOR -> heating * sizes[j] * spread(whileOn(i, k -> outdoor[k])) / cop;
      case FLOW -> -heating * sizes[j] * spread(whileOn(i, k -> flow(i, k))) / cop;
      case IDLE -> sizes[j] / meanKw();
    };
  }

  private double meanKw() {
    return Arrays.stream(rows).mapToDouble(k -> powerKw[k]).average().orElse(0);
  }

  private double size(double[] point, int input, Effect effect) {
    for (int j = 0; j < point.length; j++) {
      if (unknowns.get(j).input() == input && unknowns.get(j).effect() == effect) {
        return point[j];
      }
    }
    return 0;
  }

  private int sums() {
    return (rows.length + rowsPerSum - 1) / rowsPerSum;
  }

  private Optimum solve() {
    Optimum optimum =
        new LevenbergMarquardtOptimizer()
            .optimize(
                new LeastSquaresBuilder()
                    .model(point -> residuals(point.toArray()))
                    .target(new double[sums() + unknowns.size()])
                    .start(unknowns.stream().mapToDouble(Unknown::typical).toArray())
                    .checker((iteration, before, after) -> iteration >= 50)
                    .maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build());
    sizes = optimum.getPoint().toArray();
    noiseKw =
        Math.max(
            1e-4 * meanKw(),
            optimum.getResiduals().getSubVector(0, sums()).getNorm() / Math.sqrt(sums()));
    return optimum;
  }

  private Pair<RealVector, RealMatrix> residuals(double[] point) {
    double[] misses = new double[sums() + point.length];
    double[][] slopes = new double[misses.length][point.length];
    for (int r = 0; r < rows.length; r++) {
      misses[r / rowsPerSum] -= powerKw[rows[r]] / rowsPerSum;
    }
    for (int j = 0; j < point.length; j++) {
      Unknown unknown = unknowns.get(j);
      int i = unknown.input();
      double mean = size(point, i, Effect.COP);
      double perOutdoor = size(point, i, Effect.OUTDOOR);
      double perFlow = size(point, i, Effect.FLOW);
      for (int r = 0; r < rows.length; r++) {
        double warmer = outdoor[rows[r]] - meanOutdoor[i];
        double hotter = flow(i, rows[r]) - meanFlow[i];
        double cop = Math.max(1e-6 * pooledCop, mean + perOutdoor * warmer + perFlow * hotter);
        double kw = inputs.get(i).values()[rows[r]] / cop;
        double slope =
            switch (unknown.effect()) {
              case COP -> -kw / cop;
              case OUTDOOR -> -kw / cop * warmer;
              case FLOW -> -kw / cop * hotter;
              case RUNNING -> inputs.get(i).isOn(rows[r]) ? 1 : 0;
              case IDLE -> 1;
            };
        slopes[r / rowsPerSum][j] += slope / rowsPerSum;
        misses[r / rowsPerSum] +=
            switch (unknown.effect()) {
                  case COP -> kw;
                  case RUNNING, IDLE -> point[j] * slope;
                  case OUTDOOR, FLOW -> 0;
                }
                / rowsPerSum;
      }
      slopes[sums() + j][j] = noiseKw / unknown.spread();
      misses[sums() + j] = slopes[sums() + j][j] * (point[j] - unknown.typical());
    }
    return new Pair<>(new ArrayRealVector(misses, false), new Array2DRowRealMatrix(slopes, false));
  }

  /** With the COP in the input's own unit for each kW; 1 for one that never drew power. */
  public PowerLaw law(int input) {
    double mean = size(sizes, input, Effect.COP);
    if (!(mean > 0)) {
      return PowerLaw.constant(mean < 0 ? pooledCop : 1);
    }
    double perOutdoor = size(sizes, input, Effect.OUTDOOR);
    double perFlow = size(sizes, input, Effect.FLOW);
    DoubleSummaryStatistics seen =
        Arrays.stream(whileOn(input, k -> outdoor[k])).summaryStatistics();
    // Slopes that lean on the typical ones hold as far as those do.
    boolean pump = isPump(inputs.get(input));
    return new PowerLaw(
        size(sizes, input, Effect.RUNNING),
        mean
            + perOutdoor * (PowerLaw.RATED_OUTDOOR - meanOutdoor[input])
            + perFlow * (PowerLaw.RATED_FLOW - meanFlow[input]),
        perOutdoor,
        perFlow,
        Math.min(Math.floor(seen.getMin()), pump ? PowerLaw.TYPICAL.coldest() : Double.MAX_VALUE),
        Math.max(
            Math.floor(seen.getMax()) + 1, pump ? PowerLaw.TYPICAL.warmest() : -Double.MAX_VALUE));
  }

  /** The input's value over all the power that its law gives it. */
  public double meanCop(int input) {
    PowerLaw law = law(input);
    double[] values = inputs.get(input).values();
    double units = StatUtils.sum(whileOn(input, k -> values[k]));
    double[] kw =
        whileOn(input, k -> law.runningKw() + values[k] / law.cop(outdoor[k], flow(input, k)));
    return units > 0 ? units / StatUtils.sum(kw) : 1;
  }

  /** The power that no input accounts for. */
  public double idleKw() {
    return size(sizes, 0, Effect.IDLE);
  }

  /** The RMSE of the power, as a share of its mean. */
  public double missedShare() {
    return unknowns.isEmpty() ? 0 : noiseKw / meanKw();
  }
}
