package org.thermohedge.lp.sparse;

import java.util.Arrays;
import org.thermohedge.lp.Vectors;

/**
 * A row of a matrix without its zeros. No index occurs twice, and the arrays are never changed.
 *
 * @hidden
 */
public record SparseRow(int[] index, double[] value) {
  public static final SparseRow EMPTY = new SparseRow(new int[0], new double[0]);

  public static SparseRow of(double[] dense) {
    int size = 0;
    for (double entry : dense) {
      size += entry == 0 ? 0 : 1;
    }
    SparseRow row = new SparseRow(new int[size], new double[size]);
    for (int j = 0, k = 0; k < size; j++) {
      if (dense[j] != 0) {
        row.index[k] = j;
        row.value[k++] = dense[j];
      }
    }
    return row;
  }

  public static SparseRow[] ofRows(double[][] dense) {
    SparseRow[] rows = new SparseRow[dense.length];
    Arrays.setAll(rows, i -> of(dense[i]));
    return rows;
  }

  /** The columns of a matrix with these rows. */
  public static SparseRow[] transpose(SparseRow[] rows, int width) {
    int[] sizes = new int[width];
    for (SparseRow row : rows) {
      for (int j : row.index) {
        sizes[j]++;
      }
    }
    SparseRow[] columns = new SparseRow[width];
    for (int j = 0; j < width; j++) {
      columns[j] = new SparseRow(new int[sizes[j]], new double[sizes[j]]);
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      for (int k = 0; k < rows[i].index.length; k++) {
        int j = rows[i].index[k];
        columns[j].index[--sizes[j]] = i;
        columns[j].value[sizes[j]] = rows[i].value[k];
      }
    }
    return columns;
  }

  public double dot(double[] dense) {
    double sum = 0;
    for (int k = 0; k < index.length; k++) {
      sum += value[k] * dense[index[k]];
    }
    return sum;
  }

  /** Adds a multiple of this row to a dense one. */
  public void addTo(double[] dense, double factor) {
    for (int k = 0; k < index.length; k++) {
      dense[index[k]] += factor * value[k];
    }
  }

  public double[] dense(int width) {
    double[] dense = new double[width];
    addTo(dense, 1);
    return dense;
  }

  /** Each entry times the row's factor and its column's; 0 where that leaves it negligible. */
  public SparseRow scaled(double factor, double[] columnFactors) {
    double[] scaled = new double[value.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = Vectors.unlessNegligible(value[k] * factor * columnFactors[index[k]]);
    }
    return new SparseRow(index, scaled);
  }
}
