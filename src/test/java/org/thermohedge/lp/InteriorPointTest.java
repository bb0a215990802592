package org.thermohedge.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermohedge.lp.sparse.NewtonSystem;
import org.thermohedge.lp.sparse.SparseRow;

class InteriorPointTest {
  private static final double FREE = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @CsvSource({"0.5, 1, 0", "0.999, 1, 5", "0.9, 1e7, 5", "0.9, 0.01, 0"})
  void agreesWithTheSimplexMethodOnAStoreWithAPeakCharge(double kept, double penalty, double peak) {
    try (LinearProgram program = store(kept, penalty, peak)) {
      LpMethod.Claim claim = new InteriorPoint(program).solve(Deadline.NEVER);

      assertThat(claim.state()).isEqualTo(LpResult.State.OPTIMAL);
      assertThat(program.cost(claim.values()))
          .isCloseTo(program.relaxOnce(Deadline.NEVER).bound(), withinPercentage(1e-5));
    }
  }

  @Test
  void claimsNothingWhereThereIsNoOptimum() {
    try (LinearProgram program = store(0.9, 1, 0)) {
      program.atLeast(100).add(2, 1);

      assertThat(new InteriorPoint(program).solve(Deadline.NEVER).state())
          .isEqualTo(LpResult.State.FAILED);
    }
  }

  /** Without a band, a single factorisation can outlast a deadline many times over. */
  @Test
  void aFactorisationStopsAtTheDeadline() {
    int size = 200;
    Random random = new Random(2);
    SparseRow[] rows = new SparseRow[size];
    Arrays.setAll(rows, i -> SparseRow.of(random.doubles(2 * size).toArray()));
    NewtonSystem system = new NewtonSystem(rows, 2 * size);

    assertThat(system.factor(Vectors.filled(2 * size, 1), new Deadline(0))).isFalse();
    assertThat(system.factor(Vectors.filled(2 * size, 1), Deadline.NEVER)).isTrue();
    try (LinearProgram program = store(0.9, 1, 0)) {
      assertThat(new InteriorPoint(program).solve(new Deadline(0)).state())
          .isEqualTo(LpResult.State.TIME_LIMIT);
    }
  }

  /**
   * The system has soft limits, a long column and a band, and the residuals are worked out here.
   */
  @Test
  void aNewtonStepMeetsBothEquations() {
    int steps = 450;
    Random random = new Random(3);
    SparseRow[] rows = new SparseRow[2 * steps];
    for (int k = 0; k < steps; k++) {
      int state = 1 + 3 * k;
      rows[2 * k] =
          new SparseRow(
              new int[] {0, state, state + 3},
              new double[] {random.nextDouble(), -0.9 * random.nextDouble(), 1});
      rows[2 * k + 1] =
          new SparseRow(new int[] {state + 1, state, state + 2}, new double[] {1, 2, -1});
    }
    int columns = 3 * steps + 2;
    double[] diagonal = random.doubles(columns, 0.01, 10).toArray();
    double[] f = random.doubles(columns, -1, 1).toArray();
    double[] g = random.doubles(rows.length, -1, 1).toArray();
    NewtonSystem system = new NewtonSystem(rows, columns);
    system.factor(diagonal, Deadline.NEVER);

    NewtonSystem.Change step = system.solve(f, g);

    double[] left = Vectors.scaled(Vectors.times(diagonal, step.dx()), -1);
    for (int i = 0; i < rows.length; i++) {
      rows[i].addTo(left, step.dy()[i]);
      assertThat(rows[i].dot(step.dx())).isCloseTo(g[i], within(1e-10));
    }
    assertThat(left).containsExactly(f, within(1e-10));
  }

  private static LinearProgram store(double kept, double penalty, double peakPrice) {
    Random random = new Random(1);
    LinearProgram program = new LinearProgram(Solver.AUTO);
    int peak = program.addVariable(0, FREE, peakPrice);
    int before = program.addVariable(20, 20, 0);
    for (int step = 0; step < 200; step++) {
      int heat = program.addVariable(0, 3, random.nextDouble() - 0.1);
      int after = program.addVariable(-FREE, FREE, 0);
      int slack = program.addVariable(0, FREE, penalty);
      double drift = 20 * (1 - kept) - 2 * random.nextDouble();
      program.addRow(drift, drift).add(after, 1).add(before, -kept).add(heat, -1);
      program.atLeast(20).add(after, 1).add(slack, 1);
      program.atMost(23).add(after, 1).add(slack, -1);
      program.atMost(0).add(heat, 1).add(peak, -1);
      before = after;
    }
    return program;
  }
}
