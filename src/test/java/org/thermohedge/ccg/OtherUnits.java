package org.thermohedge.ccg;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Polytope;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/** The same problem with each real variable, each row and the cost in a unit from 1e-6 to 1e6. */
final class OtherUnits {
  final TwoStageProblem problem;

  /** What the optimum is multiplied by. */
  final double cost;

  private final Random random;
  private final double[] x;
  private final double[] v;

  OtherUnits(TwoStageProblem given, Random random) {
    this.random = random;
    cost = factors(1)[0];
    FirstStage first = given.firstStage();
    x = factors(first.c().length);
    Arrays.stream(first.integer()).forEach(j -> x[j] = 1);
    Objective objective = given.objective();
    Union union = given.uncertainty();
    // Unlike units within v would make the Wasserstein distance another one.
    boolean apart = objective instanceof Objective.Robust || objective instanceof Objective.Kl;
    double[] block = factors(apart ? union.subsets().get(0).dimension() : 1);
    v = new double[union.dimension()];
    Arrays.setAll(v, j -> block[j % block.length]);
    double[] rows = factors(first.q().length);
    problem =
        new TwoStageProblem(
            new FirstStage(
                over(Vectors.scaled(first.c(), cost), x),
                matrix(first.a(), rows, x),
                Vectors.times(first.q(), rows),
                Vectors.times(first.lower(), x),
                Vectors.times(first.upper(), x),
                first.integer()),
            given.recourse() instanceof BandRecourse band
                ? band(band)
                : linear(given.recourse().linear()),
            new Union(union.subsets().stream().map(this::subset).toList(), union.stages()),
            objective(objective));
  }

  private Recourse band(BandRecourse band) {
    double[] rows = factors(band.free().length);
    return new BandRecourse(
        Vectors.times(band.free(), rows),
        matrix(band.h(), rows, x),
        matrix(band.g(), rows, v),
        Vectors.times(band.min(), rows),
        Vectors.times(band.max(), rows),
        over(Vectors.scaled(band.penalty(), cost), rows));
  }

  private Recourse linear(LinearRecourse linear) {
    double[] rows = factors(linear.h().length);
    double[] y = factors(linear.b().length);
    return new LinearRecourse(
        over(Vectors.scaled(linear.b(), cost), y),
        matrix(linear.t(), rows, x),
        matrix(linear.w(), rows, y),
        matrix(linear.m(), rows, v),
        Vectors.times(linear.h(), rows),
        Vectors.times(linear.lower(), y),
        Vectors.times(linear.upper(), y));
  }

  private Polytope subset(Polytope subset) {
    int n = subset.dimension();
    double[][] planes = new double[2 * n + subset.cuts()][n];
    double[] limits = new double[planes.length];
    for (int j = 0; j < n; j++) {
      planes[j][j] = 1;
      limits[j] = subset.upper(j);
      planes[n + j][j] = -1;
      limits[n + j] = -subset.lower(j);
    }
    for (int i = 0; i < subset.cuts(); i++) {
      planes[2 * n + i] = subset.cut(i);
      limits[2 * n + i] = subset.cutLimit(i);
    }
    double[] rows = factors(planes.length);
    return new Polytope(matrix(planes, rows, v), Vectors.times(limits, rows));
  }

  private Objective objective(Objective objective) {
    if (objective instanceof Objective.Wasserstein exact) {
      return new Objective.Wasserstein(samples(exact.samples()), exact.radius() * v[0]);
    }
    if (objective instanceof Objective.WassersteinEnvelope envelope) {
      return new Objective.WassersteinEnvelope(
          samples(envelope.samples()), envelope.radius() * v[0]);
    }
    return objective;
  }

  private Samples samples(Samples samples) {
    List<double[]> points = Arrays.stream(samples.points()).map(p -> Vectors.times(p, v)).toList();
    return new Samples(points.toArray(double[][]::new), samples.weights());
  }

  private double[] factors(int count) {
    return random.doubles(count, -6, 6).map(exponent -> Math.pow(10, exponent)).toArray();
  }

  private static double[][] matrix(double[][] matrix, double[] rows, double[] columns) {
    double[][] scaled = new double[matrix.length][];
    Arrays.setAll(scaled, i -> over(Vectors.scaled(matrix[i], rows[i]), columns));
    return scaled;
  }

  private static double[] over(double[] values, double[] factors) {
    double[] result = new double[values.length];
    Arrays.setAll(result, j -> values[j] / factors[j]);
    return result;
  }
}
