package org.thermohedge.ccg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thermohedge.lp.Solver;
import org.thermohedge.uncertainty.Polytope;
import org.thermohedge.uncertainty.Union;

class CcgTest {
  @ParameterizedTest
  @EnumSource(Solver.class)
  void aBandNarrowerThanTheErrorIsMissedEquallyOnBothSides(Solver solver) {
    double[][] one = {{1}};
    TwoStageProblem problem =
        new TwoStageProblem(
            new FirstStage(
                new double[] {1},
                new double[0][],
                new double[0],
                new double[] {0},
                new double[] {50},
                new int[0]),
            new BandRecourse(
                new double[] {10},
                one,
                one,
                new double[] {20},
                new double[] {22},
                new double[] {5}),
            new Union(List.of(Polytope.box(new double[] {-2}, new double[] {2})), 1),
            new Objective.Robust());
    Solution solution = Ccg.solve(problem, new SolveOptions(1e-8, Search.AUTO, solver, 60, 100));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.bounds().upper()).isCloseTo(11 + 5, within(1e-7));
  }
}
