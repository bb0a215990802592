package org.thermohedge.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermohedge.lp.Vectors;

/** The timeout is against loops without end, which XChart has for some axes. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PlotTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 3.14159e-11, 7e-5, 1, 1e15, 1e30, 1e90})
  void pointsOfAnySizeAndSpreadAreDrawn(double size) throws IOException {
    List<Plot> plots = new ArrayList<>();
    for (double[] shape :
        new double[][] {{0, 1}, {-1, 0, 1}, {1, 1 + 1e-15}, {1, 1.00001, 1.00002}, {0.1, 0.4, 1}}) {
      double[] values = Vectors.scaled(shape, size);
      plots.add(new Plot("", "x", "y", 200).points("", values, values, Style.INK));
    }

    assertThat(new Figure(plots).drawn(PrintOptions.SCREEN).svg()).isNotEmpty();
  }
}
