package org.thermohedge.report.tune;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.HeatMap;
import org.thermohedge.chart.Plot;
import org.thermohedge.tuning.sweep.GridKey;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.PeriodPart;
import org.thermohedge.tuning.sweep.Ranking;
import org.thermohedge.tuning.sweep.Tuned;

/** The total over two keys at once, and the time that a step takes. */
record GridFigures(Ranking ranking, List<Tuned> shown) {
  /** A panel for each controller with several keys, all on one scale. */
  Figure heatMaps(PeriodPart part) {
    List<HeatMap> maps =
        shown.stream()
            .filter(tuned -> tuned.keys().size() > 1)
            .map(tuned -> heatMap(tuned, part))
            .toList();
    double[] scale =
        maps.stream()
            .flatMap(map -> Arrays.stream(map.values()))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return new Figure(
        maps.stream()
            .map(
                map ->
                    new HeatMap(
                        map.title(),
                        map.xTitle(),
                        map.xs(),
                        map.yTitle(),
                        map.ys(),
                        map.values(),
                        scale))
            .toList());
  }

  /**
   * Of the keys that vary, the horizon lies across and ε or ρ upwards, wherever they stand in the
   * grid.
   */
  private HeatMap heatMap(Tuned tuned, PeriodPart part) {
    List<GridKey> keys =
        tuned.keys().stream()
            .sorted(
                Comparator.comparing((GridKey key) -> !key.varies())
                    .thenComparing(key -> !key.is("horizon"))
                    .thenComparing(key -> !key.isRadius()))
            .toList();
    GridKey across = keys.get(0);
    GridKey up = keys.get(1);
    double[][] totals = new double[across.values().size()][up.values().size()];
    Arrays.stream(totals).forEach(column -> Arrays.fill(column, Double.POSITIVE_INFINITY));
    for (GridPoint point : tuned.points()) {
      double[] column = totals[across.values().indexOf(tuned.value(point, across))];
      int row = up.values().indexOf(tuned.value(point, up));
      column[row] = Math.min(column[row], point.in(part).total().value());
    }
    return new HeatMap(
        "Total of " + tuned.controller(),
        KeyName.of(across, keys).title(),
        labels(across),
        KeyName.of(up, keys).title(),
        labels(up),
        totals);
  }

  /** Short, unless that makes two alike. */
  private static List<String> labels(GridKey key) {
    List<String> brief = key.values().stream().map(KeyName::value).distinct().toList();
    return brief.size() == key.values().size() ? brief : key.values();
  }

  Figure solveTime() {
    Plot plot =
        new Plot("Time for a step", "Horizon (steps)", "Wall time (ms)", 280).wholeNumbersAcross();
    for (Tuned tuned : shown) {
      Map<Integer, Double> means =
          tuned.points().stream()
              .collect(
                  Collectors.groupingBy(
                      GridPoint::horizon,
                      TreeMap::new,
                      Collectors.averagingDouble(GridPoint::solveMs)));
      plot.lineWithPoints(
          tuned.controller(),
          means.keySet().stream().mapToDouble(n -> n).toArray(),
          means.values().stream().mapToDouble(ms -> ms).toArray(),
          new KeyLines(ranking, shown).colour(tuned));
    }
    return Figure.of(plot);
  }
}
