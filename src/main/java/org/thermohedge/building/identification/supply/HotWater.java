package org.thermohedge.building.identification.supply;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * The rows in which a heat pump made hot water, and what is left of its meter without them.
 *
 * <p>A meter and a flow sensor lag each other, and a charge starts within a row. So a row at the
 * edge of a charge gets the power of the heating beside it, for the share of it that was heating.
 */
public final class HotWater {
  /** No tank is charged with a cooler flow, even as a mean over a row that is partly heating. */
  private static final double COOLEST_FLOW = 38;

  /** How far a charge is above the heating curve at least: in K, and in the flow's scatter. */
  private static final double LEAST_KELVIN_ABOVE = 8;

  private static final double SCATTERS_ABOVE = 3;
  private static final double SCATTER_PER_MEDIAN_MISS = 1.48;

  /** Without a flow, a charge is a burst of so many times the steady power around it. */
  private static final double BURST_FACTOR = 2;

  private static final double AROUND_BURST_HOURS = 2;
  private static final double LONGEST_LAG_HOURS = 0.25;
  private static final double BESIDE_HOURS = 0.5;

  private final boolean[] charging;
  private final double stepHours;

  /** What shows a charge: the flow, or else the power. */
  private final double[] sign;

  private HotWater(IntPredicate charges, double[] sign, double stepHours) {
    this.charging = new boolean[sign.length];
    IntStream.range(0, sign.length).filter(charges).forEach(k -> charging[k] = true);
    this.sign = sign;
    this.stepHours = stepHours;
  }

  /** Where the flow is far above the heating curve that it follows while the pump runs. */
  public static HotWater byFlow(double[] kw, double[] flow, double[] outdoor, double stepHours) {
    int[] running =
        IntStream.range(0, kw.length)
            .filter(k -> kw[k] > 0 && Double.isFinite(flow[k] + outdoor[k]))
            .toArray();
    double usual = quantile(Arrays.stream(running).mapToDouble(k -> flow[k]).toArray(), 40);
    double[] above = Arrays.stream(flow).map(celsius -> celsius - usual).toArray();
    double limit = LEAST_KELVIN_ABOVE;
    for (int pass = 0; pass < 5; pass++) {
      double most = limit;
      int[] heating = Arrays.stream(running).filter(k -> above[k] <= most).toArray();
      SimpleRegression curve = new SimpleRegression();
      Arrays.stream(heating).forEach(k -> curve.addData(outdoor[k], flow[k]));
      if (Double.isFinite(curve.getSlope())) {
        Arrays.setAll(above, k -> flow[k] - curve.predict(outdoor[k]));
      }
      double miss =
          quantile(Arrays.stream(heating).mapToDouble(k -> Math.abs(above[k])).toArray(), 50);
      limit = Math.max(LEAST_KELVIN_ABOVE, SCATTERS_ABOVE * SCATTER_PER_MEDIAN_MISS * miss);
    }
    double least = limit;
    return new HotWater(k -> above[k] > least && flow[k] >= COOLEST_FLOW, flow, stepHours);
  }

  /** Where a pump that runs all the time draws far more for a while. One that cycles shows none. */
  public static HotWater byBursts(double[] kw, double stepHours) {
    double[] smooth = smoothed(kw, (int) (LONGEST_LAG_HOURS / 2 / stepHours));
    double[] steady = smoothed(kw, (int) (LONGEST_LAG_HOURS / stepHours));
    int reach = (int) Math.max(2, AROUND_BURST_HOURS / stepHours);
    double mean = Arrays.stream(kw).filter(Double::isFinite).average().orElse(0);
    return new HotWater(
        k -> {
          if (!(smooth[k] > BURST_FACTOR * mean)) {
            return false;
          }
          double[] around =
              Arrays.copyOfRange(
                  steady, Math.max(0, k - reach), Math.min(kw.length, k + reach + 1));
          return quantile(around, 25) > 0 && smooth[k] > BURST_FACTOR * quantile(around, 50);
        },
        smooth,
        stepHours);
  }

  /** The mean of each value and so many on either side. */
  static double[] smoothed(double[] values, int reach) {
    return IntStream.range(0, values.length)
        .mapToDouble(
            k ->
                Arrays.stream(
                        values, Math.max(0, k - reach), Math.min(values.length, k + reach + 1))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN))
        .toArray();
  }

  static double quantile(double[] values, double percent) {
    return new Percentile().evaluate(values, percent);
  }

  private boolean charges(int row) {
    return row >= 0 && row < charging.length && charging[row];
  }

  /** Whether a row may hold any hot water. */
  public boolean touches(int row) {
    return charges(row)
        || (stepHours <= LONGEST_LAG_HOURS && (charges(row - 1) || charges(row + 1)));
  }

  /** The part of a power or a heat that went to the rooms. */
  public double[] removedFrom(double[] kw) {
    double hottest =
        quantile(
            IntStream.range(0, kw.length).filter(this::charges).mapToDouble(k -> sign[k]).toArray(),
            90);
    double[] left = kw.clone();
    for (int k = 0; k < kw.length; k++) {
      if (charges(k - 1) && charges(k) && charges(k + 1)) {
        left[k] = 0;
      } else if (touches(k)) {
        double usual = beside(sign, k);
        double share = Math.max(0, Math.min(1, (hottest - sign[k]) / (hottest - usual)));
        left[k] = Double.isNaN(share * beside(kw, k)) ? 0 : share * beside(kw, k);
      }
    }
    // A heat meter behind the valve has counted no hot water.
    return sum(left) < sum(kw) ? left : kw;
  }

  /** Of the values that are there. */
  public static double sum(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).sum();
  }

  /** The flow that the rooms had: in a row with hot water, that of the heating beside it. */
  public double[] heatingFlow(double[] flow) {
    return IntStream.range(0, flow.length)
        .mapToDouble(k -> touches(k) && !Double.isNaN(beside(flow, k)) ? beside(flow, k) : flow[k])
        .toArray();
  }

  /** The mean of the rows nearby that have no hot water. */
  private double beside(double[] values, int row) {
    int reach = 1 + (int) Math.ceil(BESIDE_HOURS / stepHours);
    return IntStream.range(Math.max(0, row - reach), Math.min(values.length, row + reach + 1))
        .filter(k -> !touches(k) && Double.isFinite(values[k]))
        .mapToDouble(k -> values[k])
        .average()
        .orElse(Double.NaN);
  }
}
