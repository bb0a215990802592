package org.thermohedge.ccg.master;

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
 * <p>No bound rests on that convergence. The lower bound is the Lagrangian of y under the whole of
 * H, and a candidate's cost is taken at H x. Where the iteration stalls, as when one room is heated
 * through its neighbours, the rows that swing most get all their entries.
 */
final class WeakCoupling {
  /** The gap is closing if it falls to this share of its least so far. */
  private static final double PROGRESS = 0.5;

  /** After so many solves without that, the iteration has stalled. */
  private static final int PATIENCE = 2;

  /** The first stall makes exact the rows that swing by this share of the most that any does. */
  private static final double SWING = 0.2;

  private final Response h;
  private final double[] costs;
  private final LinearProgram master;
  private final @Nullable Segments[] rows;
  private double droppedShare;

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
      Response h,
      double[] costs,
      LinearProgram master,
      @Nullable Segments[] rows,
      double droppedShare) {
    this.h = h;
    this.costs = costs;
    this.master = master;
    this.rows = rows;
    this.droppedShare = droppedShare;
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
    return droppedShare > 0;
  }

  SparseRow keptEntries(int i) {
    return h.row(i, isComplete[i] ? 0 : droppedShare);
  }

  void updateOffset(int i, Segments segments) {
    segments.setOffset(
        dropsEntries() && !isComplete[i] ? exactResponse[i] - segments.terms().dot(x) : 0);
  }

  /** Takes in a solve, and returns the lower bound that it proves under the whole of H. */
  double bound(LpResult result) {
    if (!dropsEntries()) {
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
    double lagrangian = master.boundFrom(result, costChange) + offsets;
    settledCost = cost(result) + offsets + Vectors.dot(nextShift, result.values());
    return lagrangian;
  }

  /** What a solution costs without the shift. */
  double cost(LpResult result) {
    return result.bound() - Vectors.dot(shift, result.values());
  }

  /** Takes in a solution and its H x, and returns what the master took that to be. */
  double[] responseInMaster(double[] values, double[] exact) {
    if (!dropsEntries()) {
      return exact;
    }
    x = values;
    exactResponse = exact;
    double[] response = exact.clone();
    offsetErrors = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      Segments segments = rows[i];
      if (segments != null) {
        response[i] = segments.terms().dot(values) + segments.offset();
        offsetErrors[i] = exact[i] - response[i];
      }
    }
    return response;
  }

  /** The master has changed, so the gaps so far say nothing about progress. */
  void restart() {
    leastGap = Double.POSITIVE_INFINITY;
    idleSolves = 0;
  }

  /**
   * Prepares the next solve.
   *
   * @param gap from the best bound up to what the last solution costs under the whole of H
   * @param accuracy the gap that is wanted
   */
  void iterate(double bound, double gap, double accuracy) {
    double open = gap + Math.max(0, settledCost - bound);
    idleSolves = open < PROGRESS * leastGap ? 0 : idleSolves + 1;
    leastGap = Math.min(leastGap, open);
    // Once the duals are good enough the costs stay, since the offsets alone settle more surely.
    boolean dualsSuffice = Math.abs(settledCost - bound) <= 0.8 * accuracy;
    if (idleSolves >= PATIENCE) {
      double[] change = y.clone();
      Vectors.addTo(change, previousY, -1);
      completeRows(dualsSuffice ? offsetErrors : change);
    } else if (!dualsSuffice) {
      setShift(nextShift);
    }
    for (int i = 0; i < rows.length; i++) {
      Segments segments = rows[i];
      if (segments != null) {
        updateOffset(i, segments);
      }
    }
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
    if (dropsEntries()) {
      droppedShare = 0;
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
      updateOffset(i, segments);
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
