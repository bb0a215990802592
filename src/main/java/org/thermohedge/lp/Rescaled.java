package org.thermohedge.lp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.thermohedge.lp.LpMethod.Claim;
import org.thermohedge.lp.sparse.SparseRow;
import org.thermohedge.lp.sparse.VectorKey;

/** A copy of a program that is divided by its {@link Magnitudes}. */
final class Rescaled {
  private static final int MOST_KNOWN_ROWS = 50_000;

  final LinearProgram copy;
  final double costUnit;
  private final double[] columnUnits;
  private final double[] pricePerUnit;

  Rescaled(LinearProgram program) {
    Magnitudes sizes = new Magnitudes(program);
    copy = new LinearProgram(program.solvers);
    columnUnits = new double[program.columns.size()];
    pricePerUnit = new double[program.rows.size()];
    costUnit = Vectors.unit(sizes.ofCosts(0, columnUnits.length));
    for (int j = 0; j < columnUnits.length; j++) {
      Column column = program.columns.get(j);
      double unit = sizes.ofVariable(j);
      columnUnits[j] = unit;
      copy.add(
          column
              .within(column.lower() / unit, column.upper() / unit)
              .costing(column.cost() * unit / costUnit));
    }
    Map<VectorKey, double[]> known = new HashMap<>();
    for (int i = 0; i < pricePerUnit.length; i++) {
      LinearRow row = program.rows.get(i);
      double unit = sizes.ofRow(i);
      pricePerUnit[i] = costUnit / unit;
      copy.addRow(row.lower / unit, row.upper / unit, scaled(row, unit, known));
    }
  }

  /** A model's rows recur at every step, so they share their arrays where they can. */
  private SparseRow scaled(LinearRow row, double unit, Map<VectorKey, double[]> known) {
    int[] index = new int[row.size];
    double[] value = new double[row.size];
    int size = 0;
    for (int k = 0; k < row.size; k++) {
      index[size] = row.variables[k];
      value[size] = Vectors.unlessNegligible(row.factors[k] * columnUnits[index[size]] / unit);
      size += value[size] == 0 ? 0 : 1;
    }
    double[] own = Arrays.copyOf(value, size);
    if (known.size() > MOST_KNOWN_ROWS) {
      known.clear();
    }
    return new SparseRow(
        size == row.variables.length ? row.variables : Arrays.copyOf(index, size),
        known.computeIfAbsent(new VectorKey(own), key -> own));
  }

  Claim original(Claim claim) {
    return new Claim(
        claim.state(),
        Vectors.times(claim.values(), columnUnits),
        Vectors.times(claim.prices(), pricePerUnit));
  }

  LpResult original(LpResult result) {
    return new LpResult(
        result.state(), costUnit * result.bound(), Vectors.times(result.values(), columnUnits));
  }
}
