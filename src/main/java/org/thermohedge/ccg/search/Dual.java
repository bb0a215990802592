package org.thermohedge.ccg.search;

import java.util.Arrays;
import org.thermohedge.ccg.LinearRecourse;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Solvers;
import org.thermohedge.lp.Vectors;

/**
 * The dual of the recourse, as a program that minimises the negative of
 *
 * <pre>
 * pi . (T x + M v - h) + alpha . lower - beta . upper,   W' pi - alpha + beta + weight * b = 0.
 * </pre>
 *
 * The prices pi are its first variables; alpha and beta exist where y has such a bound.
 */
final class Dual implements AutoCloseable {
  /** What the weight on the recourse's cost is, and whether prices are capped at 1. */
  enum Pricing {
    /** The ordinary dual, whose optimum is Q. */
    COST(1, 1, Double.POSITIVE_INFINITY),
    /** The least total violation of the rows. */
    VIOLATION(0, 0, 1),
    /** The least total violation of the rows and of {@code b . y <= theta}, which costs weight. */
    EXCESS(0, 1, 1);

    final double leastWeight;
    private final double mostWeight;
    private final double mostPrice;

    Pricing(double leastWeight, double mostWeight, double mostPrice) {
      this.leastWeight = leastWeight;
      this.mostWeight = mostWeight;
      this.mostPrice = mostPrice;
    }
  }

  final LinearRecourse recourse;
  final Pricing pricing;
  final LinearProgram program;
  final int weight;

  Dual(LinearRecourse recourse, Pricing pricing, Solvers solvers) {
    this.recourse = recourse;
    this.pricing = pricing;
    program = new LinearProgram(solvers);
    int rows = recourse.h().length;
    program.addVariables(new double[rows], Vectors.filled(rows, pricing.mostPrice));
    weight = program.addVariable(pricing.leastWeight, pricing.mostWeight, 0);
    for (int j = 0; j < recourse.b().length; j++) {
      addColumnOfY(j);
    }
  }

  /** A multiplier that costs nothing, on a bound of 0, is left as the row's own slack. */
  private void addColumnOfY(int j) {
    double lower = recourse.lower()[j];
    double upper = recourse.upper()[j];
    LinearRow row =
        program
            .addRow(
                upper == 0 ? Double.NEGATIVE_INFINITY : 0,
                lower == 0 ? Double.POSITIVE_INFINITY : 0)
            .add(0, Vectors.column(recourse.w(), j), 1)
            .add(weight, recourse.b()[j]);
    if (lower != 0 && Double.isFinite(lower)) {
      row.add(program.addVariable(0, Double.POSITIVE_INFINITY, -lower), -1);
    }
    if (upper != 0 && Double.isFinite(upper)) {
      row.add(program.addVariable(0, Double.POSITIVE_INFINITY, upper), 1);
    }
  }

  /** Sets the objective to that at v, with every row loosened by so much. */
  void aimAt(double[] x, double[] v, double loosening) {
    for (int i = 0; i < recourse.h().length; i++) {
      double used = Vectors.dot(recourse.t()[i], x) + Vectors.dot(recourse.m()[i], v);
      program.setCost(i, recourse.h()[i] + loosening - used);
    }
  }

  LpResult solveAt(double[] x, double[] v, double loosening, Deadline deadline) {
    aimAt(x, v, loosening);
    return program.solve(deadline);
  }

  /** {@code M' pi}: how the objective of these duals rises with v. */
  double[] slope(double[] values, int dimension) {
    double[] slope = new double[dimension];
    Arrays.setAll(slope, j -> Vectors.dot(Vectors.column(recourse.m(), j), values));
    return slope;
  }

  @Override
  public void close() {
    program.close();
  }
}
