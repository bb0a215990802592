package org.thermohedge.ccg.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.thermohedge.uncertainty.Polytope;

class CornersTest {
  @Test
  void aTriangleHasThreeCornersAndMoreWhereACentreCutsIt() {
    Polytope triangle =
        new Polytope(new double[][] {{-1, 0}, {0, -1}, {1, 2}}, new double[] {0, 0, 2});

    assertThat(Corners.of(triangle, new double[0]).orElseThrow()).hasSize(3);
    assertThat(Corners.of(triangle, new double[] {0.5, 0.25}).orElseThrow()).hasSize(8);
  }
}
