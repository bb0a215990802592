package org.thermohedge.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thermohedge.chart.HeatMap;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.simulation.Runs;
import org.thermohedge.tuning.Tunes;
import org.thermohedge.tuning.runs.LocalThreads;
import org.thermohedge.tuning.sweep.Goal;
import org.thermohedge.tuning.sweep.GridKey;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.Ranking;
import org.thermohedge.tuning.sweep.Sweep;

class TuneFiguresTest {
  @Test
  void theHeatMapShowsHorizonAndEpsilonWhereverTheyStandInTheGrid(@TempDir Path folder) {
    List<GridKey> keys =
        Stream.of("margin=0,5", "epsilon=0,0.1,0.2", "horizon=2,3").map(GridKey::parse).toList();
    Sweep sweep =
        new Sweep(
            Runs.open(Runs.OFFICE, "period.days=1"), List.of("wasserstein"), keys, 1, 0.5, folder);
    Ranking result =
        sweep
            .run(new LocalThreads(2, notice -> {}, share -> {}), new Goal(Double.POSITIVE_INFINITY))
            .ranking();

    HeatMap map = (HeatMap) new TuneFigures(result).heatMap().panels().get(0);

    assertThat(List.of(map.xTitle(), map.yTitle())).containsExactly("horizon", "epsilon");
    GridPoint noMargin = result.controllers().get(0).points().get(4);
    assertThat(noMargin.values()).containsExactly("0", "0.2", "2");
    assertThat(map.values()[0][2]).isEqualTo(noMargin.choosing().total().value());
  }

  @Test
  void aGridOfOneKeyGetsALinePlotThatCanBeRedrawnFromItsFolder(@TempDir Path folder)
      throws IOException {
    Tunes.command(
            "tune scenarios/office.yaml --set period.days=2 --controller thermostat --grid margin=0,0.2,0.4",
            folder)
        .succeeded();
    String drawn = Files.readString(folder.resolve("totals.svg"));
    String table = Files.readString(folder.resolve("results.csv"));
    Files.delete(folder.resolve("totals.svg"));

    TuneResults.redraw(ResultFolder.check(folder, "tune", List.of()));

    assertThat(folder.resolve("totals.svg")).hasContent(drawn);
    assertThat(folder.resolve("results.csv")).hasContent(table);
    assertThat(folder.resolve("heat-map.svg")).doesNotExist();
    Path record = folder.resolve("tune.json");
    Files.writeString(record, Files.readString(record).replaceFirst("\"index\":", "\"index\":-9"));
    assertThatThrownBy(() -> TuneResults.redraw(ResultFolder.check(folder, "tune", List.of())))
        .hasMessageContaining("tune.json is not as ThermoHedge wrote it");
  }
}
