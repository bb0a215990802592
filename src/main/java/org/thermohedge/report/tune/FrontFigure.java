package org.thermohedge.report.tune;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.report.page.ErrorBars;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Spread;
import org.thermohedge.tuning.sweep.Curve;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.PeriodPart;
import org.thermohedge.tuning.sweep.Ranking;
import org.thermohedge.tuning.sweep.Tuned;

/** Cost against discomfort, with a curve for each {@link KeyLine}. */
record FrontFigure(Ranking ranking, List<Tuned> shown, PeriodPart part) {
  private static final double NEAR = 0.02;

  /** Points within this share of both axes get one label. */
  private static final double CLOSE = 0.04;

  /** Past so many points in a panel, only the choices have error bars. */
  private static final int MOST_BARS = 12;

  /**
   * A thermostat or a wide margin can squeeze the best points into a corner, which then gets a
   * second panel. That has no error bars, since they would undo the enlargement.
   */
  Figure figure() {
    List<GridPoint> all = shown.stream().flatMap(tuned -> tuned.points().stream()).toList();
    double best =
        ranking.bestFirst().stream()
            .filter(shown::contains)
            .findFirst()
            .orElse(shown.get(0))
            .chosen()
            .in(part)
            .total()
            .value();
    List<GridPoint> near =
        all.stream()
            .filter(
                point -> Math.abs(point.in(part).total().value() - best) <= NEAR * Math.abs(best))
            .toList();
    String title = "Cost against discomfort";
    if (near.size() <= 2 || area(near) >= area(all) / 5) {
      return Figure.of(panel(title, all, List.of(), hasBars()));
    }
    return Figure.of(
        panel(title, all, near, hasBars()),
        panel("Within 2 % of the best choice's total", near, List.of(), false));
  }

  /**
   * One controller's points differ by far less than their bars, which would squeeze them together.
   */
  boolean hasBars() {
    return shown.size() > 1;
  }

  private double area(List<GridPoint> points) {
    return range(discomforts(points)) * range(costs(points));
  }

  private static double range(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  private Plot panel(
      String title, List<GridPoint> among, List<GridPoint> unlabelled, boolean bars) {
    Plot plot =
        new Plot(title, "Discomfort (K·h)", Style.money("Net cost", ranking.currency()), 400);
    KeyLines keyLines = new KeyLines(ranking, shown);
    List<KeyLine> lines = keyLines.merged();
    Set<GridPoint> inPanel = new HashSet<>(among);
    List<GridPoint> drawn =
        lines.stream().flatMap(line -> line.points().stream()).filter(inPanel::contains).toList();
    if (bars) {
      lines.forEach(line -> bars(plot, line, drawn));
    }
    List<GridPoint> others =
        among.stream().filter(point -> drawn.stream().noneMatch(point::coincidesWith)).toList();
    plot.backdrop("other points", discomforts(others), costs(others), false);
    if (shown.size() == 1 && shown.get(0).varying().size() > 1) {
      List<GridPoint> front = Curve.front(among, point -> point.in(part));
      plot.backdrop("Pareto front", discomforts(front), costs(front), true);
    }
    for (KeyLine line : lines) {
      double[] y = costs(line.points());
      Arrays.setAll(y, i -> inPanel.contains(line.points().get(i)) ? y[i] : Double.NaN);
      double[] x = discomforts(line.points());
      Arrays.setAll(x, i -> Double.isNaN(y[i]) ? Double.NaN : x[i]);
      plot.lineWithPoints(line.name(), x, y, line.colour());
    }
    ranking
        .bestMargin()
        .filter(margin -> !ranking.controllers().contains(margin))
        .ifPresent(
            margin ->
                plot.points(
                    TuneWords.bestMargin(margin),
                    discomforts(List.of(margin.chosen())),
                    costs(List.of(margin.chosen())),
                    keyLines.colour(margin)));
    limit(plot, among);
    List<GridPoint> chosen = shown.stream().map(Tuned::chosen).filter(inPanel::contains).toList();
    plot.rings("chosen", discomforts(chosen), costs(chosen));
    unlabelled.forEach(inPanel::remove);
    for (FrontLabel label : FrontLabel.of(lines, inPanel::contains, closeAmong(among))) {
      Score at = label.point().in(part);
      plot.label(label.text(), at.discomfortKh().value(), at.netCost().value(), label.colour());
    }
    return plot;
  }

  private BiPredicate<GridPoint, GridPoint> closeAmong(List<GridPoint> all) {
    double across = CLOSE * range(discomforts(all));
    double up = CLOSE * range(costs(all));
    return (one, other) ->
        one.coincidesWith(other)
            || (range(discomforts(List.of(one, other))) <= across
                && range(costs(List.of(one, other))) <= up);
  }

  private void bars(Plot plot, KeyLine line, List<GridPoint> drawn) {
    List<Spread> costs = drawn.stream().map(point -> point.in(part).netCost()).toList();
    List<GridPoint> barred =
        line.points().stream()
            .filter(point -> drawn.size() <= MOST_BARS || point.equals(line.tuned().chosen()))
            .toList();
    ErrorBars.add(
        plot,
        barred.stream().map(point -> point.in(part).discomfort()).toList(),
        barred.stream().map(point -> ranking.seeds().bar(point.in(part).netCost(), costs)).toList(),
        line.colour());
  }

  private void limit(Plot plot, List<GridPoint> among) {
    if (ranking.goal().limited() && part == PeriodPart.CHOOSE) {
      DoubleSummaryStatistics costs = Arrays.stream(costs(among)).summaryStatistics();
      double most = ranking.goal().maxDiscomfortKh();
      plot.line(
          "limit on discomfort",
          new double[] {most, most},
          new double[] {costs.getMin(), costs.getMax()},
          Style.ALARM);
    }
  }

  private double[] discomforts(List<GridPoint> points) {
    return points.stream().mapToDouble(point -> point.in(part).discomfortKh().value()).toArray();
  }

  private double[] costs(List<GridPoint> points) {
    return points.stream().mapToDouble(point -> point.in(part).netCost().value()).toArray();
  }
}
