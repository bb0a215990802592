package org.thermohedge.ccg;

import org.thermohedge.lp.sparse.SparseRow;

/**
 * The matrix H of a band, which need not be stored. In a building, every move reaches every later
 * temperature of every zone, but most of them only weakly.
 *
 * @hidden
 */
public interface Response {
  /** H x. Entries of x past H's columns are ignored. */
  double[] times(double[] x);

  /** H' y. */
  double[] transposeTimes(double[] y);

  /**
   * A row without its weakest entries, which together make at most this share of it. At a share of
   * 0 it is exact.
   */
  SparseRow row(int i, double droppedShare);

  /** The share of each row that it pays to leave out of the master; 0 for a small matrix. */
  double weakShare();
}
