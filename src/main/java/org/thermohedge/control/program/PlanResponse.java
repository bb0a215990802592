package org.thermohedge.control.program;

import org.thermohedge.ccg.Response;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * A {@link ZoneResponse} in a plan's variables. Each of its columns is one move of the horizon, or
 * the mean of the moves in the parts of a block.
 */
public final class PlanResponse implements Response {
  private final ZoneResponse zones;

  /** For each column, its variables and their shares. */
  private final SparseRow[] columns;

  private final int variables;

  private PlanResponse(ZoneResponse zones, SparseRow[] columns, int variables) {
    this.zones = zones;
    this.columns = columns;
    this.variables = variables;
  }

  /**
   * The response to the variables from {@code from} to {@code to - 1}, which are numbered from 0.
   */
  public static PlanResponse of(ZoneResponse zones, SparseRow[] columns, int from, int to) {
    SparseRow[] own = new SparseRow[columns.length];
    for (int column = 0; column < own.length; column++) {
      int[] index = columns[column].index().clone();
      boolean within = index[0] >= from && index[0] < to;
      for (int k = 0; k < index.length; k++) {
        index[k] -= from;
      }
      own[column] = within ? new SparseRow(index, columns[column].value()) : SparseRow.EMPTY;
    }
    return new PlanResponse(zones, own, to - from);
  }

  @Override
  public double[] times(double[] x) {
    double[] moves = new double[columns.length];
    for (int column = 0; column < moves.length; column++) {
      moves[column] = columns[column].dot(x);
    }
    return zones.times(moves);
  }

  @Override
  public double[] transposeTimes(double[] y) {
    double[] byColumn = zones.transposeTimes(y);
    double[] byVariable = new double[variables];
    for (int column = 0; column < byColumn.length; column++) {
      columns[column].addTo(byVariable, byColumn[column]);
    }
    return byVariable;
  }

  @Override
  public SparseRow row(int i) {
    return byVariable(zones.row(i));
  }

  @Override
  public boolean hasWeakEntries() {
    return zones.hasWeakEntries();
  }

  @Override
  public SparseRow strongEntries(int i) {
    return byVariable(zones.strongEntries(i));
  }

  @Override
  public double weakShare(int i) {
    return zones.weakShare(i);
  }

  private SparseRow byVariable(SparseRow byColumn) {
    int size = 0;
    for (int column : byColumn.index()) {
      size += columns[column].index().length;
    }
    int[] index = new int[size];
    double[] value = new double[size];
    for (int k = 0, next = 0; next < size; k++) {
      SparseRow column = columns[byColumn.index()[k]];
      for (int part = 0; part < column.index().length; part++) {
        index[next] = column.index()[part];
        value[next++] = column.value()[part] * byColumn.value()[k];
      }
    }
    return new SparseRow(index, value);
  }
}
