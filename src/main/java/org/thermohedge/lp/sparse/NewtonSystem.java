package org.thermohedge.lp.sparse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.Vectors;

/**
 * Solves {@code A'dy - D dx = f} and {@code A dx = g} for a positive diagonal D, where the rows of
 * A come in the order of time. A is read in place, since a year of it fills much of the heap.
 *
 * <p>A column whose rows lie close together is eliminated, which leaves the narrow band A D⁻¹ Aᵀ. A
 * long one, such as a month's peak, would fill it, and so stays an unknown, after its last row. A
 * soft limit, a row in which only one variable is not its own, just adds to that variable's D.
 *
 * @hidden
 */
public final class NewtonSystem {
  /** A column is long if it spans more rows than this, and than a few times the longest row. */
  private static final int LONG_SPAN = 400;

  /** A third of the heap, as far as one array goes. */
  private static final long MOST_ENTRIES =
      Math.min(1L << 30, Runtime.getRuntime().maxMemory() / (3 * Double.BYTES));

  private static final int NONE = -1;

  /**
   * The change of the variables and of the rows' duals.
   *
   * @hidden
   */
  public record Change(double[] dx, double[] dy) {}

  private final SparseRow[] rows;

  /** How many rows each column is in. */
  private final int[] length;

  /** Each row's unknown in the band; none for a soft limit. */
  private final int[] rowPlace;

  /** Each long column's unknown; none for any other. */
  private final int[] columnPlace;

  /** The last unknown of a row that each column is in. */
  private final int[] lastPlace;

  /** Where each row of the band starts. */
  private final int[] first;

  private Skyline matrix = new Skyline(new int[0]);
  private double[] diagonal = new double[0];

  /** D with the soft limits. */
  private double[] stiffened = new double[0];

  public NewtonSystem(SparseRow[] rows, int columns) {
    this.rows = rows;
    length = new int[columns];
    int longestRow = 0;
    for (SparseRow row : rows) {
      longestRow = Math.max(longestRow, row.index().length);
      for (int j : row.index()) {
        length[j]++;
      }
    }
    rowPlace = new int[rows.length];
    for (int i = 0, next = 0; i < rows.length; i++) {
      rowPlace[i] = isSoftLimit(rows[i]) ? NONE : next++;
    }
    lastPlace = new int[columns];
    columnPlace = new int[columns];
    first = IntStream.range(0, placeLongColumns(Math.max(LONG_SPAN, 4 * longestRow))).toArray();
    int[] firstPlace = findSpans();
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; rowPlace[i] != NONE && k < rows[i].index().length; k++) {
        int j = rows[i].index()[k];
        int reaching = columnPlace[j] == NONE ? rowPlace[i] : columnPlace[j];
        first[reaching] = Math.min(first[reaching], firstPlace[j]);
      }
    }
  }

  private boolean isSoftLimit(SparseRow row) {
    int shared = 0;
    for (int j : row.index()) {
      shared += length[j] > 1 ? 1 : 0;
    }
    return shared == 1 && row.index().length > 1;
  }

  /** Sets each column's last place, and returns its first. */
  private int[] findSpans() {
    int[] firstPlace = new int[length.length];
    Arrays.fill(firstPlace, Integer.MAX_VALUE);
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; rowPlace[i] != NONE && k < rows[i].index().length; k++) {
        int j = rows[i].index()[k];
        firstPlace[j] = Math.min(firstPlace[j], rowPlace[i]);
        lastPlace[j] = rowPlace[i];
      }
    }
    return firstPlace;
  }

  /** Puts them between the rows, and returns the number of unknowns. */
  private int placeLongColumns(int longSpan) {
    int[] firstPlace = findSpans();
    int[] longOnes =
        IntStream.range(0, length.length)
            .filter(j -> lastPlace[j] - firstPlace[j] > longSpan)
            .boxed()
            .sorted(Comparator.comparingInt(j -> lastPlace[j]))
            .mapToInt(j -> j)
            .toArray();
    Arrays.fill(columnPlace, NONE);
    int next = 0;
    for (int i = 0, placed = 0; i < rows.length; i++) {
      int amongRows = rowPlace[i];
      rowPlace[i] = amongRows == NONE ? NONE : next++;
      while (placed < longOnes.length && lastPlace[longOnes[placed]] == amongRows) {
        columnPlace[longOnes[placed++]] = next++;
      }
    }
    return next;
  }

  /** Whether the band is narrow enough to be stored. */
  public boolean fits() {
    return Skyline.size(first) <= MOST_ENTRIES;
  }

  /** False if the deadline came first. */
  public boolean factor(double[] newDiagonal, Deadline deadline) {
    if (diagonal.length == 0) {
      matrix = new Skyline(first);
    }
    diagonal = newDiagonal;
    stiffened = diagonal.clone();
    for (int i = 0; i < rows.length; i++) {
      if (rowPlace[i] == NONE) {
        int k = sharedEntry(rows[i]);
        double a = rows[i].value()[k];
        stiffened[rows[i].index()[k]] += a * a / compliance(rows[i]);
      }
    }
    return assemble(deadline) && matrix.factor(deadline);
  }

  private int sharedEntry(SparseRow softLimit) {
    int k = 0;
    while (length[softLimit.index()[k]] == 1) {
      k++;
    }
    return k;
  }

  /** The sum of a² / D over a soft limit's own variables. */
  private double compliance(SparseRow softLimit) {
    double sum = 0;
    for (int k = 0; k < softLimit.index().length; k++) {
      int j = softLimit.index()[k];
      sum += length[j] == 1 ? softLimit.value()[k] * softLimit.value()[k] / diagonal[j] : 0;
    }
    return sum;
  }

  /** Goes through the rows once, and keeps a column's entries only until its last row. */
  private boolean assemble(Deadline deadline) {
    matrix.clear();
    @Nullable SparseRow[] open = new SparseRow[length.length];
    int[] filled = new int[length.length];
    for (int i = 0; i < rows.length; i++) {
      int place = rowPlace[i];
      for (int k = 0; place != NONE && k < rows[i].index().length; k++) {
        int j = rows[i].index()[k];
        double a = rows[i].value()[k];
        if (columnPlace[j] != NONE) {
          matrix.add(columnPlace[j], place, a);
          continue;
        }
        SparseRow column = open[j];
        column = column == null ? new SparseRow(new int[length[j]], new double[length[j]]) : column;
        column.index()[filled[j]] = place;
        column.value()[filled[j]++] = a;
        matrix.add(place, column, filled[j], a / stiffened[j]);
        open[j] = lastPlace[j] == place ? null : column;
      }
      if (i % Skyline.ROWS_PER_LOOK == 0 && deadline.passed()) {
        return false;
      }
    }
    for (int j = 0; j < length.length; j++) {
      if (columnPlace[j] != NONE) {
        matrix.add(columnPlace[j], columnPlace[j], -stiffened[j]);
      }
    }
    return true;
  }

  /** A second pass solves for what rounding has left of the first. */
  public Change solve(double[] f, double[] g) {
    Change change = solveInPlace(f.clone(), g.clone());
    double[] restOfF = f.clone();
    double[] restOfG = g.clone();
    for (int j = 0; j < f.length; j++) {
      restOfF[j] += diagonal[j] * change.dx()[j];
    }
    for (int i = 0; i < rows.length; i++) {
      rows[i].addTo(restOfF, -change.dy()[i]);
      restOfG[i] -= rows[i].dot(change.dx());
    }
    Change rest = solveInPlace(restOfF, restOfG);
    Vectors.addTo(change.dx(), rest.dx(), 1);
    Vectors.addTo(change.dy(), rest.dy(), 1);
    return change;
  }

  /** Turns f into dx and g into dy. */
  private Change solveInPlace(double[] f, double[] g) {
    for (int i = 0; i < rows.length; i++) {
      if (rowPlace[i] == NONE) {
        eliminate(i, f, g);
      }
    }
    double[] side = new double[first.length];
    for (int j = 0; j < f.length; j++) {
      if (columnPlace[j] != NONE) {
        side[columnPlace[j]] = f[j];
      }
      f[j] = columnPlace[j] == NONE ? -f[j] / stiffened[j] : 0;
    }
    for (int i = 0; i < rows.length; i++) {
      if (rowPlace[i] != NONE) {
        side[rowPlace[i]] = g[i] - rows[i].dot(f);
      }
    }
    matrix.solve(side);
    double[] priced = new double[f.length];
    for (int i = 0; i < rows.length; i++) {
      if (rowPlace[i] != NONE) {
        g[i] = side[rowPlace[i]];
        rows[i].addTo(priced, g[i]);
      }
    }
    for (int j = 0; j < f.length; j++) {
      f[j] = columnPlace[j] == NONE ? f[j] + priced[j] / stiffened[j] : side[columnPlace[j]];
    }
    for (int i = 0; i < rows.length; i++) {
      if (rowPlace[i] == NONE) {
        substitute(i, f, g);
      }
    }
    return new Change(f, g);
  }

  /** Takes a soft limit and its own variables out of the right-hand sides. */
  private void eliminate(int i, double[] f, double[] g) {
    SparseRow row = rows[i];
    int shared = sharedEntry(row);
    for (int k = 0; k < row.index().length; k++) {
      g[i] += k == shared ? 0 : row.value()[k] * f[row.index()[k]] / diagonal[row.index()[k]];
    }
    f[row.index()[shared]] -= row.value()[shared] * g[i] / compliance(row);
  }

  /** Completes a soft limit's dual and its own variables from the shared one. */
  private void substitute(int i, double[] dx, double[] dy) {
    SparseRow row = rows[i];
    int shared = sharedEntry(row);
    dy[i] = (dy[i] - row.value()[shared] * dx[row.index()[shared]]) / compliance(row);
    for (int k = 0; k < row.index().length; k++) {
      dx[row.index()[k]] += k == shared ? 0 : row.value()[k] * dy[i] / diagonal[row.index()[k]];
    }
  }
}
