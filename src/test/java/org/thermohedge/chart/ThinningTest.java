package org.thermohedge.chart;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ThinningTest {
  @Test
  void thinningAYearKeepsItsExtremes() {
    double[] year = new double[8760];
    year[4321] = 5;
    year[4322] = -5;

    assertThat(Thinning.extremes(year, 750)).contains(4321, 4322).hasSizeLessThan(1600);
  }
}
