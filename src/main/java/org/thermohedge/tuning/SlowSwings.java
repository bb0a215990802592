package org.thermohedge.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thermohedge.simulation.Step;

/**
 * Finds the noise in a run's sum from how its days swing over weeks. Weather and prices last for
 * days, so neighbouring days, and short blocks of them, tell too little of it.
 *
 * <p>This is the equal-weighted cosine estimator of a long-run variance. For n daily values x, less
 * their mean:
 *
 * <pre>
 * c(j) = √(2 / n) · Σ x(d) · cos(π · j · (d + ½) / n) · √(1 + (π · j · τ / n)²)
 * variance of the sum = n · the mean of c(j)² over the ν slowest waves, with ν degrees of freedom
 * </pre>
 *
 * The last factor restores what noise with the time constant τ lacks at that wave's frequency. The
 * waves are then turned into ν + 1 smooth blocks with that sum and variance. All of it is linear in
 * x, so the blocks of two runs can be paired as seeds are.
 */
final class SlowSwings {
  private static final double PERSISTENCE_DAYS = 2.5;

  /**
   * In a shorter run, making up for persistence in full would widen the interval too much where
   * there is none.
   */
  private static final double LEAST_SPAN_DAYS = 35;

  /** The waves in four weeks. Their number grows as the days to the power of 2/3. */
  private static final int LEAST_WAVES = 3;

  /** Longer waves are the seasons, which come back every year and so are not noise. */
  private static final double SEASON_DAYS = 170;

  /** A day on which the clock is put forward still counts. */
  private static final double SPARE_HOURS = 2;

  private final List<List<Step>> pieces = new ArrayList<>();
  private final int steps;
  private final int days;

  /** The last day takes any hours that are left over. */
  SlowSwings(List<Step> run) {
    double stepHours = run.get(0).hours();
    steps = run.size();
    days = (int) Math.max(1, (steps * stepHours + SPARE_HOURS) / 24);
    int count = Math.min(days, steps);
    double perPiece = Math.max(1, 24 / stepHours);
    for (int piece = 0; piece < count; piece++) {
      int end = piece == count - 1 ? steps : (int) Math.round((piece + 1) * perPiece);
      pieces.add(run.subList((int) Math.round(piece * perPiece), end));
    }
  }

  Spread of(ToDoubleFunction<List<Step>> figure) {
    double[] values = pieces.stream().mapToDouble(figure).toArray();
    double sum = Arrays.stream(values).sum();
    Arrays.setAll(values, d -> values[d] - sum * pieces.get(d).size() / steps);
    double span = Math.max(days, Spread.LEAST_DAYS);
    int seasons = (int) (2 * days / SEASON_DAYS);
    long fastest = Math.round(LEAST_WAVES * Math.pow(span / Spread.LEAST_DAYS, 2.0 / 3));
    int waves =
        (int) Math.min(values.length - 1 - seasons, Math.max(fastest - seasons, fastest / 2));
    double[] blocks = new double[Math.max(0, waves) + 1];
    Arrays.fill(blocks, sum / blocks.length);
    for (int wave = 1; wave <= waves; wave++) {
      int j = seasons + wave;
      double amplitude = 0;
      for (int d = 0; d < values.length; d++) {
        amplitude += values[d] * cosine(j, d, values.length);
      }
      amplitude *=
          Math.hypot(1, Math.PI * j * PERSISTENCE_DAYS / Math.max(days, LEAST_SPAN_DAYS))
              * Math.sqrt((double) values.length / blocks.length);
      for (int block = 0; block < blocks.length; block++) {
        blocks[block] += amplitude * cosine(wave, block, blocks.length);
      }
    }
    return Spread.even(blocks, days);
  }

  /** The j-th of the orthonormal cosines over some points, at one of them. */
  private static double cosine(int j, int at, int points) {
    return Math.sqrt(2.0 / points) * Math.cos(Math.PI * j * (at + 0.5) / points);
  }
}
