package org.thermohedge.lp.sparse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Solves {@code A'dy - D dx = f} and {@code A dx = g} for a positive diagonal D, where the rows of
 * A come in the order of time.
 *
 * <p>A column whose rows lie close together is eliminated, which leaves the narrow band A D⁻¹ Aᵀ. A
 * long one, such as a month's peak, would fill it, and so stays an unknown, after its last row.
 *
 * @hidden
 */
public final class NewtonSystem {
  private static final int LONG_SPAN = 400;

  /** A third of the heap, as far as one array goes. */
  private static final long MOST_ENTRIES =
      Math.min(1L << 30, Runtime.getRuntime().maxMemory() / (3 * Double.BYTES));

  private static final int REFINEMENTS = 1;

  /**
   * The change of the variables and of the rows' prices.
   *
   * @hidden
   */
  public record Change(double[] dx, double[] dy) {}

  private final SparseVectors columns;
  private final int[] rowPlace;

  /** −1 for an eliminated column. */
  private final int[] columnPlace;

  private final int[] first;
  private Skyline matrix = new Skyline(new int[0]);
  private double[] diagonal = new double[0];

  /** For the columns of A, each with its rows in rising order. */
  public NewtonSystem(SparseVectors columns, int rows) {
    this.columns = columns;
    int[] longOnes =
        IntStream.range(0, columns.count)
            .filter(j -> columns.start[j] < columns.start[j + 1])
            .filter(j -> lastRow(j) - columns.index[columns.start[j]] > LONG_SPAN)
            .boxed()
            .sorted(Comparator.comparingInt(this::lastRow))
            .mapToInt(j -> j)
            .toArray();
    rowPlace = new int[rows];
    columnPlace = new int[columns.count];
    Arrays.fill(columnPlace, -1);
    int placed = 0;
    for (int i = 0; i < rows; i++) {
      rowPlace[i] = i + placed;
      while (placed < longOnes.length && lastRow(longOnes[placed]) == i) {
        columnPlace[longOnes[placed]] = i + 1 + placed;
        placed++;
      }
    }
    first = IntStream.range(0, rows + placed).toArray();
    for (int j = 0; j < columns.count; j++) {
      for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
        int reaching = columnPlace[j] < 0 ? place(e) : columnPlace[j];
        first[reaching] = Math.min(first[reaching], place(columns.start[j]));
      }
    }
  }

  private int lastRow(int column) {
    return columns.index[columns.start[column + 1] - 1];
  }

  private int place(int entry) {
    return rowPlace[columns.index[entry]];
  }

  /** Whether the band is narrow enough to be stored. */
  public boolean fits() {
    return Skyline.size(first) <= MOST_ENTRIES;
  }

  public void factor(double[] newDiagonal) {
    if (diagonal.length == 0) {
      matrix = new Skyline(first);
    }
    diagonal = newDiagonal;
    matrix.clear();

    for (int j = 0; j < columns.count; j++) {
      int own = columnPlace[j];
      for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
        if (own >= 0) {
          matrix.add(own, place(e), columns.entry[e]);
          continue;
        }
        double weighted = columns.entry[e] / diagonal[j];
        for (int earlier = columns.start[j]; earlier <= e; earlier++) {
          matrix.add(place(e), place(earlier), weighted * columns.entry[earlier]);
        }
      }
      if (own >= 0) {
        matrix.add(own, own, -diagonal[j]);
      }
    }
    matrix.factor();
  }

  /** Each pass solves for what rounding has left of the one before. */
  public Change solve(double[] f, double[] g) {
    double[] dx = new double[f.length];
    double[] dy = new double[g.length];
    for (int pass = 0; pass <= REFINEMENTS; pass++) {
      double[] side = new double[first.length];
      double[] left = g.clone();
      for (int j = 0; j < dx.length; j++) {
        double unmet = f[j] + diagonal[j] * dx[j] - columns.dot(j, dy);
        if (columnPlace[j] < 0) {
          dx[j] -= unmet / diagonal[j];
        } else {
          side[columnPlace[j]] = unmet;
        }
        columns.addTo(left, j, -dx[j]);
      }
      for (int i = 0; i < dy.length; i++) {
        side[rowPlace[i]] = left[i];
      }
      matrix.solve(side);
      for (int i = 0; i < dy.length; i++) {
        left[i] = side[rowPlace[i]];
        dy[i] += left[i];
      }
      for (int j = 0; j < dx.length; j++) {
        dx[j] += columnPlace[j] < 0 ? columns.dot(j, left) / diagonal[j] : side[columnPlace[j]];
      }
    }
    return new Change(dx, dy);
  }
}
