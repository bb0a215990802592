package org.thermohedge.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class UnionTest {
  private static final Polytope TRIANGLE =
      new Polytope(new double[][] {{-1, 0}, {0, -1}, {1000, 2000}}, new double[] {0, 0, 2000});

  @Test
  void eachStageMovesToItsOwnNearestSubset() {
    Union union =
        new Union(
            List.of(
                Polytope.box(new double[] {-3}, new double[] {-1}),
                Polytope.box(new double[] {2}, new double[] {3})),
            3);
    assertThat(union.contains(new double[] {-1, 2.5, 0})).isFalse();
    assertThat(union.nearest(new double[] {0, 1, 9})).containsExactly(-1, 2, 3);
    assertThat(union.contains(new double[] {-1, 2, 3})).isTrue();
  }

  @Test
  void theNearestPointOfAPolytopeIsNearestInTheOneNorm() {
    assertThat(new Union(List.of(TRIANGLE), 1).nearest(new double[] {1, 1}))
        .containsExactly(new double[] {1, 0.5}, within(1e-9));
  }

  @Test
  void aTriangleKnowsItsBox() {
    assertThat(new double[] {TRIANGLE.upper(0), TRIANGLE.upper(1)})
        .containsExactly(new double[] {2, 1}, within(1e-9));
  }

  @Test
  void anEmptyOrUnboundedSubsetIsNamedByItsIndex() {
    double[][] slanted = {{1, 1}, {-1, -1}};
    assertThatThrownBy(
            () -> new Union(List.of(TRIANGLE, new Polytope(slanted, new double[] {1, -2})), 1))
        .hasMessageContaining("subsets[1] is empty");
    assertThatThrownBy(() -> new Union(List.of(new Polytope(slanted, new double[] {1, 1})), 1))
        .hasMessageContaining("subsets[0] is unbounded");
  }
}
