package org.thermohedge.control.program;

import java.util.Arrays;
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

  /** So many leading columns are the variables of the same numbers. */
  private final int plain;

  private PlanResponse(ZoneResponse zones, SparseRow[] columns, int variables) {
    this.zones = zones;
    this.columns = columns;
    this.variables = variables;
    int count = 0;
    while (count < columns.length
        && columns[count].index().length == 1
        && columns[count].index()[0] == count
        && columns[count].value()[0] == 1) {
      count++;
    }
    plain = count;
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
    System.arraycopy(x, 0, moves, 0, plain);
    for (int column = plain; column < moves.length; column++) {
      moves[column] = columns[column].dot(x);
    }
    return zones.times(moves);
  }

  @Override
  public double[] transposeTimes(double[] y) {
    double[] byColumn = zones.transposeTimes(y);
    double[] byVariable = new double[variables];
    System.arraycopy(byColumn, 0, byVariable, 0, plain);
    for (int column = plain; column < byColumn.length; column++) {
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

  /** The row's columns must rise. */
  private SparseRow byVariable(SparseRow byColumn) {
    int same = byColumn.index().length;
    int size = same;
    while (same > 0 && byColumn.index()[same - 1] >= plain) {
      size += columns[byColumn.index()[--same]].index().length - 1;
    }
    if (same == byColumn.index().length) {
      return byColumn;
    }
    int[] index = Arrays.copyOf(byColumn.index(), size);
    double[] value = Arrays.copyOf(byColumn.value(), size);
    for (int k = same, next = same; next < size; k++) {
      SparseRow column = columns[byColumn.index()[k]];
      for (int part = 0; part < column.index().length; part++) {
        index[next] = column.index()[part];
        value[next++] = column.value()[part] * byColumn.value()[k];
      }
    }
    return new SparseRow(index, value);
  }
}
