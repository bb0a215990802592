package org.thermohedge.ccg.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.thermohedge.ccg.LinearRecourse;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.Status;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.Solver;
import org.thermohedge.lp.Solvers;
import org.thermohedge.lp.Vectors;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Runs;
import org.thermohedge.simulation.Simulation;
import org.thermohedge.uncertainty.Polytope;

class AffinePolicyTest {
  private static final int ENTRIES = 4;
  private static final double[] X = {0.3};

  /** One policy serves several samples in turn, as in a search, so warm solves are tried too. */
  @Test
  void noCornerOfTheBoxCostsMoreThanTheBound() {
    int loose = 0;
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      LinearRecourse recourse = randomRecourse(random);
      try (AffinePolicy policy = new AffinePolicy(recourse, ENTRIES, new Solvers(Solver.AUTO))) {
        for (int sample = 0; sample < 3; sample++) {
          TransportCost transport =
              new TransportCost(
                  random.doubles(ENTRIES, -1.2, 1.2).toArray(),
                  random.nextDouble(),
                  random.doubles(ENTRIES, 0, 0.1 * sample + 1e-9).toArray());
          double bound =
              policy.against(X, box(), transport, new Deadline(60)).orElseThrow().value();
          double worst = worstCorner(recourse, transport);
          assertThat(bound).as("seed %d", seed).isGreaterThanOrEqualTo(worst - 1e-7);
          loose += bound > worst + 1e-6 ? 1 : 0;
        }
      }
    }
    assertThat(loose).as("cases in which it is only a bound").isBetween(1, 89);
  }

  /**
   * y_j ≥ v_j at the prices 1 to 4, so an entry goes to its top if that pays more than the rate of
   * 2.5.
   */
  @Test
  void theBoundAndItsCornerAreExactWhereEachEntryHasARecourseOfItsOwn() {
    try (AffinePolicy policy =
        new AffinePolicy(ownRecourses(1), ENTRIES, new Solvers(Solver.AUTO))) {
      AffinePolicy.Bound bound =
          policy
              .against(
                  X,
                  box(),
                  new TransportCost(Vectors.filled(ENTRIES, 0.5), 2.5, new double[ENTRIES]),
                  new Deadline(60))
              .orElseThrow();
      assertThat(bound.value())
          .isCloseTo(0.5 * 1 + 0.5 * 2 + (3 - 1.25) + (4 - 1.25), within(1e-9));
      assertThat(bound.corner()).containsExactly(0.5, 0.5, 1, 1);
    }
  }

  @Test
  void thereIsNoBoundIfACornerHasNoRecourse() {
    try (AffinePolicy policy =
        new AffinePolicy(ownRecourses(0.9), ENTRIES, new Solvers(Solver.AUTO))) {
      assertThat(
              policy.against(
                  X,
                  box(),
                  new TransportCost(new double[ENTRIES], 1, new double[ENTRIES]),
                  new Deadline(60)))
          .isEmpty();
    }
  }

  @Test
  void aPlanWithOneMoveCommittedHasTheObjectiveThatTheMixedIntegerSearchProves() {
    Solution byPolicy = firstStep("house", "horizon: 8, gap: 1e-7");
    Solution byTree = firstStep("house", "horizon: 8, gap: 1e-7, search: monolithic");
    assertThat(List.of(byPolicy.status(), byTree.status())).containsOnly(Status.OPTIMAL);
    assertThat(byPolicy.bounds().upper()).isCloseTo(byTree.bounds().upper(), within(1e-6));
  }

  /** The tree alone leaves a gap of 9 % here for minutes. */
  @Test
  void aDayAheadWithOneMoveCommittedIsProvedOptimal() {
    Solution solution = firstStep("office", "horizon: 24, time_limit: 120");
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.failures()).isEmpty();
  }

  private static Solution firstStep(String example, String keys) {
    Scenario scenario =
        Runs.open(
                Path.of("scenarios/" + example + ".yaml"),
                "period.days=1",
                "controllers=[{type: wasserstein, epsilon: 0.05, committed: 1, " + keys + "}]")
            .load();
    return Simulation.decisionAt(scenario.setup(), scenario.contenders().get(0), 0)
        .plan()
        .solution();
  }

  private static Region box() {
    return new Region(
        List.of(List.of(Polytope.box(Vectors.filled(ENTRIES, -1), Vectors.filled(ENTRIES, 1)))));
  }

  private static LinearRecourse ownRecourses(double most) {
    double[][] w = new double[ENTRIES][ENTRIES];
    double[][] m = new double[ENTRIES][ENTRIES];
    for (int j = 0; j < ENTRIES; j++) {
      w[j][j] = -1;
      m[j][j] = 1;
    }
    return new LinearRecourse(
        new double[] {1, 2, 3, 4},
        new double[ENTRIES][1],
        w,
        m,
        new double[ENTRIES],
        new double[ENTRIES],
        Vectors.filled(ENTRIES, most));
  }

  /** Three bounded moves, and a slack with a price for each of five rows. */
  private static LinearRecourse randomRecourse(Random random) {
    int rows = 5;
    int moves = 3;
    double[][] t = new double[rows][];
    double[][] w = new double[rows][];
    double[][] m = new double[rows][];
    for (int i = 0; i < rows; i++) {
      t[i] = random.doubles(1, -1, 1).toArray();
      w[i] = Arrays.copyOf(random.doubles(moves, -1, 1).toArray(), moves + rows);
      w[i][moves + i] = -1;
      m[i] = random.doubles(ENTRIES, -1, 1).toArray();
    }
    double[] lower = new double[moves + rows];
    double[] upper = Vectors.filled(moves + rows, Double.POSITIVE_INFINITY);
    Arrays.fill(lower, 0, moves, -0.5);
    Arrays.fill(upper, 0, moves, 1);
    return new LinearRecourse(
        random.doubles(moves + rows, 0.1, 1).toArray(),
        t,
        w,
        m,
        random.doubles(rows, -1, 1).toArray(),
        lower,
        upper);
  }

  private static double worstCorner(LinearRecourse recourse, TransportCost transport) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < Math.pow(3, ENTRIES); corner++) {
      double[] v = new double[ENTRIES];
      for (int j = 0, rest = corner; j < ENTRIES; j++, rest /= 3) {
        v[j] = new double[] {-1, Vectors.clamp(transport.centre()[j], -1, 1), 1}[rest % 3];
      }
      try (LinearProgram primal = new LinearProgram(Solver.OJALGO)) {
        primal.addVariables(recourse.lower(), recourse.upper());
        for (int k = 0; k < recourse.b().length; k++) {
          primal.setCost(k, recourse.b()[k]);
        }
        for (int i = 0; i < recourse.h().length; i++) {
          primal
              .atMost(
                  recourse.h()[i]
                      - Vectors.dot(recourse.t()[i], X)
                      - Vectors.dot(recourse.m()[i], v))
              .add(0, recourse.w()[i], 1);
        }
        worst = Math.max(worst, primal.solve(new Deadline(60)).bound() - transport.at(v));
      }
    }
    return worst;
  }
}
