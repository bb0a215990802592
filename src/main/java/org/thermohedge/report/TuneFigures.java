package org.thermohedge.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.HeatMap;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.tuning.Axis;
import org.thermohedge.tuning.Point;
import org.thermohedge.tuning.Point.Part;
import org.thermohedge.tuning.Sweep;

/** The figures of a sweep. */
record TuneFigures(Sweep.Result result) {
  Figure pareto() {
    List<Point> sorted =
        result.finished().stream()
            .sorted(Comparator.comparingDouble(TuneFigures::x).thenComparingDouble(TuneFigures::y))
            .toList();
    List<Point> front = new ArrayList<>();
    for (Point point : sorted) {
      if (front.isEmpty() || y(point) < y(front.get(front.size() - 1))) {
        front.add(point);
      }
    }
    Point chosen = result.choice().point();
    Plot plot =
        new Plot(
            "Cost against discomfort",
            "Discomfort (K·h)",
            "Energy cost (currency of the price)",
            400);
    DoubleSummaryStatistics costs = sorted.stream().mapToDouble(TuneFigures::y).summaryStatistics();
    result
        .maxDiscomfortKh()
        .ifPresent(
            most ->
                plot.line(
                    "limit on discomfort",
                    new double[] {most, most},
                    new double[] {costs.getMin(), costs.getMax()},
                    Style.ALARM));
    return Figure.of(
        plot.points(
                "points",
                sorted.stream().mapToDouble(TuneFigures::x).toArray(),
                sorted.stream().mapToDouble(TuneFigures::y).toArray(),
                Style.GREY)
            .lineWithPoints(
                "Pareto front",
                front.stream().mapToDouble(TuneFigures::x).toArray(),
                front.stream().mapToDouble(TuneFigures::y).toArray(),
                Style.colour(0))
            .points("chosen", new double[] {x(chosen)}, new double[] {y(chosen)}, Style.colour(5))
            .labelledPoint(result.name(chosen), x(chosen), y(chosen), Style.colour(5)));
  }

  /**
   * Of the keys that vary, the horizon lies across and ε or ρ upwards, wherever they stand in the
   * grid.
   */
  Figure heatMap() {
    List<Axis> shown =
        result.axes().stream()
            .sorted(
                Comparator.comparing((Axis axis) -> axis.values().size() < 2)
                    .thenComparing(axis -> !axis.is("horizon"))
                    .thenComparing(axis -> !axis.is("epsilon") && !axis.is("rho")))
            .toList();
    Axis across = shown.get(0);
    Axis up = shown.get(1);
    double[][] totals = new double[across.values().size()][up.values().size()];
    Arrays.stream(totals).forEach(column -> Arrays.fill(column, Double.POSITIVE_INFINITY));
    for (Point point : result.finished()) {
      double[] column =
          totals[across.values().indexOf(point.values().get(result.axes().indexOf(across)))];
      int row = up.values().indexOf(point.values().get(result.axes().indexOf(up)));
      column[row] = Math.min(column[row], result.total(point, Part.CHOOSE).value());
    }
    return Figure.of(
        new HeatMap(
            "Cost plus penalty × discomfort",
            across.key(),
            across.values(),
            up.key(),
            up.values(),
            totals));
  }

  Figure solveTime() {
    Map<Integer, Double> means =
        result.finished().stream()
            .collect(
                Collectors.groupingBy(
                    Point::horizon, TreeMap::new, Collectors.averagingDouble(Point::solveMs)));
    return Figure.of(
        new Plot("Time for a step", "Horizon (steps)", "Wall time (ms)", 280)
            .wholeNumbersAcross()
            .lineWithPoints(
                "",
                means.keySet().stream().mapToDouble(n -> n).toArray(),
                means.values().stream().mapToDouble(ms -> ms).toArray(),
                Style.colour(0)));
  }

  private static double x(Point point) {
    return point.discomfort(Part.CHOOSE).value();
  }

  private static double y(Point point) {
    return point.mean(Part.CHOOSE, Indicators::cost).value();
  }
}
