package org.thermohedge.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
