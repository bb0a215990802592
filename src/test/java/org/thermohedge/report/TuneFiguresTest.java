package org.thermohedge.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.chart.HeatMap;
import org.thermohedge.simulation.Runs;
import org.thermohedge.tuning.Axis;
import org.thermohedge.tuning.Point;
import org.thermohedge.tuning.Sweep;

class TuneFiguresTest {
  @Test
  void theHeatMapShowsHorizonAndEpsilonWhereverTheyStandInTheGrid(@TempDir Path folder) {
    List<Axis> axes =
        Stream.of("margin=0,5", "epsilon=0,0.1,0.2", "horizon=2,3").map(Axis::parse).toList();
    Sweep sweep =
        new Sweep(Runs.open(Runs.OFFICE, "period.days=1"), "wasserstein", axes, 1, 0.5, folder);
    sweep.runHere(2, notice -> {}, share -> {});
    Sweep.Result result = sweep.result(OptionalDouble.empty());

    HeatMap map = (HeatMap) new TuneFigures(result).heatMap().panels().get(0);

    assertThat(List.of(map.xTitle(), map.yTitle())).containsExactly("horizon", "epsilon");
    Point noMargin = result.points().get(4);
    assertThat(noMargin.values()).containsExactly("0", "0.2", "2");
    assertThat(map.values()[0][2]).isEqualTo(result.total(noMargin, Point.Part.CHOOSE).value());
  }
}
