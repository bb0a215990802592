package org.thermohedge.ccg;

import org.thermohedge.lp.sparse.SparseRow;

/** A response that was given entry by entry. None of them is known to be weak. */
record StoredResponse(SparseRow[] rows, int width) implements Response {
  @Override
  public double[] times(double[] x) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      product[i] = rows[i].dot(x);
    }
    return product;
  }

  @Override
  public double[] transposeTimes(double[] y) {
    double[] product = new double[width];
    for (int i = 0; i < rows.length; i++) {
      rows[i].addTo(product, y[i]);
    }
    return product;
  }

  @Override
  public SparseRow row(int i) {
    return rows[i];
  }

  @Override
  public boolean hasWeakEntries() {
    return false;
  }

  @Override
  public SparseRow strongEntries(int i) {
    return rows[i];
  }

  @Override
  public double weakShare(int i) {
    return 0;
  }
}
