package org.thermohedge.building;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * An input's power as a convex, piecewise linear function of its value, which is how a plan takes
 * it. The first piece starts at 0.
 *
 * @param ends the value at which each piece ends
 * @param slopes the kW for each unit within each piece, which never fall
 * @hidden
 */
public record PowerPieces(double[] ends, double[] slopes) {

  /**
   * How many pieces the step that is applied gets. A move tends to end on a piece's end, so coarse
   * ones would make it uneven.
   */
  public static final int FOR_THE_FIRST_STEP = 24;

  /** How many each later step gets. */
  public static final int FOR_LATER_STEPS = 6;

  /** Above 1, the pieces are finer at low load, where the same error in kW is a larger share. */
  private static final double SPACING = 1.4;

  /**
   * The chords of a curve from {@code least} to {@code most}. Where a chord is flatter than the one
   * before, it takes that one's slope, so a plan never underrates the power.
   *
   * @param curvedUntil the value beyond which one piece will do
   */
  static PowerPieces of(
      DoubleUnaryOperator kw, double least, double curvedUntil, double most, int pieces) {
    double[] values = new double[pieces + 2];
    double[] powers = new double[values.length];
    int count = 0;
    int best = 0;
    for (int k = 0; k < values.length; k++) {
      double value =
          k > pieces
              ? most
              : least + (curvedUntil - least) * Math.pow((double) k / pieces, SPACING);
      if (value > (count == 0 ? 0 : values[count - 1]) + 1e-9 * most) {
        values[count] = value;
        powers[count] = kw.applyAsDouble(value);
        // A lower load is cheapest as a share of the time at the most efficient one.
        best = powers[count] / value <= powers[best] / values[best] ? count : best;
        count++;
      }
    }
    double[] slopes = new double[count - best];
    slopes[0] = powers[best] / values[best];
    for (int k = best + 1; k < count; k++) {
      slopes[k - best] =
          Math.max(slopes[k - best - 1], (powers[k] - powers[k - 1]) / (values[k] - values[k - 1]));
    }
    return new PowerPieces(Arrays.copyOfRange(values, best, count), slopes);
  }

  /** One straight line up to a value. */
  public static PowerPieces straight(double most, double slope) {
    return new PowerPieces(new double[] {most}, new double[] {slope});
  }

  public double kwAt(double value) {
    double kw = slopes[0] * value;
    for (int k = 1; k < ends.length; k++) {
      kw += (slopes[k] - slopes[k - 1]) * Math.max(0, value - ends[k - 1]);
    }
    return kw;
  }

  /** The kW that one more unit takes at a value. */
  public double slopeAt(double value) {
    int piece = 0;
    while (piece < ends.length - 1 && value > ends[piece]) {
      piece++;
    }
    return slopes[piece];
  }
}
