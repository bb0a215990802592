package org.thermohedge.ccg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thermohedge.input.BadInputException;
import org.thermohedge.lp.Solver;
import org.thermohedge.lp.Vectors;
import org.thermohedge.uncertainty.Polytope;
import org.thermohedge.uncertainty.Union;

/** Problems small enough to solve by hand. */
class CcgTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[][] ONE = {{1}};

  @ParameterizedTest
  @EnumSource(Solver.class)
  void aBandNarrowerThanTheErrorIsMissedEquallyOnBothSides(Solver solver) {
    assertThat(optimum(narrowBand(ONE), solver)).isCloseTo(11 + 5, within(1e-7));
  }

  @Test
  void aNegativeResponseGoesToTheGeneralSearch() {
    TwoStageProblem problem = narrowBand(new double[][] {{-1}});
    assertThat(optimum(problem, Solver.AUTO)).isCloseTo(11 + 5, within(1e-7));
    assertThatThrownBy(() -> Ccg.solve(problem, options(Search.MINCUT, Solver.AUTO)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("negative response");
  }

  /**
   * y0 >= v0 - v1 - 0.999 and y[k+1] >= 100 y[k], and only y4 costs anything, so the first row's
   * dual is 1e8. Q is 1e5 at the corner (1, 0) and 0 at the others, where every ascent starts.
   */
  @ParameterizedTest
  @EnumSource(Solver.class)
  void aDualOfAHundredMillionIsFoundInOneCorner(Solver solver) {
    double[][] w = new double[5][5];
    for (int k = 0; k < 5; k++) {
      w[k][k] = -1;
      if (k > 0) {
        w[k][k - 1] = 100;
      }
    }
    double[][] m = new double[5][2];
    m[0] = of(1, -1);
    LinearRecourse recourse =
        new LinearRecourse(
            of(0, 0, 0, 0, 1),
            new double[5][1],
            w,
            m,
            of(0.999, 0, 0, 0, 0),
            new double[5],
            Vectors.filled(5, INFINITY));
    Solution solution =
        Ccg.solve(
            robust(oneX(1, 1), recourse, Polytope.box(of(0, 0), of(1, 1))),
            options(Search.MONOLITHIC, solver));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.bounds().upper()).isCloseTo(1e5, within(1e-3));
    assertThat(solution.worstCase()).containsExactly(1, 0);
  }

  /** Q = sum k |v[k] - 0.4| over 0 <= v <= 1 with at most 3 in all: the three dearest go to 1. */
  @ParameterizedTest
  @EnumSource(Solver.class)
  void aBudgetSetWithTooManyCornersToListIsSolved(Solver solver) {
    int n = 9;
    double[][] rows = new double[2 * n + 1][n];
    double[] limits = new double[rows.length];
    double[][] g = new double[n][n];
    for (int j = 0; j < n; j++) {
      rows[j][j] = 1;
      limits[j] = 1;
      rows[n + j][j] = -1;
      rows[2 * n][j] = 1;
      g[j][j] = j + 1;
    }
    limits[2 * n] = 3;
    double[] target = IntStream.rangeClosed(1, n).mapToDouble(k -> 0.4 * k).toArray();
    BandRecourse band =
        new BandRecourse(new double[n], new double[n][1], g, target, target, Vectors.filled(n, 1));
    assertThat(optimum(robust(oneX(1, 1), band, new Polytope(rows, limits)), solver))
        .isCloseTo(0.4 * 45 + 0.2 * (7 + 8 + 9), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(Solver.class)
  void aCostWithNoFloorIsUnboundedOnlyIfSomeXIsFeasible(Solver solver) {
    for (double room : of(2, 0.5)) {
      // |v0 - v1| <= room, whatever x is.
      LinearRecourse recourse =
          new LinearRecourse(
              of(0),
              new double[2][1],
              new double[2][1],
              new double[][] {{1, -1}, {-1, 1}},
              of(room, room),
              of(0),
              of(1));
      TwoStageProblem problem =
          robust(oneX(-1, INFINITY), recourse, Polytope.box(of(0, 0), of(1, 1)));
      assertThat(Ccg.solve(problem, options(Search.AUTO, solver)).status())
          .isEqualTo(room > 1 ? Status.UNBOUNDED : Status.INFEASIBLE);
    }
  }

  @Test
  void aNegativePriceWithNoLimitIsHeldByTheBand() {
    TwoStageProblem band = narrowBand(ONE);
    TwoStageProblem problem =
        new TwoStageProblem(
            oneX(-1, INFINITY), band.recourse(), band.uncertainty(), band.objective());
    assertThat(optimum(problem, Solver.AUTO)).isCloseTo(-11 + 5, within(1e-7));
  }

  @Test
  void twoValuesThatNoOneXServesAreBothNamed() {
    // x = v exactly.
    LinearRecourse recourse =
        new LinearRecourse(
            of(0),
            new double[][] {{1}, {-1}},
            new double[2][1],
            new double[][] {{-1}, {1}},
            of(0, 0),
            of(0),
            of(1));
    Solution solution =
        Ccg.solve(robust(oneX(1, 9), recourse, Polytope.box(of(1), of(2))), SolveOptions.DEFAULT);
    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solution.explanation()).contains("rows [0] at v = [1]", "rows [1] at v = [2]");
  }

  @Test
  void enumerateRefusesTooManyCombinationsWithTheirCount() {
    int n = 24;
    BandRecourse band = new BandRecourse(of(0), ONE, new double[1][n], of(0), of(1), of(1));
    Union union = new Union(List.of(Polytope.box(of(-2), of(0)), Polytope.box(of(0), of(2))), n);
    TwoStageProblem problem = new TwoStageProblem(oneX(1, 1), band, union, new Objective.Robust());
    assertThatThrownBy(() -> Ccg.solve(problem, options(Search.ENUMERATE, Solver.AUTO)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("16,777,216");
  }

  @Test
  void aRecedingSolverAnswersAsIfEachProblemWereItsFirst() {
    var solver = Ccg.receding(SolveOptions.DEFAULT);
    for (long seed : new long[] {1, 1, 2, 3, 1}) {
      TwoStageProblem problem = RandomProblems.general(seed).under(new Objective.Robust());
      assertThat(solver.apply(SparseProblem.of(problem)))
          .usingRecursiveComparison()
          .isEqualTo(Ccg.solve(problem, SolveOptions.DEFAULT));
    }
  }

  /** z = 10 + x + g v must lie in [20, 22], with v in [-2, 2], at 5 for each unit outside. */
  private static TwoStageProblem narrowBand(double[][] g) {
    return robust(
        oneX(1, 50),
        new BandRecourse(of(10), ONE, g, of(20), of(22), of(5)),
        Polytope.box(of(-2), of(2)));
  }

  private static TwoStageProblem robust(FirstStage first, Recourse recourse, Polytope subset) {
    return new TwoStageProblem(
        first, recourse, new Union(List.of(subset), 1), new Objective.Robust());
  }

  private static FirstStage oneX(double cost, double upper) {
    return new FirstStage(of(cost), new double[0][], of(), of(0), of(upper), new int[0]);
  }

  private static double optimum(TwoStageProblem problem, Solver solver) {
    Solution solution = Ccg.solve(problem, options(Search.AUTO, solver));
    assertThat(solution.status()).as(solution.explanation()).isEqualTo(Status.OPTIMAL);
    return solution.bounds().upper();
  }

  private static SolveOptions options(Search search, Solver solver) {
    return new SolveOptions(1e-8, search, solver, 120, 100);
  }

  private static double[] of(double... values) {
    return values;
  }
}
