package org.thermohedge.ccg.master;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thermohedge.ccg.Response;
import org.thermohedge.ccg.SparseProblem.Decisions;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * Rounds the integers of a relaxed solution that are fractional only because nothing depends on
 * them, as the switch between heating and cooling is while one of the two runs at part load. Where
 * that makes all of them whole, the solution is as good as before, and no tree is needed.
 */
final class Rounding {
  /** What a scaled row may be broken by. */
  private static final double FEASIBLE = 1e-10;

  private Rounding() {}

  /** A whole x with the same cost and the same H x that meets the rows, if this finds one. */
  static Optional<double[]> atNoCost(Decisions first, Response h, double[] relaxed) {
    SparseRow[] columns = SparseRow.transpose(first.a(), relaxed.length);
    double[] room = new double[first.q().length];
    Arrays.setAll(room, i -> Math.max(0, first.q()[i] - first.a()[i].dot(relaxed)));
    double[] x = relaxed.clone();
    for (int j : first.integer()) {
      double floor = Math.floor(x[j]);
      if (floor != x[j]) {
        boolean down = floor >= first.lower()[j] && fits(columns[j], floor - x[j], room);
        boolean up = floor + 1 <= first.upper()[j] && fits(columns[j], floor + 1 - x[j], room);
        if (first.c()[j] != 0 || !(down || up)) {
          return Optional.empty();
        }
        x[j] = down ? floor : floor + 1;
        columns[j].addTo(room, relaxed[j] - x[j]);
      }
    }
    return Arrays.equals(h.times(x), h.times(relaxed)) ? Optional.of(x) : Optional.empty();
  }

  private static boolean fits(SparseRow column, double change, double[] room) {
    return IntStream.range(0, column.index().length)
        .allMatch(k -> change * column.value()[k] <= room[column.index()[k]] + FEASIBLE);
  }
}
