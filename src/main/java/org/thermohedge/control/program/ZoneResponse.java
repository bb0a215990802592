package org.thermohedge.control.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.lp.Vectors;
import org.thermohedge.lp.sparse.SparseRow;

/**
 * What the moves do to the zones, over the stages of a plan: the steps of its horizon, then the
 * blocks of its tail. Row s · zones + z is zone z at the end of stage s, and column s · inputs + i
 * is input i during stage s.
 *
 * <p>That matrix grows with the square of the zones, so products with it are simulated, forwards or
 * through the adjoint, and a row is stored only as far as it is asked for. One thread uses it.
 */
public final class ZoneResponse {
  /** An entry this small beside the largest of its row is rounding. */
  private static final double ROUNDING = 1e-13;

  /** An input with this share of the strongest one's effect on a row is never left out of it. */
  private static final double STRONG = 0.5;

  /** From so many zones on, the master is quicker without the weak entries. */
  private static final int MANY_ZONES = 8;

  /** The most that a row may then lose. */
  private static final double WEAK_SHARE = 0.5;

  /** A stage's [Φ Γu], by column and by row. */
  private record Transition(double[][] columns, double[][] rows) {
    static Transition of(ThermalModel model) {
      double[][] columns = transitionColumns(model);
      double[][] rows = new double[model.states().size()][];
      Arrays.setAll(rows, i -> Vectors.column(columns, i));
      return new Transition(columns, rows);
    }
  }

  private final int horizon;
  private final int states;
  private final int inputs;
  private final int[] zoneStates;
  private final List<Transition> stages = new ArrayList<>();

  /** The horizon's last rows. The earlier ones are their ends, since the model does not change. */
  private final double[][] lastRows;

  /** For each input, 1 over its largest effect on any zone, which takes out its unit. */
  private final double[] weights;

  // By row, as far as they have been asked for.
  private final SparseRow[] wholeRows;
  private final SparseRow[] strongRows;
  private final double[] weakShares;

  /** Over a horizon, and then a stage of each of these models. */
  public ZoneResponse(ThermalModel model, int horizon, List<ThermalModel> blocks) {
    this.horizon = horizon;
    states = model.states().size();
    inputs = model.inputs().size();
    zoneStates = model.zones().stream().mapToInt(model.states()::indexOf).toArray();
    stages.addAll(Collections.nCopies(horizon, Transition.of(model)));
    blocks.forEach(block -> stages.add(Transition.of(block)));
    wholeRows = new SparseRow[rows()];
    strongRows = new SparseRow[rows()];
    weakShares = new double[rows()];
    lastRows = new double[zoneStates.length][];
    Arrays.setAll(lastRows, zone -> byAdjoint((horizon - 1) * zoneStates.length + zone));
    weights = new double[inputs];
    for (double[] row : lastRows) {
      double[] effects = effects(Arrays.copyOf(row, horizon * inputs), Vectors.filled(inputs, 1));
      Arrays.setAll(weights, i -> Math.max(weights[i], effects[i]));
    }
    Arrays.setAll(weights, i -> weights[i] > 0 ? 1 / weights[i] : 1);
  }

  /** The columns of [Φ Γu]. */
  static double[][] transitionColumns(ThermalModel model) {
    int states = model.states().size();
    double[][] columns = new double[states + model.inputs().size()][];
    for (int j = 0; j < columns.length; j++) {
      double[] unit = new double[columns.length];
      unit[j] = 1;
      columns[j] =
          model.respond(Arrays.copyOf(unit, states), Arrays.copyOfRange(unit, states, unit.length));
    }
    return columns;
  }

  private int rows() {
    return stages.size() * zoneStates.length;
  }

  private int columns() {
    return stages.size() * inputs;
  }

  boolean hasWeakEntries() {
    return zoneStates.length >= MANY_ZONES;
  }

  double[] times(double[] moves) {
    double[] zones = new double[rows()];
    double[] before = new double[states + inputs];
    double[] state = new double[states];
    for (int stage = 0; stage < stages.size(); stage++) {
      System.arraycopy(state, 0, before, 0, states);
      System.arraycopy(moves, stage * inputs, before, states, inputs);
      combine(stages.get(stage).columns(), before, state);
      for (int zone = 0; zone < zoneStates.length; zone++) {
        zones[stage * zoneStates.length + zone] = state[zoneStates[zone]];
      }
    }
    return zones;
  }

  double[] transposeTimes(double[] byRow) {
    double[] byColumn = new double[columns()];
    double[] adjoint = new double[states];
    double[] before = new double[states + inputs];
    for (int stage = stages.size() - 1; stage >= 0; stage--) {
      for (int zone = 0; zone < zoneStates.length; zone++) {
        adjoint[zoneStates[zone]] += byRow[stage * zoneStates.length + zone];
      }
      combine(stages.get(stage).rows(), adjoint, before);
      System.arraycopy(before, 0, adjoint, 0, states);
      System.arraycopy(before, states, byColumn, stage * inputs, inputs);
    }
    return byColumn;
  }

  /** The sum of each vector times its factor. The vectors are short, so a pass adds four. */
  private static void combine(double[][] vectors, double[] factors, double[] sum) {
    Arrays.fill(sum, 0);
    int[] at = new int[4];
    int count = 0;
    for (int k = 0; k < vectors.length; k++) {
      if (factors[k] != 0) {
        at[count++] = k;
      }
      if (count == at.length) {
        addFour(sum, vectors, factors, at);
        count = 0;
      }
    }
    for (int k = 0; k < count; k++) {
      Vectors.addTo(sum, vectors[at[k]], factors[at[k]]);
    }
  }

  private static void addFour(double[] sum, double[][] vectors, double[] factors, int[] at) {
    double[] first = vectors[at[0]];
    double[] second = vectors[at[1]];
    double[] third = vectors[at[2]];
    double[] fourth = vectors[at[3]];
    double ofFirst = factors[at[0]];
    double ofSecond = factors[at[1]];
    double ofThird = factors[at[2]];
    double ofFourth = factors[at[3]];
    for (int j = 0; j < sum.length; j++) {
      sum[j] =
          sum[j]
              + ofFirst * first[j]
              + ofSecond * second[j]
              + ofThird * third[j]
              + ofFourth * fourth[j];
    }
  }

  SparseRow row(int row) {
    if (wholeRows[row] == null) {
      double[] dense = dense(row);
      drop(dense, 0);
      wholeRows[row] = SparseRow.of(dense);
    }
    return wholeRows[row];
  }

  SparseRow strongEntries(int row) {
    if (!hasWeakEntries()) {
      return row(row);
    }
    if (strongRows[row] == null) {
      double[] dense = dense(row);
      weakShares[row] = drop(dense, WEAK_SHARE);
      strongRows[row] = SparseRow.of(dense);
    }
    return strongRows[row];
  }

  double weakShare(int row) {
    strongEntries(row);
    return weakShares[row];
  }

  private double[] dense(int row) {
    int later = horizon - 1 - row / zoneStates.length;
    return later >= 0
        ? Arrays.copyOfRange(lastRows[row % zoneStates.length], later * inputs, horizon * inputs)
        : byAdjoint(row);
  }

  private double[] byAdjoint(int row) {
    double[] unit = new double[rows()];
    unit[row] = 1;
    return transposeTimes(unit);
  }

  /** An input's entries over the horizon go or stay together, and those of each block alone. */
  private int group(int column) {
    return Math.max(0, column / inputs - horizon + 1) * inputs + column % inputs;
  }

  /** The weighted sum of the magnitudes in each group. */
  private double[] effects(double[] row, double[] inputWeights) {
    double[] effects = new double[(stages.size() - horizon + 1) * inputs];
    for (int column = 0; column < row.length; column++) {
      effects[group(column)] += Math.abs(row[column]) * inputWeights[column % inputs];
    }
    return effects;
  }

  /**
   * Zeroes the weakest entries, up to this share of the row, and returns the share that they were.
   */
  private double drop(double[] row, double share) {
    double[] effects = effects(row, weights);
    double[] byInput = new double[inputs];
    for (int group = 0; group < effects.length; group++) {
      byInput[group % inputs] += effects[group];
    }
    double strong = STRONG * Vectors.largest(byInput);
    double[] weak = new double[effects.length];
    double allowed = 0;
    for (int group = 0; group < effects.length; group++) {
      weak[group] = byInput[group % inputs] < strong ? effects[group] : 0;
      allowed += share * effects[group];
    }
    double[] sorted = weak.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (; count < sorted.length && sorted[count] <= allowed; count++) {
      allowed -= sorted[count];
    }
    double firstKept = count < sorted.length ? sorted[count] : Double.POSITIVE_INFINITY;
    double all = 0;
    double dropped = 0;
    for (int column = 0; column < row.length; column++) {
      double effect = weak[group(column)];
      double size = Math.abs(row[column]) * weights[column % inputs];
      all += size;
      if ((effect > 0 && effect < firstKept) || size <= ROUNDING * strong / horizon) {
        dropped += size;
        row[column] = 0;
      }
    }
    return all > 0 ? dropped / all : 0;
  }
}
