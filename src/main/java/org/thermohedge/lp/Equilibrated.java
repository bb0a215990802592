package org.thermohedge.lp;

import java.util.Arrays;

/**
 * A copy of a program with rows and columns scaled, by powers of two, so that each one's largest
 * and smallest entry are about equally far from 1. It is what is left to try when a solver fails.
 */
final class Equilibrated {
  private static final int PASSES = 4;

  final LinearProgram copy = new LinearProgram(Solver.OJALGO);
  private final double[] columnScale;

  Equilibrated(LinearProgram program) {
    columnScale = Vectors.filled(program.columns.size(), 1);
    for (int pass = 0; pass < PASSES; pass++) {
      balanceColumns(program);
    }
    for (int j = 0; j < columnScale.length; j++) {
      Column column = program.columns.get(j);
      double scale = columnScale[j];
      copy.addVariable(column.lower() / scale, column.upper() / scale, column.cost() * scale);
    }
    for (LinearRow row : program.rows) {
      double scale = rowScale(row);
      LinearRow scaled = copy.addRow(row.lower * scale, row.upper * scale);
      for (int k = 0; k < row.size; k++) {
        scaled.add(row.variables[k], row.factors[k] * scale * columnScale[row.variables[k]]);
      }
    }
  }

  /** The copy's values in the original's units. */
  double[] original(double[] values) {
    double[] original = new double[values.length];
    Arrays.setAll(original, j -> values[j] * columnScale[j]);
    return original;
  }

  private void balanceColumns(LinearProgram program) {
    double[] least = Vectors.filled(columnScale.length, Double.MAX_VALUE);
    double[] most = new double[columnScale.length];
    for (LinearRow row : program.rows) {
      double scale = rowScale(row);
      for (int k = 0; k < row.size; k++) {
        int j = row.variables[k];
        least[j] = Math.min(least[j], Math.abs(row.factors[k]) * scale);
        most[j] = Math.max(most[j], Math.abs(row.factors[k]) * scale);
      }
    }
    Arrays.setAll(columnScale, j -> 1 / Vectors.unit(Math.sqrt(least[j] * most[j])));
  }

  private double rowScale(LinearRow row) {
    double least = Double.MAX_VALUE;
    double most = 0;
    for (int k = 0; k < row.size; k++) {
      double size = Math.abs(row.factors[k]) * columnScale[row.variables[k]];
      least = Math.min(least, size);
      most = Math.max(most, size);
    }
    return 1 / Vectors.unit(Math.sqrt(least * most));
  }
}
