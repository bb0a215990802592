package org.thermohedge.lp.sparse;

import java.util.Arrays;

/**
 * The simplex method's basis B, as sparse factors L U that follow each exchange by the method of
 * Forrest and Tomlin.
 *
 * <p>Each basic variable has a slot. A factorisation gives it the slot of its pivot row, and an
 * exchange gives the entering variable a new slot and leaves the old one dead, with 0 in every
 * solution. So no entry of U is ever looked for or removed.
 *
 * @hidden
 */
public final class Basis {
  public static final int MOST_EXCHANGES = 80;
  public static final int DEAD = -1;

  /** A result this small is what rounding has left of a 0. */
  private static final double TINY = 1e-14;

  private static final double SINGULAR = 1e-11;

  /** An exchange on a pivot this far from 1 costs the factors too many digits to go on with. */
  private static final double UNSTABLE_PIVOT = 1e-5;

  /** The share of its column's largest entry that a pivot must have. */
  private static final double STABLE = 0.1;

  /** The variable in each slot. */
  public int[] variable = new int[0];

  public int slots;

  private final SparseVectors byRow;
  private final SparseVectors byColumn;
  private final SparseVectors lower = new SparseVectors();
  private final SparseVectors upper = new SparseVectors();
  private final SparseVectors upperByRow = new SparseVectors();
  private final SparseVectors eliminations = new SparseVectors();
  private final int[] replaced = new int[MOST_EXCHANGES];
  private int rows;
  private boolean unstable;

  /** How many leading columns of U are the rows' own variables, which have only a pivot. */
  private int plain;

  /** The slot of each column of U, in the order of the pivots. */
  private int[] order = new int[0];

  private int[] lowerPivot = new int[0];
  private double[] inversePivot = new double[0];

  /** What the last entering column and leaving row were halfway through their solves. */
  private double[] spike = new double[0];

  private double[] leavingRow = new double[0];

  /** The matrix may grow between factorisations. Its last columns are the rows' own variables. */
  public Basis(SparseVectors byRow, SparseVectors byColumn) {
    this.byRow = byRow;
    this.byColumn = byColumn;
  }

  public boolean needsRefactorising() {
    return slots == rows + MOST_EXCHANGES || unstable;
  }

  public boolean isFresh() {
    return slots == rows;
  }

  /** Factorises the columns that are marked. A row's own variable replaces a dependent column. */
  public void factorise(boolean[] basic) {
    rows = byRow.count;
    slots = rows;
    unstable = false;
    if (variable.length < rows + MOST_EXCHANGES) {
      int room = (variable.length == 0 ? rows : 2 * rows) + MOST_EXCHANGES;
      variable = new int[room];
      order = new int[room];
      lowerPivot = new int[room];
      inversePivot = new double[room];
      spike = new double[room];
      leavingRow = new double[room];
    }
    Arrays.fill(variable, 0, rows, DEAD);
    lower.clear();
    upper.clear();
    eliminations.clear();
    new Elimination(basic).run();
    upperByRow.transpose(upper, rows, order);
  }

  /** Overwrites a column, given by row, with {@code B^-1} times it, by slot. */
  public void solve(double[] w, boolean entering) {
    for (int k = 0; k < lower.count; k++) {
      if (w[lowerPivot[k]] != 0) {
        lower.addTo(w, k, -w[lowerPivot[k]]);
      }
    }
    for (int k = 0; k < eliminations.count; k++) {
      w[rows + k] = w[replaced[k]] - eliminations.dot(k, w);
      w[replaced[k]] = 0;
    }
    if (entering) {
      System.arraycopy(w, 0, spike, 0, slots);
    }
    for (int k = slots - 1; k >= plain; k--) {
      int slot = order[k];
      double value = w[slot] * inversePivot[slot];
      if (Math.abs(value) > TINY) {
        w[slot] = value;
        upper.addTo(w, k, -value);
      } else {
        w[slot] = 0;
      }
    }
    for (int k = 0; k < plain; k++) {
      w[order[k]] *= inversePivot[order[k]];
    }
  }

  /** Overwrites a row, given by slot, with it times {@code B^-1}, by row. */
  public void solveTransposed(double[] w, boolean leaving) {
    for (int k = 0; k < rows; k++) {
      int slot = order[k];
      if (w[slot] != 0) {
        w[slot] = Math.abs(w[slot]) > TINY ? w[slot] * inversePivot[slot] : 0;
        if (w[slot] != 0) {
          upperByRow.addTo(w, slot, -w[slot]);
        }
      }
    }
    for (int slot = rows; slot < slots; slot++) {
      w[slot] = variable[slot] == DEAD ? 0 : (w[slot] - upper.dot(slot, w)) * inversePivot[slot];
    }
    if (leaving) {
      System.arraycopy(w, 0, leavingRow, 0, slots);
    }
    for (int k = eliminations.count - 1; k >= 0; k--) {
      double value = w[rows + k];
      w[replaced[k]] = value;
      if (value != 0) {
        eliminations.addTo(w, k, -value);
      }
    }
    for (int k = lower.count - 1; k >= 0; k--) {
      w[lowerPivot[k]] -= lower.dot(k, w);
    }
  }

  /**
   * Puts the last entering column in place of the last leaving row's, and returns its slot.
   *
   * @param pivot the entering column's solution in the slot that leaves
   */
  public int exchange(int slot, int entering, double pivot) {
    double inverse = inversePivot[slot];
    unstable |= Math.abs(pivot) < UNSTABLE_PIVOT || Math.abs(pivot) > 1 / UNSTABLE_PIVOT;
    spike[slot] = 0;
    leavingRow[slot] = 0;
    for (int k = 0; k < slots; k++) {
      if (Math.abs(spike[k]) > TINY) {
        upper.add(k, spike[k]);
      }
      if (leavingRow[k] != 0) {
        eliminations.add(k, -leavingRow[k] / inverse);
      }
    }
    replaced[eliminations.count] = slot;
    upper.endVector();
    eliminations.endVector();
    variable[slot] = DEAD;
    inversePivot[slot] = 0;
    variable[slots] = entering;
    inversePivot[slots] = inverse / pivot;
    order[slots] = slots;
    return slots++;
  }

  /** Gaussian elimination, a column at a time. Singletons go first, since they cause no fill. */
  private final class Elimination {
    private final boolean[] basic;
    private final int firstOwn = byColumn.count - rows;

    /** How many entries a column has in rows without a pivot; 0 once it is done. */
    private final int[] inColumn = new int[firstOwn];

    private final int[] inRow = new int[rows];
    private final int[] stack = new int[Math.max(rows, firstOwn)];
    private final double[] work = new double[rows];
    private final int[] touched = new int[rows];
    private final boolean[] isTouched = new boolean[rows];
    private int touches;

    Elimination(boolean[] basic) {
      this.basic = basic;
    }

    void run() {
      takeOwnVariables(false);
      plain = upper.count;
      takeColumnSingletons();
      takeRowSingletons();
      takeTheRest();
      takeOwnVariables(true);
      Arrays.fill(basic, 0, firstOwn, false);
      for (int slot = 0; slot < rows; slot++) {
        basic[variable[slot]] = true;
      }
    }

    private void takeOwnVariables(boolean all) {
      for (int i = 0; i < rows; i++) {
        if (variable[i] == DEAD && (all || basic[firstOwn + i])) {
          endColumn(firstOwn + i, i, -1);
        }
      }
    }

    private void takeColumnSingletons() {
      int stacked = 0;
      for (int j = 0; j < firstOwn; j++) {
        if (basic[j]) {
          for (int e = byColumn.start[j]; e < byColumn.start[j + 1]; e++) {
            if (variable[byColumn.index[e]] == DEAD) {
              inColumn[j]++;
              inRow[byColumn.index[e]]++;
            }
          }
          if (inColumn[j] == 1) {
            stack[stacked++] = j;
          }
        }
      }
      while (stacked > 0) {
        int i = take(stack[--stacked], -1, lower.count);
        for (int e = i < 0 ? 0 : byRow.start[i]; i >= 0 && e < byRow.start[i + 1]; e++) {
          int j = byRow.index[e];
          if (inColumn[j] > 0 && --inColumn[j] == 1) {
            stack[stacked++] = j;
          }
        }
      }
    }

    private void takeRowSingletons() {
      int stacked = 0;
      for (int i = 0; i < rows; i++) {
        if (variable[i] == DEAD && inRow[i] == 1) {
          stack[stacked++] = i;
        }
      }
      while (stacked > 0) {
        int i = stack[--stacked];
        for (int e = byRow.start[i]; inRow[i] == 1 && e < byRow.start[i + 1]; e++) {
          int j = byRow.index[e];
          if (inColumn[j] > 0 && Math.abs(byRow.entry[e]) > SINGULAR) {
            take(j, i, lower.count);
            for (int f = byColumn.start[j]; f < byColumn.start[j + 1]; f++) {
              int row = byColumn.index[f];
              if (variable[row] == DEAD && inRow[row] == 1) {
                stack[stacked++] = row;
              }
            }
          }
        }
      }
    }

    /** The shortest columns first. */
    private void takeTheRest() {
      long[] rest = new long[rows];
      int count = 0;
      for (int j = 0; j < firstOwn; j++) {
        if (inColumn[j] > 0) {
          rest[count++] = (long) inColumn[j] << Integer.SIZE | j;
        }
      }
      Arrays.sort(rest, 0, count);
      int firstStep = lower.count;
      for (int k = 0; k < count; k++) {
        take((int) rest[k], -1, firstStep);
      }
    }

    /**
     * Adds a column to L and U, and returns its pivot row, or -1 if it depends on the others.
     *
     * @param row the pivot row; -1 to choose one
     * @param firstStep the first column of L that can change this one
     */
    private int take(int column, int row, int firstStep) {
      inColumn[column] = 0;
      touches = 0;
      for (int e = byColumn.start[column]; e < byColumn.start[column + 1]; e++) {
        add(byColumn.index[e], byColumn.entry[e]);
        inRow[byColumn.index[e]]--;
      }
      for (int k = firstStep; k < lower.count; k++) {
        double factor = work[lowerPivot[k]];
        for (int e = lower.start[k]; factor != 0 && e < lower.start[k + 1]; e++) {
          add(lower.index[e], -factor * lower.entry[e]);
        }
      }
      int pivotRow = row < 0 ? shortestStableRow() : row;
      if (pivotRow >= 0) {
        split(column, pivotRow);
      }
      for (int t = 0; t < touches; t++) {
        work[touched[t]] = 0;
        isTouched[touched[t]] = false;
      }
      return pivotRow;
    }

    private void add(int i, double value) {
      if (!isTouched[i]) {
        isTouched[i] = true;
        touched[touches++] = i;
      }
      work[i] += value;
    }

    private int shortestStableRow() {
      double largest = 0;
      for (int t = 0; t < touches; t++) {
        if (variable[touched[t]] == DEAD && Math.abs(work[touched[t]]) > largest) {
          largest = Math.abs(work[touched[t]]);
        }
      }
      int found = -1;
      for (int t = 0; t < touches && largest > SINGULAR; t++) {
        int i = touched[t];
        if (variable[i] == DEAD
            && Math.abs(work[i]) >= STABLE * largest
            && (found < 0 || inRow[i] < inRow[found])) {
          found = i;
        }
      }
      return found;
    }

    private void split(int column, int pivotRow) {
      int before = lower.entries();
      for (int t = 0; t < touches; t++) {
        int i = touched[t];
        if (i != pivotRow && Math.abs(work[i]) > TINY) {
          if (variable[i] == DEAD) {
            lower.add(i, work[i] / work[pivotRow]);
          } else {
            upper.add(i, work[i]);
          }
        }
      }
      if (lower.entries() > before) {
        lowerPivot[lower.count] = pivotRow;
        lower.endVector();
      }
      endColumn(column, pivotRow, work[pivotRow]);
    }

    private void endColumn(int column, int pivotRow, double pivot) {
      order[upper.count] = pivotRow;
      upper.endVector();
      variable[pivotRow] = column;
      inversePivot[pivotRow] = 1 / pivot;
    }
  }
}
