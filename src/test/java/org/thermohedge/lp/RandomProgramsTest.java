package org.thermohedge.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.thermohedge.lp.LpMethod.Claim;
import org.thermohedge.lp.LpResult.State;

/** Each method of our own against a library's, on seeded programs that have an optimum. */
class RandomProgramsTest {
  private static final int SEEDS = Integer.getInteger("lp.seeds", 25);

  @Test
  void theInteriorPointMethodAgreesWithOjAlgo() {
    for (int seed = 0; seed < SEEDS; seed++) {
      LinearProgram program = program(new Random(seed), 20, 0);
      assertProves(program, new InteriorPoint(program).solve(Deadline.NEVER), seed);
    }
  }

  /** As in a master whose offsets, prices and scenarios change, with many bounds to flip. */
  @Test
  void theDualSimplexMethodAgreesWithOjAlgoAfterRowsAreRewrittenAndCostsChange() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      LinearProgram program = program(random, 40, 0);
      DualSimplex method = new DualSimplex(program);
      for (int round = 0; round < 3; round++) {
        assertProves(program, method.solve(Deadline.NEVER), seed);
        fill(program.rows.get(random.nextInt(program.rows.size())).truncate(0), random, 40);
        for (int k = 0; k < 10; k++) {
          program.setCost(random.nextInt(40), random.nextGaussian());
        }
      }
    }
  }

  @Test
  void branchAndBoundAgreesWithScip() {
    assertThat(NativeLibrary.load(new Solvers(Solver.AUTO))).isTrue();
    for (int seed = 0; seed < SEEDS; seed++) {
      try (LinearProgram program = program(new Random(seed), 12, 7)) {
        LpResult ours = program.solve(Deadline.NEVER);
        LpResult scip = OrTools.whole(program, 100_000, Deadline.NEVER);

        assertThat(ours.state()).isEqualTo(State.OPTIMAL);
        assertThat(ours.bound()).as("seed %d", seed).isCloseTo(scip.bound(), within(1e-6));
        assertThat(Certificate.costIfFeasible(program, ours.values()))
            .isCloseTo(scip.bound(), within(1e-6));
        assertThat(program.failures()).isEmpty();
      }
    }
  }

  /** No solver can prove an optimum whose cost is no number. */
  @Test
  void eachSolversFailureIsRecordedInTurn() {
    LinearProgram program = new LinearProgram(Solver.OJALGO);
    program.addVariable(0, 1, Double.NaN);
    program.atMost(1).add(0, 1);

    assertThat(program.relax(Deadline.NEVER).state()).isEqualTo(State.FAILED);
    assertThat(program.failures())
        .extracting(SolverFailure::solver)
        .startsWith("ojAlgo")
        .contains("The dual simplex method");
  }

  /** Only the dual simplex method reads the bad hint, so a later solver gives the answer. */
  @Test
  void whatASolverThrowsIsKeptAsTheCause() {
    LinearProgram program = new LinearProgram(Solver.AUTO);
    program.addVariable(0, 1, -1);
    program.atMost(0.5).add(0, 1).startWithBasic(99);

    assertThat(program.relax(Deadline.NEVER).bound()).isCloseTo(-0.5, within(1e-9));
    assertThat(program.failures())
        .first()
        .extracting(SolverFailure::cause)
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  private static void assertProves(LinearProgram program, Claim claim, int seed) {
    assertThat(claim.state()).as("seed %d", seed).isEqualTo(State.OPTIMAL);
    assertThat(new Certificate(program, claim.values(), claim.prices()).optimum().bound())
        .as("seed %d", seed)
        .isCloseTo(byOjAlgo(program), within(1e-5));
  }

  /** Through ojAlgo's own modelling layer, so that none of our code is between. */
  private static double byOjAlgo(LinearProgram program) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    program.columns.forEach(
        column ->
            model.addVariable().lower(column.lower()).upper(column.upper()).weight(column.cost()));
    for (LinearRow row : program.rows) {
      Expression sum = model.addExpression().lower(row.lower).upper(row.upper);
      for (int k = 0; k < row.size; k++) {
        sum.set(model.getVariable(row.variables[k]), row.factors[k]);
      }
    }
    Optimisation.Result result = model.minimise();
    assertThat(result.getState().isOptimal()).isTrue();
    return result.getValue();
  }

  /** Every variable is bounded, and 0 meets every row. */
  private static LinearProgram program(Random random, int variables, int integers) {
    LinearProgram program = LinearProgram.growing(new Solvers(Solver.AUTO));
    for (int j = 0; j < variables; j++) {
      program.add(
          new Column(
              -random.nextInt(3), 1 + random.nextInt(4), random.nextGaussian(), j < integers));
    }
    for (int i = 0; i < variables / 3; i++) {
      fill(program.addRow(-3 * random.nextDouble(), 3 * random.nextDouble()), random, variables);
    }
    return program;
  }

  private static void fill(LinearRow row, Random random, int variables) {
    for (int j = 0; j < variables; j++) {
      row.add(j, random.nextInt(3) == 0 ? 0 : random.nextGaussian());
    }
  }
}
