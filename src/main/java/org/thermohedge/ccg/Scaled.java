package org.thermohedge.ccg;

import java.util.Arrays;
import org.thermohedge.lp.Vectors;

/**
 * A problem restated so that the solvers' absolute tolerances mean the same in every row. All
 * factors are powers of two, so nothing is rounded, and x and v keep their units.
 *
 * @param costUnit what a cost of 1 in the restated problem is in the original
 */
public record Scaled(TwoStageProblem problem, double costUnit) {
  /** In a row of A, entries this much smaller than the largest have no say in the scale. */
  private static final double NEGLIGIBLE = 1e-8;

  /** For the min-cut search: a band's rows are all in one unit already. */
  public static Scaled firstStageOf(TwoStageProblem problem) {
    return of(problem, problem.recourse(), 1);
  }

  public static Scaled of(TwoStageProblem problem) {
    LinearRecourse rows = withUnitRows(problem.recourse().linear());
    int n = rows.b().length;
    double[] unit = new double[n];
    Arrays.setAll(unit, j -> Vectors.unit(Vectors.largest(Vectors.column(rows.w(), j))));
    double[] b = divided(rows.b(), unit);
    double[] sizes = Arrays.stream(b).map(Math::abs).filter(size -> size > 0).sorted().toArray();
    double costUnit =
        Vectors.unit(
            sizes.length > 0
                ? sizes[(sizes.length - 1) / 2]
                : Vectors.largest(problem.firstStage().c()));
    double[] inverse = divided(Vectors.filled(n, 1), unit);
    LinearRecourse recourse =
        new LinearRecourse(
            Vectors.scaled(b, 1 / costUnit),
            rows.t(),
            Arrays.stream(rows.w()).map(row -> divided(row, unit)).toArray(double[][]::new),
            rows.m(),
            rows.h(),
            divided(rows.lower(), inverse),
            divided(rows.upper(), inverse));
    return of(problem, recourse, costUnit);
  }

  private static Scaled of(TwoStageProblem problem, Recourse recourse, double costUnit) {
    FirstStage first = problem.firstStage();
    double[] unit = Arrays.stream(first.a()).mapToDouble(Scaled::middleUnit).toArray();
    FirstStage scaled =
        new FirstStage(
            Vectors.scaled(first.c(), 1 / costUnit),
            divided(first.a(), unit),
            divided(first.q(), unit),
            first.lower(),
            first.upper(),
            first.integer());
    return new Scaled(
        new TwoStageProblem(scaled, recourse, problem.uncertainty(), problem.objective()),
        costUnit);
  }

  /** Midway between the entries, so that in {@code x <= 1e6 * binary} neither drowns. */
  private static double middleUnit(double[] row) {
    double most = Vectors.largest(row);
    double least =
        Arrays.stream(row).map(Math::abs).filter(size -> size > NEGLIGIBLE * most).min().orElse(0);
    return Vectors.unit(Math.sqrt(least * most));
  }

  private static LinearRecourse withUnitRows(LinearRecourse given) {
    double[] unit = new double[given.h().length];
    for (int i = 0; i < unit.length; i++) {
      double inY = Vectors.largest(given.w()[i]);
      double inV = Vectors.largest(given.m()[i]);
      unit[i] =
          inY > 0 ? Vectors.unit(inY) : inV > 0 ? Vectors.unit(inV) : middleUnit(given.t()[i]);
    }
    return new LinearRecourse(
        given.b(),
        divided(given.t(), unit),
        divided(given.w(), unit),
        divided(given.m(), unit),
        divided(given.h(), unit),
        given.lower(),
        given.upper());
  }

  private static double[] divided(double[] vector, double[] unit) {
    double[] result = new double[vector.length];
    Arrays.setAll(result, i -> vector[i] / unit[i]);
    return result;
  }

  private static double[][] divided(double[][] rows, double[] unit) {
    double[][] result = new double[rows.length][];
    Arrays.setAll(result, i -> Vectors.scaled(rows[i], 1 / unit[i]));
    return result;
  }
}
