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

  SparseRow row(int i);

  /** Whether it pays to leave some entries out of the master. In a small matrix it does not. */
  boolean hasWeakEntries();

  /** A row without those entries. */
  SparseRow strongEntries(int i);

  /** The share of a row's magnitude that lies in those entries. */
  double weakShare(int i);
}
