package org.thermohedge.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thermohedge.lp.LpMethod.Claim;
import org.thermohedge.lp.LpResult.State;

class LinearProgramTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The method is called directly, since a fallback would hide its faults. */
  @Test
  void theDualSimplexMethodAgreesWithGlopWhileAProgramGrowsAndChanges() {
    Set<State> seen = EnumSet.noneOf(State.class);
    for (int seed = 0; seed < Integer.getInteger("lp.seeds", 60); seed++) {
      Random random = new Random(new Random(seed).nextLong());
      try (LinearProgram program = LinearProgram.growing(new Solvers(Solver.ORTOOLS))) {
        DualSimplex method = new DualSimplex(program);
        for (int round = 0; round < 5; round++) {
          grow(program, random, seed % 20 == 0 ? 40 : 4);
          LpResult expected = program.relax(Deadline.NEVER);
          Claim claim = method.solve(Deadline.NEVER);
          seen.add(claim.state());
          if (claim.state() == State.INFEASIBLE) {
            assertThat(Certificate.provesInfeasible(program, claim.prices())).isTrue();
            assertThat(expected.state()).isEqualTo(State.INFEASIBLE);
          } else if (claim.state() == State.UNBOUNDED) {
            assertThat(expected.state()).isIn(State.UNBOUNDED, State.INFEASIBLE);
          } else {
            assertThat(expected.state()).isEqualTo(State.OPTIMAL);
            assertThat(new Certificate(program, claim.values(), claim.prices()).optimum().bound())
                .as("seed %d", seed)
                .isCloseTo(expected.bound(), within(1e-7 * (1 + Math.abs(expected.bound()))));
          }
        }
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(State.OPTIMAL, State.INFEASIBLE, State.UNBOUNDED);
  }

  /** Whole numbers make ties, and every kind of bound occurs. */
  private static void grow(LinearProgram program, Random random, int lines) {
    for (int k = 0; k < lines; k++) {
      program.addVariable(
          random.nextInt(6) == 0 ? -INFINITY : -random.nextInt(3),
          random.nextInt(3) == 0 ? INFINITY : random.nextInt(4),
          random.nextInt(6) - 2);
    }
    int n = program.columns.size();
    program.setCost(random.nextInt(n), random.nextInt(5) - 2);
    for (int k = 0; k < lines; k++) {
      double lower = random.nextInt(3) == 0 ? -INFINITY : -random.nextInt(4);
      LinearRow row =
          program.addRow(lower, random.nextInt(5) + (lines > 9 ? 0 : Math.max(-1, lower)));
      random
          .ints(0, n)
          .distinct()
          .limit(Math.min(n, 5))
          .boxed()
          .toList()
          .forEach(j -> row.add(j, random.nextInt(7) - 3));
    }
  }

  /** The least 2a + 3b with a + b >= 4, a - b = 1 and a <= 9 is 9.5, at prices 2.5 and -0.5. */
  private static LinearProgram small(Solver solver) {
    LinearProgram program = new LinearProgram(solver);
    program.addVariable(0, INFINITY, 2);
    program.addVariable(0, INFINITY, 3);
    program.addRow(1, 1).add(0, 1).add(1, -1);
    program.atLeast(4).add(0, 1).add(1, 1);
    program.atMost(9).add(0, 1);
    return program;
  }

  @Test
  void everySolversPricesHaveTheSameSignsAndOrder() {
    assertThat(NativeLibrary.load(new Solvers(Solver.AUTO))).isTrue();
    LinearProgram program = small(Solver.AUTO);
    for (LpMethod method :
        new LpMethod[] {
          new DualSimplex(program),
          new OjAlgo(program, false),
          new OjAlgo(program, true),
          new OrTools(program, OrTools.WARM),
          new OrTools(program, OrTools.CAREFUL),
          new OrTools(program, OrTools.LARGE)
        }) {
      try (method) {
        assertThat(method.solve(Deadline.NEVER).prices())
            .containsExactly(new double[] {-0.5, 2.5, 0}, within(1e-9));
      }
    }
  }

  @Test
  void aFalseClaimHasNoCertificate() {
    LinearProgram program = small(Solver.AUTO);
    double[] prices = {-0.5, 2.5, 0};
    assertThat(new Certificate(program, new double[] {2.5, 1.5}, prices).optimum().bound())
        .isEqualTo(9.5);
    assertThat(new Certificate(program, new double[] {3, 2}, prices).optimum().state())
        .as("feasible, but dearer than the bound")
        .isEqualTo(State.FAILED);
    assertThat(new Certificate(program, new double[] {4.75, 0}, prices).optimum().state())
        .as("at the bound, but infeasible")
        .isEqualTo(State.FAILED);
    assertThat(
            new Certificate(program, new double[] {3, 2}, new double[] {0, 3, 0}).optimum().state())
        .as("prices that prove too much, were it not for an unbounded variable")
        .isEqualTo(State.FAILED);
    assertThat(Certificate.provesInfeasible(program, new double[] {0, 1, 0})).isFalse();
  }

  @ParameterizedTest
  @EnumSource(Solver.class)
  void infeasibleAndUnboundedAreToldApart(Solver solver) {
    try (LinearProgram program = small(solver)) {
      program.addVariable(0, INFINITY, -1);
      assertThat(program.solve(Deadline.NEVER).state()).isEqualTo(State.UNBOUNDED);
      program.atMost(1).add(1, 1);
      assertThat(program.solve(Deadline.NEVER).state()).isEqualTo(State.INFEASIBLE);
    }
  }

  /** The small program with a in millionths, b in millions, and rows and costs as far apart. */
  @ParameterizedTest
  @EnumSource(Solver.class)
  void aSingleSolveTakesAnyUnits(Solver solver) {
    try (LinearProgram program = new LinearProgram(solver)) {
      program.addVariable(0, INFINITY, 2e-15);
      program.addVariable(0, INFINITY, 3e-3);
      program.addRow(1e-9, 1e-9).add(0, 1e-15).add(1, -1e-3);
      program.atLeast(4e6).add(0, 1).add(1, 1e12);
      LpResult result = program.relaxOnce(Deadline.NEVER);
      assertThat(result.bound()).isCloseTo(9.5e-9, within(1e-18));
      assertThat(result.values()[0]).isCloseTo(2.5e6, within(1e-3));
    }
  }

  /** Even weights cannot fill an odd capacity, which only a large tree can tell. */
  @Test
  void aTreeThatOutgrowsItsLimitEndsWithItsBestSolutionAndATrueBound() {
    try (LinearProgram program = new LinearProgram(Solver.AUTO)) {
      LinearRow capacity = program.atMost(31);
      for (int j = 0; j < 30; j++) {
        capacity.add(program.addInteger(0, 1, -2), 2);
      }
      LpResult result = program.solveOnce(0, 100, Deadline.NEVER);
      assertThat(result.state()).isEqualTo(State.NODE_LIMIT);
      assertThat(result.bound()).isCloseTo(-31, within(1e-9));
      assertThat(program.cost(result.values())).isCloseTo(-30, within(1e-9));

      LpResult byScip = program.solveOnce(0, 100_000, Deadline.NEVER);
      assertThat(byScip.state()).isEqualTo(State.OPTIMAL);
      assertThat(byScip.bound()).isCloseTo(-30, within(1e-7));
    }
  }
}
