package org.thermohedge.ccg.master;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.Response;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Vectors;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * Keeps the weak entries R of a band's H = K + R out of the master's matrix, so that it falls apart
 * into zones. They act through the last solution x and its duals y instead: the rows get the
 * offsets R x, and the costs the shift -R' y. Solving again with those converges to the optimum
 * under H.
 *
 * <p>Every change of the offsets or the costs takes pivots, so they are predicted. At first, the
 * neighbours are taken to give each row their share of what it needs. The next solves are damped,
 * and from then on {@link Anderson} extrapolates.
 *
 * <p>No bound rests on that convergence. The lower bound is the Lagrangian of y under the whole of
 * H, and a candidate's cost is taken at H x. Where the iteration stalls, as when one room is heated
 * through its neighbours, the rows that swing most get all their entries.
 */
final class WeakCoupling {
  /** The gap is closing if it falls to this share of its least so far. */
  private static final double PROGRESS = 0.5;

  /** After so many solves without that, the iteration has stalled. */
  private static final int PATIENCE = 3;

  /** After so many of the first solves, the offsets and the shift are damped. */
  private static final int DAMPED_SOLVES = 2;

  /** Damping changes them by at most this share. */
  private static final double MOST_DAMPING = 0.5;

  /** The first stall makes exact the rows that swing by this share of the most that any does. */
  private static final double SWING = 0.2;

  /** The entries of H x that the master has so far. */
  final @Nullable Segments[] rows;

  private final Response h;
  private final double[] costs;
  private final LinearProgram master;

  private final Anderson offsetMixing = new Anderson();
  private final Anderson shiftMixing = new Anderson();
  private boolean dropsEntries;
  private int solves;

  /** The rows that have all their entries. */
  private final boolean[] isComplete;

  // Of the last solution.
  private double[] x;
  private double[] exactResponse;
  private double[] y;
  private double[] previousY;
  private double[] offsetErrors;
  private double[] nextShift;

  /** Its cost once the offsets have caught up with it, to first order. */
  private double settledCost;

  private double[] shift;
  private double leastGap = Double.POSITIVE_INFINITY;
  private int idleSolves;
  private double swing = SWING;

  /** All costs, bounds and gaps here are in the master's objective. */
  WeakCoupling(
      Response h, double[] costs, LinearProgram master, int rowCount, boolean dropsEntries) {
    this.h = h;
    this.costs = costs;
    this.master = master;
    rows = new Segments[rowCount];
    this.dropsEntries = dropsEntries;
    x = new double[costs.length];
    shift = new double[costs.length];
    nextShift = shift;
    exactResponse = new double[rows.length];
    y = new double[rows.length];
    previousY = y;
    offsetErrors = y;
    isComplete = new boolean[rows.length];
  }

  boolean dropsEntries() {
    return dropsEntries;
  }

  private SparseRow keptEntries(int i) {
    return dropsEntries && !isComplete[i] ? h.strongEntries(i) : h.row(i);
  }

  /** Adds an entry of H x to the master, where it starts on this side of its anchor: -1 or +1. */
  Segments addRow(int i, double anchor, int side) {
    Segments segments = new Segments(master, keptEntries(i), anchor, side);
    rows[i] = segments;
    if (dropsEntries && solves == 0) {
      segments.setOffset(h.weakShare(i) * anchor);
    } else if (dropsEntries) {
      segments.setOffset(exactResponse[i] - segments.terms().dot(x));
    }
    return segments;
  }

  /** R x at the last solution. */
  private double[] nextOffsets() {
    double[] offsets = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      Segments segments = rows[i];
      offsets[i] = segments == null ? 0 : segments.offset() + offsetErrors[i];
    }
    return offsets;
  }

  private void setOffsets(double[] offsets) {
    for (int i = 0; i < rows.length; i++) {
      Segments segments = rows[i];
      if (segments != null && !isComplete[i]) {
        segments.setOffset(offsets[i]);
      }
    }
  }

  /** Takes in a solve, and returns the lower bound that it proves under the whole of H. */
  double bound(LpResult result) {
    if (!dropsEntries) {
      return result.bound();
    }
    if (!result.isOptimal()) {
      return Double.NEGATIVE_INFINITY;
    }
    previousY = y;
    y = new double[rows.length];
    double offsets = 0;
    for (int i = 0; i < rows.length; i++) {
      Segments segments = rows[i];
      if (segments != null) {
        y[i] = result.dual(segments.equation);
        offsets += y[i] * segments.offset();
      }
    }
    nextShift = shiftOfCosts();
    double[] costChange = nextShift.clone();
    Vectors.addTo(costChange, shift, -1);
    double lagrangian = master.boundWith(costChange) + offsets;
    settledCost = cost(result) + offsets + Vectors.dot(nextShift, result.values());
    return lagrangian;
  }

  /** What a solution costs without the shift. */
  double cost(LpResult result) {
    return result.bound() - Vectors.dot(shift, result.values());
  }

  /** Takes in a solution and its H x, and returns what the master took that to be. */
  double[] responseInMaster(double[] values, double[] exact) {
    if (!dropsEntries) {
      return exact;
    }
    solves++;
    x = values;
    exactResponse = exact;
    double[] response = exact.clone();
    offsetErrors = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      Segments segments = rows[i];
      if (segments != null) {
        response[i] = segments.value(values);
        offsetErrors[i] = exact[i] - response[i];
      }
    }
    return response;
  }

  /** The master has changed, so the gaps so far say nothing about progress. */
  void restart() {
    leastGap = Double.POSITIVE_INFINITY;
    idleSolves = 0;
    offsetMixing.forget();
    shiftMixing.forget();
  }

  /**
   * Prepares the next solve.
   *
   * @param gap from the best bound up to what the last solution costs under the whole of H
   * @param accuracy the gap that is wanted
   */
  void iterate(double bound, double gap, double accuracy) {
    if (solves <= DAMPED_SOLVES) {
      damp();
      return;
    }
    double open = gap + Math.max(0, settledCost - bound);
    idleSolves = open < PROGRESS * leastGap ? 0 : idleSolves + 1;
    leastGap = Math.min(leastGap, open);
    // Once the duals are good enough the costs stay, since the offsets alone settle more surely.
    boolean dualsSuffice = Math.abs(settledCost - bound) <= 0.8 * accuracy;
    if (idleSolves >= PATIENCE) {
      double[] change = y.clone();
      Vectors.addTo(change, previousY, -1);
      setOffsets(nextOffsets());
      completeRows(dualsSuffice ? offsetErrors : change);
    } else {
      setOffsets(offsetMixing.after(offsetErrors, nextOffsets()));
      if (!dualsSuffice) {
        double[] residual = nextShift.clone();
        Vectors.addTo(residual, shift, -1);
        setShift(shiftMixing.after(residual, nextShift));
      }
    }
  }

  /**
   * A solve that expected too little of the neighbours has made each zone do more itself, so R x
   * overstates what they will give, in the ratio of H x to what the master took it to be. The same
   * holds for the duals.
   */
  private void damp() {
    double[] offsets = nextOffsets();
    Arrays.setAll(offsets, i -> offsets[i] * damping(offsetErrors[i], exactResponse[i]));
    setOffsets(offsets);
    double[] priced = h.transposeTimes(y);
    double[] damped = new double[costs.length];
    Arrays.setAll(damped, j -> nextShift[j] * damping(shift[j] - nextShift[j], priced[j]));
    setShift(damped);
  }

  private static double damping(double error, double exact) {
    return exact == 0 ? 1 : 1 - Vectors.clamp(error / exact, -MOST_DAMPING, MOST_DAMPING);
  }

  /** Gives all their entries to the rows with the largest swings, and to more at each call. */
  private void completeRows(double[] swings) {
    double most = 0;
    for (int i = 0; i < rows.length; i++) {
      most = isComplete[i] ? most : Math.max(most, Math.abs(swings[i]));
    }
    if (most == 0 || swing < SWING / 1000) {
      keepAll();
      return;
    }
    for (int i = 0; i < rows.length; i++) {
      if (Math.abs(swings[i]) >= swing * most) {
        complete(i);
      }
    }
    swing /= 2;
    setShift(shiftOfCosts());
    restart();
  }

  void keepAll() {
    if (dropsEntries) {
      dropsEntries = false;
      for (int i = 0; i < rows.length; i++) {
        complete(i);
      }
      setShift(new double[costs.length]);
    }
  }

  private void complete(int i) {
    Segments segments = rows[i];
    if (segments != null && !isComplete[i]) {
      isComplete[i] = true;
      segments.setTerms(keptEntries(i));
      segments.setOffset(0);
    }
  }

  /** -R' y, as K' y - H' y. */
  private double[] shiftOfCosts() {
    double[] sum = Vectors.scaled(h.transposeTimes(y), -1);
    for (int i = 0; i < rows.length; i++) {
      Segments segments = rows[i];
      if (segments != null && y[i] != 0) {
        segments.terms().addTo(sum, y[i]);
      }
    }
    return sum;
  }

  private void setShift(double[] by) {
    shift = by;
    for (int j = 0; j < costs.length; j++) {
      master.setCost(j, costs[j] + by[j]);
    }
  }
}
