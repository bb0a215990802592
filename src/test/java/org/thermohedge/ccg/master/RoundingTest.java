package org.thermohedge.ccg.master;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.thermohedge.ccg.BandRecourse;
import org.thermohedge.ccg.Response;
import org.thermohedge.ccg.SparseForms;
import org.thermohedge.ccg.SparseProblem.Decisions;
import org.thermohedge.lp.sparse.SparseRow;

class RoundingTest {
  private static final double[] FREE_SWITCH = {1, 1, 0};
  private static final double[] NO_EFFECT = {1, -1, 0};

  @Test
  void aSwitchGoesToTheSideOfTheInputThatRuns() {
    assertThat(round(FREE_SWITCH, NO_EFFECT, 0.3, 0, 0.3).orElseThrow()).containsExactly(0.3, 0, 1);
    assertThat(round(FREE_SWITCH, NO_EFFECT, 0, 0.3, 0.7).orElseThrow()).containsExactly(0, 0.3, 0);
  }

  @Test
  void aSwitchStaysFractionalIfBothRunOrItMatters() {
    assertThat(round(FREE_SWITCH, NO_EFFECT, 0.3, 0.3, 0.5)).isEmpty();
    assertThat(round(new double[] {1, 1, 2}, NO_EFFECT, 0.3, 0, 0.3)).isEmpty();
    assertThat(round(FREE_SWITCH, new double[] {1, -1, 2}, 0.3, 0, 0.3)).isEmpty();
  }

  @Test
  void twoSwitchesCannotBothTakeTheRoomOfOneRow() {
    double[][] rows = {{-1, 0}, {0, -1}, {1, 1}};
    double[] limits = {-0.2, -0.2, 1.5};
    Decisions first =
        new Decisions(
            new double[2],
            SparseRow.ofRows(rows),
            limits,
            new double[2],
            new double[] {1, 1},
            new int[] {0, 1});

    assertThat(Rounding.atNoCost(first, response(new double[2]), new double[] {0.2, 0.2}))
        .isEmpty();
  }

  /** x is a heater, a cooler and their switch s: heater <= s and cooler <= 1 - s. */
  private static Optional<double[]> round(double[] costs, double[] effects, double... x) {
    double[][] rows = {{1, 0, -1}, {0, 1, 1}};
    Decisions first =
        new Decisions(
            costs,
            SparseRow.ofRows(rows),
            new double[] {0, 1},
            new double[3],
            new double[] {1, 1, 1},
            new int[] {2});
    return Rounding.atNoCost(first, response(effects), x);
  }

  private static Response response(double[] effects) {
    double[] one = {1};
    return SparseForms.of(
            new BandRecourse(one, new double[][] {effects}, new double[][] {one}, one, one, one))
        .h();
  }
}
