package org.thermohedge.lp;

import java.util.Arrays;
import org.thermohedge.lp.LpResult.State;
import org.thermohedge.lp.sparse.Basis;
import org.thermohedge.lp.sparse.SparseVectors;

/**
 * The bounded dual simplex method, with steepest-edge pricing and bound flips, from the basis of
 * its last solve. A controller's step is many short solves of one growing program, and there the
 * libraries spend more on taking the program in than on solving it.
 *
 * <p>The program is {@code A x - r = 0} with bounds on x and r: row i has the variable n + i. It
 * must be well scaled. Like any solver's, its answers are only {@link Claim}s.
 */
final class DualSimplex implements LpMethod {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A violation up to this that no pivot can mend is rounding, and no proof of infeasibility. */
  private static final double NEARLY_FEASIBLE = 2e-9;

  /** What a reduced cost may be wrong by, and what the largest price adds to that. */
  private static final double OPTIMAL = 2e-10;

  private static final double ROUNDING = 1e-14;
  private static final double SMALLEST_PIVOT = 1e-9;

  /** Stands for an infinite dual step, which times 0 would be no number. */
  private static final double NO_STEP_LIMIT = 1e100;

  /** After so many pivots without progress, the costs are shifted a little to break the ties. */
  private static final int STALL = 300;

  private static final int MOST_ROUNDS = 18;

  /** For so many rounds of a warm solve, variables move only within a box, which widens. */
  private static final int BOXED_ROUNDS = 6;

  private static final double FIRST_BOX = 2;
  private static final double BOX_GROWTH = 8;

  /** Up to so many candidates, the ratio test takes them a group at a time from the start. */
  private static final int FEW_CANDIDATES = 12;

  private final LinearProgram program;
  private final SparseVectors byRow = new SparseVectors();
  private final SparseVectors byColumn = new SparseVectors();
  private final Basis basis = new Basis(byRow, byColumn);
  private final BasicValues basics = new BasicValues();
  private int n = -1;
  private int m;
  private long truncationsRead;

  // By variable. The values and weights of basic ones are in the basics while they change.
  private boolean[] basic = new boolean[0];
  private boolean[] atUpper = new boolean[0];
  private double[] weight = new double[0];
  private double[] lower = new double[0];
  private double[] upper = new double[0];
  private double[] cost = new double[0];
  private double[] value = new double[0];
  private double[] reduced = new double[0];
  private double[] pivotRow = new double[0];
  private double[] ratios = new double[0];

  /** Which of a variable's bounds the last box moved: -1, +1, or 0 for neither. */
  private int[] boxedSide = new int[0];

  /** Which way a nonbasic variable can move: +1 or -1, or NaN for both. It is 0 for all others. */
  private double[] way = new double[0];

  /** The variables that could enter. */
  private int[] candidates = new int[0];

  // By slot or by row.
  private double[] prices = new double[0];
  private double[] rho = new double[0];
  private double[] column = new double[0];
  private double[] work = new double[0];

  private double tolerance;
  private long pivotsLeft;
  private int stalled;

  DualSimplex(LinearProgram program) {
    this.program = program;
  }

  @Override
  public Claim solve(Deadline deadline) {
    boolean warm = n >= 0 && program.mayGrow;
    readMatrix();
    pivotsLeft = program.mostPivots();
    // A round ends on updated numbers and shifted costs, so the next one confirms it on fresh ones.
    for (int round = 0; round < MOST_ROUNDS; round++) {
      long before = pivotsLeft;
      readBoundsAndCosts();
      computeDuals();
      if (factorsHaveDecayed()) {
        refactorise();
      }
      boolean boxed =
          warm && round < BOXED_ROUNDS && box(FIRST_BOX * Math.pow(BOX_GROWTH, round), round > 0);
      if (!placeNonbasics()) {
        State end = findFeasibleDuals(deadline);
        if (end != State.OPTIMAL) {
          return Claim.of(end);
        }
      }
      computePrimals();
      State end = iterate(deadline);
      if (boxed && end != State.TIME_LIMIT) {
        continue;
      }
      if (end == State.INFEASIBLE) {
        return new Claim(end, new double[0], Arrays.copyOf(rho, m));
      }
      if (end != State.OPTIMAL) {
        return Claim.of(end);
      }
      if (pivotsLeft == before) {
        return new Claim(end, Arrays.copyOf(value, n), Arrays.copyOf(prices, m));
      }
    }
    return Claim.of(State.FAILED);
  }

  /**
   * Takes in the program's rows, if they have changed. A new row's own variable is basic, unless it
   * names another.
   */
  private void readMatrix() {
    int terms = 0;
    long truncations = 0;
    for (LinearRow row : program.rows) {
      terms += row.size;
      truncations += row.truncations;
    }
    if (n == program.columns.size()
        && m == program.rows.size()
        && terms == byRow.entries()
        && truncations == truncationsRead) {
      return;
    }
    truncationsRead = truncations;
    keepWeights();
    int known = m;
    resize(program.columns.size(), program.rows.size());
    for (int i = known; i < m; i++) {
      int hinted = program.rows.get(i).firstBasic;
      if (hinted >= 0 && !basic[hinted]) {
        basic[hinted] = true;
        basic[n + i] = false;
      }
    }
    int[] names = new int[m];
    byRow.clear();
    for (int i = 0; i < m; i++) {
      LinearRow row = program.rows.get(i);
      byRow.addVector(row.variables, row.factors, row.size);
      names[i] = i;
    }
    byColumn.transpose(byRow, n, names);
    for (int i = 0; i < m; i++) {
      byColumn.add(i, -1);
      byColumn.endVector();
    }
    factorise();
  }

  private void keepWeights() {
    for (int slot = 0; slot < basis.slots; slot++) {
      if (basis.variable[slot] != Basis.DEAD) {
        weight[basis.variable[slot]] = basics.weight[slot];
      }
    }
  }

  private void factorise() {
    basis.factorise(basic);
    for (int slot = 0; slot < m; slot++) {
      basics.weight[slot] = weight[basis.variable[slot]];
    }
  }

  private void refactorise() {
    keepWeights();
    factorise();
    computeDuals();
  }

  private void resize(int columns, int rows) {
    int all = columns + rows;
    int old = Math.max(n, 0);
    if (all > basic.length) {
      int room = n < 0 ? all : 2 * all;
      basic = Arrays.copyOf(basic, room);
      atUpper = Arrays.copyOf(atUpper, room);
      weight = Arrays.copyOf(weight, room);
      boxedSide = new int[room];
      lower = new double[room];
      upper = new double[room];
      cost = new double[room];
      value = new double[room];
      reduced = new double[room];
      pivotRow = new double[room];
      ratios = new double[room];
      way = new double[room];
      candidates = new int[room];
    }
    if (rows + Basis.MOST_EXCHANGES > work.length) {
      int room = (n < 0 ? rows : 2 * rows) + Basis.MOST_EXCHANGES;
      basics.reserve(room);
      prices = new double[room];
      rho = new double[room];
      column = new double[room];
      work = new double[room];
    }
    System.arraycopy(basic, old, basic, columns, m);
    System.arraycopy(atUpper, old, atUpper, columns, m);
    System.arraycopy(weight, old, weight, columns, m);
    Arrays.fill(basic, old, columns, false);
    Arrays.fill(atUpper, old, columns, false);
    Arrays.fill(weight, old, columns, 1);
    Arrays.fill(basic, columns + m, all, true);
    Arrays.fill(weight, columns + m, all, 1);
    n = columns;
    m = rows;
  }

  private void readBoundsAndCosts() {
    for (int j = 0; j < n; j++) {
      Column variable = program.columns.get(j);
      lower[j] = variable.lower();
      upper[j] = variable.upper();
      cost[j] = variable.cost();
    }
    for (int i = 0; i < m; i++) {
      LinearRow row = program.rows.get(i);
      lower[n + i] = row.lower;
      upper[n + i] = row.upper;
      cost[n + i] = 0;
    }
  }

  /**
   * Where a reduced cost has changed its sign, puts the variable's other bound within this width,
   * for one round. A jump to a far bound, or a first phase, would lose much of the basis.
   *
   * @return whether any bound was moved
   */
  private boolean box(double width, boolean afterBoxedRound) {
    boolean any = false;
    for (int j = 0; j < n + m; j++) {
      boolean high = reduced[j] < 0;
      int side = high ? 1 : -1;
      boolean moves =
          high != atUpper[j]
              || (afterBoxedRound && boxedSide[j] == side)
              || Double.isInfinite(high ? upper[j] : lower[j]);
      boolean boxed =
          moves && !basic[j] && Math.abs(reduced[j]) > tolerance && upper[j] - lower[j] > width;
      if (boxed && high) {
        upper[j] = (lower[j] > -INFINITY ? lower[j] : Math.min(0, upper[j] - width)) + width;
      } else if (boxed) {
        lower[j] = (upper[j] < INFINITY ? upper[j] : Math.max(0, lower[j] + width)) - width;
      }
      boxedSide[j] = boxed ? side : 0;
      any |= boxed;
    }
    return any;
  }

  /**
   * Within a unit box in place of the infinite bounds, the optimum has feasible duals if any do.
   */
  private State findFeasibleDuals(Deadline deadline) {
    for (int j = 0; j < n + m; j++) {
      lower[j] = lower[j] == -INFINITY ? -1 : 0;
      upper[j] = upper[j] == INFINITY ? 1 : 0;
    }
    placeNonbasics();
    computePrimals();
    State end = iterate(deadline);
    if (end != State.OPTIMAL) {
      return end == State.INFEASIBLE ? State.FAILED : end;
    }
    double[] shifted = cost.clone();
    readBoundsAndCosts();
    cost = shifted;
    return placeNonbasics() ? State.OPTIMAL : State.UNBOUNDED;
  }

  private void computeDuals() {
    for (int slot = 0; slot < basis.slots; slot++) {
      prices[slot] = basis.variable[slot] == Basis.DEAD ? 0 : cost[basis.variable[slot]];
    }
    basis.solveTransposed(prices, false);
    System.arraycopy(cost, 0, reduced, 0, n);
    double largest = 0;
    for (int i = 0; i < m; i++) {
      reduced[n + i] = cost[n + i] + prices[i];
      if (prices[i] != 0) {
        byRow.addTo(reduced, i, -prices[i]);
        largest = Math.max(largest, Math.abs(prices[i]));
      }
    }
    tolerance = OPTIMAL + ROUNDING * largest;
  }

  /** After {@link #computeDuals}, the reduced cost of a basic variable is the factors' error. */
  private boolean factorsHaveDecayed() {
    double error = 0;
    for (int slot = 0; slot < basis.slots && !basis.isFresh(); slot++) {
      int j = basis.variable[slot];
      error += j == Basis.DEAD ? 0 : Math.abs(reduced[j]);
    }
    return error > tolerance;
  }

  /** Puts each at the bound that its reduced cost asks for; false if one has no such bound. */
  private boolean placeNonbasics() {
    boolean placed = true;
    for (int j = 0; j < n + m; j++) {
      way[j] = 0;
      if (!basic[j]) {
        boolean indifferent = Math.abs(reduced[j]) <= tolerance;
        boolean high = indifferent ? atUpper[j] : reduced[j] < 0;
        if (Double.isInfinite(high ? upper[j] : lower[j])) {
          placed &= indifferent;
          high = !high;
        }
        place(j, high);
      }
    }
    return placed;
  }

  private void place(int j, boolean high) {
    boolean free = isFree(j);
    atUpper[j] = high;
    value[j] = free ? 0 : high ? upper[j] : lower[j];
    way[j] = free ? Double.NaN : lower[j] == upper[j] ? 0 : high ? -1 : 1;
  }

  private boolean isFree(int j) {
    return lower[j] == -INFINITY && upper[j] == INFINITY;
  }

  private void computePrimals() {
    Arrays.fill(work, 0, m, 0);
    for (int j = 0; j < n + m; j++) {
      if (!basic[j] && value[j] != 0) {
        byColumn.addTo(work, j, -value[j]);
      }
    }
    basis.solve(work, false);
    for (int slot = 0; slot < basis.slots; slot++) {
      int j = basis.variable[slot];
      if (j == Basis.DEAD) {
        basics.ignore(slot);
      } else {
        value[j] = work[slot];
        basics.set(slot, work[slot], lower[j], upper[j]);
      }
    }
  }

  /** Pivots until the basic variables are within their bounds. */
  private State iterate(Deadline deadline) {
    stalled = 0;
    for (int slot = basics.worst(basis.slots); slot >= 0; slot = basics.worst(basis.slots)) {
      double excess = basics.excess(slot);
      computePivotRow(slot, Math.signum(excess));
      int entering = enteringVariable(Math.abs(excess));
      if (entering < 0 && Math.abs(excess) <= NEARLY_FEASIBLE) {
        basics.ignore(slot);
        continue;
      }
      if (entering < 0) {
        return State.INFEASIBLE;
      }
      if (--pivotsLeft < 0) {
        return State.FAILED;
      }
      if (!pivot(slot, entering, excess > 0) || basis.needsRefactorising()) {
        if (deadline.passed()) {
          return State.TIME_LIMIT;
        }
        refresh();
      }
    }
    return State.OPTIMAL;
  }

  /** Factorises anew. Where the duals have drifted, the costs are shifted until the round ends. */
  private void refresh() {
    refactorise();
    boolean stuck = stalled > STALL;
    for (int j = 0; j < n + m; j++) {
      way[j] = 0;
      if (!basic[j]) {
        boolean high = atUpper[j] ? upper[j] < INFINITY : lower[j] == -INFINITY;
        double least = stuck ? 100 * tolerance * (1 + j * 37 % 101) : 0;
        double wanted = high ? Math.min(reduced[j], -least) : Math.max(reduced[j], least);
        shiftCost(j, isFree(j) ? 0 : lower[j] == upper[j] ? reduced[j] : wanted);
        place(j, high);
      }
    }
    stalled = stuck ? 0 : stalled;
    computePrimals();
  }

  private void shiftCost(int j, double reducedCost) {
    cost[j] += reducedCost - reduced[j];
    reduced[j] = reducedCost;
  }

  /** The slot's row of {@code B^-1} and of the tableau, signed so that the duals move along it. */
  private void computePivotRow(int slot, double sign) {
    Arrays.fill(rho, 0, basis.slots, 0);
    rho[slot] = 1;
    basis.solveTransposed(rho, true);
    Arrays.fill(pivotRow, 0, n, 0);
    double squares = 0;
    for (int i = 0; i < m; i++) {
      rho[i] *= sign;
      pivotRow[n + i] = -rho[i];
      if (rho[i] != 0) {
        squares += rho[i] * rho[i];
        byRow.addTo(pivotRow, i, rho[i]);
      }
    }
    basics.weight[slot] = squares;
  }

  /**
   * The ratio test: passes groups of near ties for as long as flipping them to their other bounds
   * leaves some of the excess, flips those, and takes the largest pivot of the next group.
   */
  private int enteringVariable(double excess) {
    int count = listCandidates(excess);
    double left = excess;
    int passed = 0;
    // A weighted quickselect narrows them down to those around the last that can be flipped.
    while (count - passed > FEW_CANDIDATES) {
      double split = ratios[candidates[(passed + count) / 2]];
      int below = moveToFront(passed, count, split);
      double absorbed = absorbedBy(passed, below);
      if (left - absorbed <= BasicValues.FEASIBLE && below > passed) {
        count = below;
        continue;
      }
      int tied = moveToFront(below, count, Math.nextUp(split));
      left -= absorbed;
      passed = below;
      absorbed = absorbedBy(below, tied);
      if (left - absorbed <= BasicValues.FEASIBLE) {
        break;
      }
      left -= absorbed;
      passed = tied;
    }
    while (passed < count) {
      double reach = INFINITY;
      for (int k = passed; k < count; k++) {
        double ratio = ratio(candidates[k], tolerance / 10);
        reach = ratio < reach ? ratio : reach;
      }
      int end = passed;
      int largest = -1;
      for (int k = passed; k < count; k++) {
        int j = candidates[k];
        if (!(ratios[j] > reach)) {
          candidates[k] = candidates[end];
          candidates[end++] = j;
          left -= Math.abs(pivotRow[j]) * (upper[j] - lower[j]);
          largest =
              largest < 0 || Math.abs(pivotRow[j]) > Math.abs(pivotRow[largest]) ? j : largest;
        }
      }
      if (left <= BasicValues.FEASIBLE) {
        flip(passed);
        return largest;
      }
      passed = end;
    }
    return -1;
  }

  /**
   * Lists the variables that could enter, and returns their number. The duals cannot move past one
   * that would take all of the excess by itself, which rules out most others without a division.
   */
  private int listCandidates(double excess) {
    int count = 0;
    double limit = NO_STEP_LIMIT;
    for (int j = nextWithin(limit, n + m); j >= 0; j = nextWithin(limit, j)) {
      double rate = Math.abs(pivotRow[j]);
      if (rate > SMALLEST_PIVOT && !(way[j] * pivotRow[j] < 0)) {
        ratios[j] = ratio(j, 0);
        candidates[count++] = j;
        if (rate * (upper[j] - lower[j]) >= excess) {
          limit = Math.min(limit, ratio(j, tolerance));
        }
      }
    }
    return moveToFront(0, count, Math.nextUp(limit));
  }

  /** The last variable before this one whose reduced cost a dual step would turn; -1 if none. */
  private int nextWithin(double step, int before) {
    for (int j = before - 1; j >= 0; j--) {
      if (!((reduced[j] - step * pivotRow[j]) * way[j] >= 0)) {
        return j;
      }
    }
    return -1;
  }

  /** Moves the candidates with a ratio below the limit to the front, and returns their end. */
  private int moveToFront(int from, int to, double limit) {
    int end = from;
    for (int k = from; k < to; k++) {
      int j = candidates[k];
      if (ratios[j] < limit) {
        candidates[k] = candidates[end];
        candidates[end++] = j;
      }
    }
    return end;
  }

  /** How much of the excess goes if these candidates are flipped. */
  private double absorbedBy(int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      int j = candidates[k];
      sum += Math.abs(pivotRow[j]) * (upper[j] - lower[j]);
    }
    return sum;
  }

  private double ratio(int j, double slack) {
    double ratio = reduced[j] / pivotRow[j];
    return (ratio > 0 ? ratio : 0) + slack / Math.abs(pivotRow[j]);
  }

  private void flip(int count) {
    if (count == 0) {
      return;
    }
    Arrays.fill(work, 0, m, 0);
    for (int k = 0; k < count; k++) {
      int j = candidates[k];
      double from = value[j];
      place(j, !atUpper[j]);
      byColumn.addTo(work, j, from - value[j]);
    }
    basis.solve(work, false);
    basics.move(work, 1, basis.slots);
  }

  /** False, with no exchange, if row and column disagree on the pivot: the factors have decayed. */
  private boolean pivot(int slot, int entering, boolean toUpper) {
    Arrays.fill(column, 0, m, 0);
    byColumn.addTo(column, entering, 1);
    basis.solve(column, true);
    double pivot = column[slot];
    double sign = toUpper ? 1 : -1;
    if (!(Math.abs(sign * pivot - pivotRow[entering]) <= 1e-7 * Math.abs(pivot))
        && (!basis.isFresh() || pivot == 0)) {
      return false;
    }
    int leaving = basis.variable[slot];
    reduced[leaving] = -sign * moveDuals(entering);
    double bound = toUpper ? upper[leaving] : lower[leaving];
    double step = (basics.value[slot] - bound) / pivot;
    double leavingWeight = basics.weight[slot];
    System.arraycopy(rho, 0, work, 0, m);
    basis.solve(work, false);
    basics.reweigh(column, sign / pivot, work, leavingWeight, basis.slots);
    basics.move(column, -step, basis.slots);
    place(leaving, toUpper);
    way[entering] = 0;
    basic[leaving] = false;
    basic[entering] = true;
    basics.ignore(slot);
    int place = basis.exchange(slot, entering, pivot);
    basics.set(place, value[entering] + step, lower[entering], upper[entering]);
    basics.weight[place] = leavingWeight / (pivot * pivot);
    return true;
  }

  /** Moves them until the entering variable's reduced cost is 0, and returns the step. */
  private double moveDuals(int entering) {
    double step = ratio(entering, 0);
    stalled = step * Math.abs(pivotRow[entering]) > tolerance ? 0 : stalled + 1;
    double[] costs = reduced;
    double[] rates = pivotRow;
    for (int j = 0, all = n + m; j < all; j++) {
      costs[j] -= step * rates[j];
    }
    shiftCost(entering, 0);
    return step;
  }
}
