package org.thermohedge.lp;

import org.thermohedge.lp.LpMethod.Claim;

/** A copy of a program that is divided by its {@link Magnitudes}. */
final class Rescaled {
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
    for (int i = 0; i < pricePerUnit.length; i++) {
      LinearRow row = program.rows.get(i);
      double unit = sizes.ofRow(i);
      pricePerUnit[i] = costUnit / unit;
      LinearRow scaled = copy.addRow(row.lower / unit, row.upper / unit);
      for (int k = 0; k < row.size; k++) {
        int j = row.variables[k];
        scaled.add(j, Vectors.unlessNegligible(row.factors[k] * columnUnits[j] / unit));
      }
    }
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
