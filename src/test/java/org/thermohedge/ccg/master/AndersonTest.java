package org.thermohedge.ccg.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AndersonTest {
  /**
   * u = A u + b with A = [[0.9, 0.05], [0, -1.2]] and b = (1, 2.2) holds at (10.5, 1). Plain
   * iteration diverges.
   */
  @Test
  void itFindsTheFixedPointOfALinearMapInAFewSteps() {
    Anderson anderson = new Anderson();
    double[] u = {0, 0};
    for (int step = 0; step < 6; step++) {
      double[] image = {0.9 * u[0] + 0.05 * u[1] + 1, -1.2 * u[1] + 2.2};
      u = anderson.after(new double[] {image[0] - u[0], image[1] - u[1]}, image);
    }
    assertThat(u).containsExactly(new double[] {10.5, 1}, within(1e-6));
  }

  @Test
  void aResidualOfZeroLeavesTheImageAsItIs() {
    Anderson anderson = new Anderson();
    anderson.after(new double[] {1, 1}, new double[] {5, 5});
    assertThat(anderson.after(new double[2], new double[] {3, 4})).containsExactly(3, 4);
  }
}
