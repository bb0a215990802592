package org.thermohedge.ccg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.thermohedge.lp.Solver;
import org.thermohedge.uncertainty.Samples;

class EnginePropertiesTest {
  private static final double CLOSE = 2e-6;

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void theGeneralSearchesAgreeWithBruteForceAndBracketItThroughout(@ForAll long seed) {
    RandomProblems problem = RandomProblems.general(seed);
    for (Objective objective : problem.objectives()) {
      Search search =
          List.of(Search.AUTO, Search.MONOLITHIC, Search.ENUMERATE).get(problem.random.nextInt(3));
      assertSolves(problem, objective, search);
    }
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void theMinCutAgreesWithBruteForceAndBracketsItThroughout(@ForAll long seed) {
    RandomProblems problem = RandomProblems.band(seed);
    problem.objectives().forEach(objective -> assertSolves(problem, objective, Search.MINCUT));
  }

  /** The exact objective is then the sample mean, and the envelope's is not. */
  @Property(tries = 12, seed = "7", shrinking = ShrinkingMode.OFF)
  void theMinCutAgreesWithBruteForceAtRadiusZero(@ForAll long seed) {
    RandomProblems problem = RandomProblems.band(seed);
    assertSolves(problem, new Objective.Wasserstein(problem.samples, 0), Search.MINCUT);
    assertSolves(problem, new Objective.WassersteinEnvelope(problem.samples, 0), Search.MINCUT);
  }

  /**
   * Past twenty, samples share the master's branches. Each is here repeated, which changes nothing.
   */
  @Property(tries = 12, seed = "8", shrinking = ShrinkingMode.OFF)
  void manySamplesInFewBranchesHaveTheBruteForceOptimumAndAWorstCaseEach(@ForAll long seed) {
    RandomProblems problem = RandomProblems.band(seed);
    int distinct = problem.samples.points().length;
    double[][] points = new double[23 * distinct][];
    double[] weights = new double[points.length];
    Arrays.setAll(points, s -> problem.samples.points()[s % distinct]);
    Arrays.setAll(weights, s -> problem.samples.weights()[s % distinct] / 23);
    Solution solution =
        Ccg.solve(
            problem.under(new Objective.Wasserstein(new Samples(points, weights), 0.3)),
            new SolveOptions(1e-8, Search.MINCUT, Solver.AUTO, 120, 1000));
    assertClose(
        solution.bounds().upper(),
        BruteForce.optimum(problem, new Objective.Wasserstein(problem.samples, 0.3)));
    assertThat(solution.worstCases()).hasSize(points.length);
  }

  @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
  void exactWassersteinRisesWithTheRadiusFromTheSampleMeanToRobustAndStaysUnderTheEnvelope(
      @ForAll long seed) {
    RandomProblems problem = RandomProblems.general(seed);
    double robust = optimum(problem, new Objective.Robust());
    double exact = optimum(problem, new Objective.Wasserstein(problem.samples, 0));
    double envelope = exact;
    assertClose(exact, BruteForce.sampleMean(problem));
    for (double radius : new double[] {0, 0.3, 1, 1e6}) {
      double nextExact = optimum(problem, new Objective.Wasserstein(problem.samples, radius));
      double nextEnvelope =
          optimum(problem, new Objective.WassersteinEnvelope(problem.samples, radius));
      assertRising(exact, nextExact, nextEnvelope, robust);
      assertRising(envelope, nextEnvelope);
      exact = nextExact;
      envelope = nextEnvelope;
    }
    assertClose(exact, robust);
  }

  @Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF)
  void klRisesWithRhoToRobust(@ForAll long seed) {
    RandomProblems problem = RandomProblems.general(seed);
    double[] values =
        Stream.of(0.0, 0.05, 0.5, 100.0)
            .mapToDouble(rho -> optimum(problem, new Objective.Kl(problem.probabilities, rho, 1)))
            .toArray();
    assertRising(values);
    assertClose(values[3], optimum(problem, new Objective.Robust()));
  }

  private static void assertSolves(RandomProblems problem, Objective objective, Search search) {
    Solver solver = Solver.values()[problem.random.nextInt(3)];
    double truth = BruteForce.optimum(problem, objective);
    Solution solution =
        Ccg.solve(problem.under(objective), new SolveOptions(1e-8, search, solver, 120, 1000));
    assertThat(solution.status())
        .as(solution.explanation())
        .isEqualTo(Double.isFinite(truth) ? Status.OPTIMAL : Status.INFEASIBLE);
    assertClose(solution.bounds().upper(), truth);
    solution.history().forEach(bounds -> assertRising(bounds.lower(), truth, bounds.upper()));
    assertThat(solution.worstCases()).allMatch(problem.union()::contains);
  }

  private static double optimum(RandomProblems problem, Objective objective) {
    Solution solution =
        Ccg.solve(
            problem.under(objective), new SolveOptions(1e-8, Search.AUTO, Solver.AUTO, 120, 1000));
    assertThat(solution.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    return solution.bounds().upper();
  }

  private static void assertClose(double value, double truth) {
    assertRising(truth, value, truth);
  }

  private static void assertRising(double... values) {
    for (int i = 1; i < values.length; i++) {
      assertThat(values[i - 1])
          .isLessThanOrEqualTo(values[i] + CLOSE * Math.max(1, Math.abs(values[i])));
    }
  }
}
