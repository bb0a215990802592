package org.thermohedge.control.equipment;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.thermohedge.building.Input;

/**
 * Holds the electric inputs to the power that the grid's import limit leaves for them.
 *
 * @param roomKw the limit, less the base load, with PV and all that a battery could give
 */
record LoadGuard(List<Input> inputs, Circumstances circumstances, double roomKw) {
  private static final int BISECTIONS = 44;
  private static final double ROUNDING_KW = 1e-7;

  /**
   * What each could do alone. One that cannot reach its least level stays off, also within a
   * shortest run.
   */
  void restrict(InputRange[] ranges, int stepsAhead) {
    for (int i = 0; i < ranges.length && Double.isFinite(roomKw); i++) {
      int input = i;
      double most = ranges[i].most();
      if (kw(i, most) > roomKw) {
        ranges[i] =
            ranges[i].cappedAt(
                most * largestShare(share -> kw(input, share * most) <= roomKw),
                inputs.get(i),
                stepsAhead);
      }
    }
  }

  /**
   * The move that the equipment makes of a request, whose electric inputs are turned down alike
   * until it fits.
   */
  double[] admit(double[] request, UnaryOperator<double[]> equipment) {
    double[] whole = equipment.apply(request);
    if (Double.isInfinite(roomKw) || kw(whole) <= roomKw + ROUNDING_KW) {
      return whole;
    }
    return equipment.apply(
        scaled(
            whole,
            largestShare(
                share -> kw(equipment.apply(scaled(whole, share))) <= roomKw + ROUNDING_KW)));
  }

  private double[] scaled(double[] move, double share) {
    return IntStream.range(0, move.length)
        .mapToDouble(i -> isElectric(i) ? share * move[i] : move[i])
        .toArray();
  }

  private double kw(double[] move) {
    return IntStream.range(0, move.length).mapToDouble(i -> kw(i, move[i])).sum();
  }

  private double kw(int input, double value) {
    return isElectric(input)
        ? inputs.get(input).power(circumstances.outdoorCelsius(), circumstances.state()).kw(value)
        : 0;
  }

  private boolean isElectric(int input) {
    return inputs.get(input).datasheet().fuel() == null;
  }

  /** 0 if no share fits. */
  private static double largestShare(DoublePredicate fits) {
    double below = 0;
    double above = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (below + above) / 2;
      if (fits.test(middle)) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return below;
  }
}
