package org.thermohedge.ccg;

import java.util.Arrays;
import java.util.function.Supplier;
import org.thermohedge.ccg.SparseProblem.Decisions;
import org.thermohedge.ccg.SparseProblem.SparseBand;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Samples;
import org.thermohedge.uncertainty.Union;

/** Refuses a problem whose parts do not fit, in the names that a problem file has for them. */
final class Checks {
  private static final double SUM_TOLERANCE = 1e-6;

  private Checks() {}

  /** Checks what must hold before it can be made sparse. */
  static void check(TwoStageProblem problem) {
    int n = problem.firstStage().c().length;
    int dimension = problem.uncertainty().dimension();
    check(problem.firstStage());
    if (problem.recourse() instanceof BandRecourse band) {
      matrix("The band's H", band.h(), band.free().length, n);
      matrix("The band's G", band.g(), band.free().length, dimension);
    } else {
      check(problem.recourse().linear(), n, dimension);
    }
  }

  /** The sparse matrices fit by construction, so this checks the rest. */
  static void check(SparseProblem problem) {
    Decisions first = problem.firstStage();
    vector("first_stage.c", first.c(), first.c().length);
    vector("first_stage.q", first.q(), first.a().length);
    limits("first_stage", first.lower(), first.upper(), first.c().length);
    if (problem.recourse() instanceof SparseBand band) {
      int rows = band.free().length;
      vector("The band's free response", band.free(), rows);
      vector("The band's penalty", band.penalty(), rows);
      limits("The band", band.min(), band.max(), rows);
      for (double penalty : band.penalty()) {
        require(penalty >= 0, () -> "The band's penalty must be 0 or more, not " + penalty + ".");
      }
    }
    Union union = problem.uncertainty();
    if (problem.objective() instanceof Objective.Kl kl) {
      check(kl, union);
    } else if (problem.objective() instanceof Objective.Wasserstein exact) {
      check(exact.samples(), exact.radius(), union);
    } else if (problem.objective() instanceof Objective.WassersteinEnvelope envelope) {
      check(envelope.samples(), envelope.radius(), union);
    }
  }

  private static void check(FirstStage first) {
    int n = first.c().length;
    require(n > 0, () -> "first_stage.c is empty. Give x at least one entry.");
    vector("first_stage.q", first.q(), first.a().length);
    matrix("first_stage.A", first.a(), first.q().length, n);
    for (int j : first.integer()) {
      require(j >= 0 && j < n, () -> "first_stage.integer has " + j + ", which is no index of x.");
    }
  }

  private static void check(LinearRecourse recourse, int n, int dimension) {
    int rows = recourse.h().length;
    vector("second_stage.b", recourse.b(), recourse.b().length);
    vector("second_stage.h", recourse.h(), rows);
    matrix("second_stage.T", recourse.t(), rows, n);
    matrix("second_stage.W", recourse.w(), rows, recourse.b().length);
    matrix("second_stage.M", recourse.m(), rows, dimension);
    limits("second_stage", recourse.lower(), recourse.upper(), recourse.b().length);
  }

  private static void check(Objective.Kl kl, Union union) {
    distribution("objective.probabilities", kl.probabilities(), union.subsets().size());
    require(kl.rho() >= 0, () -> "objective.rho must be 0 or more, not " + kl.rho() + ".");
    require(
        kl.branching() >= 1 && kl.branching() <= union.stages(),
        () ->
            "objective.branching must be from 1 to the "
                + union.stages()
                + " stages, not "
                + kl.branching()
                + ".");
    Limit.KL_BRANCHES.check(
        Math.min(Double.MAX_VALUE, Math.pow(union.subsets().size(), kl.branching())),
        "objective.branching",
        "Branch on fewer stages.");
  }

  private static void check(Samples samples, double radius, Union union) {
    int count = samples.points().length;
    require(radius >= 0, () -> "objective.epsilon must be 0 or more, not " + radius + ".");
    require(count > 0, () -> "objective.samples is empty. Give at least one sample.");
    Limit.SAMPLES.check(count, "objective.samples", "Use fewer.");
    matrix("objective.samples", samples.points(), count, union.dimension());
    distribution("The samples' weights", samples.weights(), count);
    for (int i = 0; i < count; i++) {
      if (!union.contains(samples.points()[i])) {
        throw new BadInputException(
            "objective.samples["
                + i
                + "] lies outside the union. Widen a subset, or move it to the nearest point inside, "
                + Arrays.toString(union.nearest(samples.points()[i]))
                + ".");
      }
    }
  }

  private static void distribution(String name, double[] p, int length) {
    vector(name, p, length);
    for (int k = 0; k < length; k++) {
      if (p[k] < 0) {
        throw new BadInputException(name + "[" + k + "] must be 0 or more, not " + p[k] + ".");
      }
    }
    double sum = Arrays.stream(p).sum();
    require(
        Math.abs(sum - 1) <= SUM_TOLERANCE,
        () -> name + " sum to " + (float) sum + ". Make them sum to 1.");
  }

  private static void limits(String name, double[] lower, double[] upper, int length) {
    require(
        lower.length == length && upper.length == length,
        () -> name + " needs " + length + " lower and upper limits.");
    for (int j = 0; j < length; j++) {
      if (!(upper[j] - lower[j] >= 0)) {
        throw new BadInputException(
            name
                + " has a lower limit of "
                + lower[j]
                + " at index "
                + j
                + ", which the upper limit of "
                + upper[j]
                + " leaves no room for.");
      }
    }
  }

  private static void matrix(String name, double[][] matrix, int rows, int columns) {
    require(
        matrix.length == rows,
        () -> name + " has " + matrix.length + " rows but needs " + rows + ".");
    for (int i = 0; i < rows; i++) {
      if (matrix[i].length != columns || !Double.isFinite(Vectors.largest(matrix[i]))) {
        vector(name + "[" + i + "]", matrix[i], columns);
      }
    }
  }

  private static void vector(String name, double[] vector, int length) {
    require(
        vector.length == length,
        () -> name + " has " + vector.length + " entries but needs " + length + ".");
    require(Double.isFinite(Vectors.largest(vector)), () -> name + " must hold finite numbers.");
  }

  private static void require(boolean holds, Supplier<String> complaint) {
    if (!holds) {
      throw new BadInputException(complaint.get());
    }
  }
}
