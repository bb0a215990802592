package org.thermohedge.ccg;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.util.Combinations;
import org.thermohedge.lp.Vectors;

/**
 * The extensive form, with a recourse for every vertex, on a solver that the engine does not use.
 */
public final class BruteForce {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final RandomProblems problem;
  private final LinearRecourse recourse;
  private final MPSolver model;
  private final MPVariable[] x;

  private BruteForce(RandomProblems problem) {
    Loader.loadNativeLibraries();
    this.problem = problem;
    recourse = problem.recourse.linear();
    model = MPSolver.createSolver("CLP");
    FirstStage first = problem.first;
    x = new MPVariable[first.c().length];
    Arrays.setAll(x, j -> variable(first.lower()[j], first.upper()[j], first.c()[j]));
    terms(model.makeConstraint(-INFINITY, first.q()[0]), x, first.a()[0]);
  }

  /** The optimum; infinite if no x is feasible. */
  static double optimum(RandomProblems problem, Objective objective) {
    return solve(problem, form -> form.solve(objective));
  }

  /** The least first-stage cost plus mean of Q over the samples, among the x that serve every v. */
  static double sampleMean(RandomProblems problem) {
    return solve(
        problem,
        form -> {
          form.cover(form.free(0), form.points(List.of(), new double[0]));
          for (int i = 0; i < problem.samples.weights().length; i++) {
            form.cover(form.free(problem.samples.weights()[i]), problem.samples.points()[i]);
          }
          return form.solve();
        });
  }

  private static double solve(RandomProblems problem, Function<BruteForce, Double> how) {
    boolean whole = problem.first.integer().length > 0;
    double best = INFINITY;
    for (int value = 0; value <= (whole ? problem.first.upper()[0] : 0); value++) {
      BruteForce form = new BruteForce(problem);
      if (whole) {
        form.x[0].setBounds(value, value);
      }
      best = Math.min(best, how.apply(form));
      form.model.delete();
    }
    return best;
  }

  private double solve(Objective objective) {
    if (objective instanceof Objective.Kl kl) {
      return solveKl(kl);
    }
    if (objective instanceof Objective.Wasserstein exact) {
      addSamples(exact.radius(), false);
    } else if (objective instanceof Objective.WassersteinEnvelope envelope) {
      addSamples(envelope.radius(), true);
    } else {
      cover(free(1), points(List.of(), new double[0]));
    }
    return solve();
  }

  private double solve() {
    // A slack that is below 0 by the default tolerance would earn a steep penalty back.
    MPSolverParameters strict = new MPSolverParameters();
    strict.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-12);
    strict.setDoubleParam(MPSolverParameters.DoubleParam.DUAL_TOLERANCE, 1e-10);
    MPSolver.ResultStatus status = model.solve(strict);
    assertThat(status).isIn(MPSolver.ResultStatus.OPTIMAL, MPSolver.ResultStatus.INFEASIBLE);
    return status == MPSolver.ResultStatus.OPTIMAL ? model.objective().value() : INFINITY;
  }

  private void addSamples(double radius, boolean envelope) {
    MPVariable lambda = variable(0, INFINITY, radius);
    for (int i = 0; i < problem.samples.weights().length; i++) {
      double[] sample = problem.samples.points()[i];
      MPVariable theta = free(problem.samples.weights()[i]);
      MPVariable[] z = new MPVariable[envelope ? sample.length : 0];
      for (int j = 0; j < z.length; j++) {
        z[j] = free(0);
        terms(model.makeConstraint(0, INFINITY), new MPVariable[] {lambda, z[j]}, 1, 1);
        terms(model.makeConstraint(0, INFINITY), new MPVariable[] {lambda, z[j]}, 1, -1);
      }
      for (double[] v : points(List.of(), envelope ? new double[0] : sample)) {
        MPConstraint row = cover(theta, v);
        row.setCoefficient(lambda, envelope ? 0 : -Vectors.distance(v, sample));
        for (int j = 0; j < z.length; j++) {
          row.setCoefficient(z[j], sample[j] - v[j]);
        }
      }
    }
  }

  private double solveKl(Objective.Kl kl) {
    int count = problem.subsets.size();
    MPVariable[] theta = new MPVariable[(int) Math.pow(count, kl.branching())];
    double[] nominal = new double[theta.length];
    for (int k = 0; k < theta.length; k++) {
      List<Integer> path = List.of(k % count, k / count).subList(0, kl.branching());
      nominal[k] = path.stream().mapToDouble(s -> kl.probabilities()[s]).reduce(1, (a, b) -> a * b);
      theta[k] = free(0);
      cover(theta[k], points(path, new double[0]));
    }
    MPVariable mean = free(1);
    double[] p = nominal;
    while (true) {
      terms(model.makeConstraint(-INFINITY, 0), theta, p).setCoefficient(mean, -1);
      double value = solve();
      if (value == INFINITY) {
        return value;
      }
      double[] costs = Arrays.stream(theta).mapToDouble(MPVariable::solutionValue).toArray();
      p = tilted(nominal, costs, kl.rho());
      if (Vectors.dot(p, costs) - mean.solutionValue() < 5e-7 + 1e-10 * Math.abs(value)) {
        return value;
      }
    }
  }

  /** Bisects on the logarithm of the tilt. */
  private static double[] tilted(double[] nominal, double[] costs, double rho) {
    double top = Arrays.stream(costs).max().orElseThrow();
    double[] inside = nominal;
    double log = 0;
    for (double step = 16; step > 1e-12 && rho > 0; step /= 2) {
      double tilt = Math.exp(log);
      double[] weights = new double[costs.length];
      Arrays.setAll(weights, k -> nominal[k] * Math.exp(tilt * (costs[k] - top)));
      double[] p = Vectors.scaled(weights, 1 / Arrays.stream(weights).sum());
      double divergence =
          IntStream.range(0, p.length)
              .filter(k -> p[k] > 0)
              .mapToDouble(k -> p[k] * Math.log(p[k] / nominal[k]))
              .sum();
      inside = divergence <= rho ? p : inside;
      log += divergence <= rho ? step : -step;
    }
    return inside;
  }

  private List<double[]> points(List<Integer> path, double[] centre) {
    return points(problem, path, centre);
  }

  /** The vertices, with these subsets in the leading stages, and cut through a centre if given. */
  public static List<double[]> points(RandomProblems problem, List<Integer> path, double[] centre) {
    List<double[]> points = List.of(new double[0]);
    int size = problem.subsets.get(0).inside().length;
    for (int stage = 0; stage < problem.stages; stage++) {
      double[] block =
          centre.length == 0
              ? centre
              : Arrays.copyOfRange(centre, stage * size, (stage + 1) * size);
      List<double[]> blocks =
          (stage < path.size() ? List.of(problem.subsets.get(path.get(stage))) : problem.subsets)
              .stream().flatMap(subset -> vertices(subset, block).stream()).toList();
      points =
          points.stream()
              .flatMap(
                  head ->
                      blocks.stream()
                          .map(
                              tail ->
                                  Stream.of(head, tail).flatMapToDouble(Arrays::stream).toArray()))
              .toList();
    }
    return points;
  }

  private static List<double[]> vertices(RandomProblems.Subset subset, double[] centre) {
    int size = subset.inside().length;
    List<double[]> planes = new ArrayList<>(List.of(subset.rows()));
    for (int j = 0; j < centre.length; j++) {
      planes.add(subset.rows()[2 * j]);
    }
    double[] offsets = Stream.of(subset.limits(), centre).flatMapToDouble(Arrays::stream).toArray();
    List<double[]> found = new ArrayList<>();
    for (int[] pick : new Combinations(planes.size(), size)) {
      SimpleMatrix left =
          new SimpleMatrix(Arrays.stream(pick).mapToObj(planes::get).toArray(double[][]::new));
      if (Math.abs(left.determinant()) > 1e-9) {
        double[] v =
            left.solve(new SimpleMatrix(Arrays.stream(pick).mapToDouble(i -> offsets[i]).toArray()))
                .getDDRM()
                .data;
        if (IntStream.range(0, subset.rows().length)
            .allMatch(i -> Vectors.dot(subset.rows()[i], v) <= subset.limits()[i] + 1e-9)) {
          found.add(v);
        }
      }
    }
    return found;
  }

  private void cover(MPVariable theta, List<double[]> points) {
    points.forEach(v -> cover(theta, v));
  }

  /** Adds a recourse at v, and returns the row {@code b . y - theta <= 0}. */
  private MPConstraint cover(MPVariable theta, double[] v) {
    MPVariable[] y = new MPVariable[recourse.b().length];
    Arrays.setAll(y, j -> variable(recourse.lower()[j], recourse.upper()[j], 0));
    for (int i = 0; i < recourse.h().length; i++) {
      MPConstraint row =
          model.makeConstraint(-INFINITY, recourse.h()[i] - Vectors.dot(recourse.m()[i], v));
      terms(terms(row, x, recourse.t()[i]), y, recourse.w()[i]);
    }
    MPConstraint cost = terms(model.makeConstraint(-INFINITY, 0), y, recourse.b());
    cost.setCoefficient(theta, -1);
    return cost;
  }

  private MPVariable free(double cost) {
    return variable(-INFINITY, INFINITY, cost);
  }

  private MPVariable variable(double lower, double upper, double cost) {
    MPVariable variable = model.makeNumVar(lower, upper, "");
    model.objective().setCoefficient(variable, cost);
    return variable;
  }

  private static MPConstraint terms(MPConstraint row, MPVariable[] variables, double... factors) {
    for (int j = 0; j < factors.length; j++) {
      row.setCoefficient(variables[j], factors[j]);
    }
    return row;
  }
}
