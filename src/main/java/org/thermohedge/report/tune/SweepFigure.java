package org.thermohedge.report.tune;

import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.chart.SweepAxis;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.ErrorBars;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Spread;
import org.thermohedge.tuning.sweep.GridKey;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.PeriodPart;
import org.thermohedge.tuning.sweep.Ranking;

/**
 * Indicators against the swept key, one above the other. Controllers that sweep different keys lie
 * side by side.
 */
final class SweepFigure {
  private final Ranking ranking;
  private final KeyLines all;
  private final List<KeyLine> lines;
  private final List<SweepAxis.Segment> segments;

  SweepFigure(Ranking ranking, KeyLines all) {
    this.ranking = ranking;
    this.all = all;
    lines = all.merged();
    Map<String, List<KeyLine>> byKey = new LinkedHashMap<>();
    for (KeyLine line : lines) {
      if (line.along() != null) {
        byKey.computeIfAbsent(line.keyName().title(), title -> new ArrayList<>()).add(line);
      }
    }
    segments = byKey.entrySet().stream().map(key -> segment(key.getKey(), key.getValue())).toList();
  }

  /** The axis for some lines along one key. */
  static SweepAxis.Segment segment(String title, List<KeyLine> lines) {
    GridKey key = Objects.requireNonNull(lines.get(0).along());
    List<String> values =
        lines.stream()
            .flatMap(line -> line.points().stream().map(point -> tick(line, point)))
            .distinct()
            .toList();
    if (!values.stream().allMatch(Digits::isNumber)) {
      return new SweepAxis.Segment(title, values, SweepAxis.Scale.NAMES);
    }
    DoubleSummaryStatistics range =
        values.stream().mapToDouble(Double::parseDouble).summaryStatistics();
    boolean logarithmic =
        key.isRadius() || (range.getMin() > 0 && range.getMax() >= 20 * range.getMin());
    return new SweepAxis.Segment(
        title, values, logarithmic ? SweepAxis.Scale.LOGARITHMIC : SweepAxis.Scale.LINEAR);
  }

  /** A point's value as its segment knows it. */
  static String tick(KeyLine line, GridPoint point) {
    String value = line.value(point);
    return Digits.isNumber(value) ? value : KeyName.value(value);
  }

  /** Total, cost, discomfort and the share of steps violated. */
  Figure indicators(PeriodPart part) {
    if (segments.isEmpty()) {
      return Figure.of();
    }
    boolean rates = lines.stream().allMatch(line -> line.points().get(0).further() != null);
    List<Plot> panels = new ArrayList<>();
    panels.add(money("", "Total", 230, point -> point.in(part).total(), false));
    panels.add(money("", "Cost", 190, point -> point.in(part).cost(), false));
    panels.add(
        panel(
            new Plot("", "", "Discomfort (K·h)", 215).fromZero(),
            point -> point.in(part).discomfort(),
            !rates));
    if (rates) {
      panels.add(
          panel(
              new Plot("", "", "Steps violated (%)", 215).fromZero(),
              point -> percent(point.reliability(part).violationRate().interval()),
              true));
    }
    return new Figure(panels);
  }

  /**
   * Where each controller has one line: the total in the choosing part, and in the reporting part.
   */
  Figure totals() {
    if (segments.isEmpty() || lines.stream().anyMatch(line -> line.tuned().varying().size() > 1)) {
      return Figure.of();
    }
    return Figure.of(
        money("The choosing part", "Total", 230, point -> point.choosing().total(), false),
        money("The reporting part", "Total", 230, point -> point.reporting().total(), true));
  }

  private static Interval percent(Interval share) {
    return new Interval(
        100 * share.value(), 100 * Math.max(0, share.low()), 100 * Math.min(1, share.high()));
  }

  private Plot money(
      String title, String name, int height, Function<GridPoint, Spread> figure, boolean legend) {
    List<Spread> every =
        lines.stream().flatMap(line -> line.points().stream()).map(figure).toList();
    String axis = ranking.currency().isEmpty() ? name : Style.money(name, ranking.currency());
    return panel(
        new Plot(title, "", axis, height),
        point -> ranking.seeds().bar(figure.apply(point), every),
        legend);
  }

  private Plot panel(Plot plot, Function<GridPoint, Interval> measure, boolean legend) {
    SweepAxis axis = new SweepAxis(segments);
    plot.across(axis);
    List<KeyLine> swept = lines.stream().filter(line -> line.along() != null).toList();
    for (KeyLine line : swept) {
      ErrorBars.band(
          plot, places(axis, line), line.points().stream().map(measure).toList(), line.colour());
    }
    double[] chosenX = new double[swept.size()];
    double[] chosenY = new double[swept.size()];
    for (int i = 0; i < swept.size(); i++) {
      KeyLine line = swept.get(i);
      double[] x = places(axis, line);
      double[] y = ErrorBars.values(line.points().stream().map(measure).toList());
      plot.lineWithPoints(legend ? line.name() : "", x, y, line.colour());
      int chosen = line.points().indexOf(line.tuned().chosen());
      chosenX[i] = chosen < 0 ? Double.NaN : x[chosen];
      chosenY[i] = chosen < 0 ? Double.NaN : y[chosen];
    }
    for (KeyLine line : lines) {
      if (line.along() == null) {
        level(plot, legend ? line.name() : "", measure.apply(line.points().get(0)), line.colour());
      }
    }
    ranking
        .bestMargin()
        .ifPresent(
            margin ->
                level(
                    plot,
                    legend ? TuneWords.bestMargin(margin) : "",
                    measure.apply(margin.chosen()),
                    all.colour(margin)));
    return plot.rings(legend ? "chosen" : "", chosenX, chosenY);
  }

  private void level(Plot plot, String name, Interval at, Color colour) {
    plot.line(
        name, new double[] {0, segments.size()}, new double[] {at.value(), at.value()}, colour);
  }

  private double[] places(SweepAxis axis, KeyLine line) {
    int segment =
        segments.stream().map(SweepAxis.Segment::title).toList().indexOf(line.keyName().title());
    return line.points().stream()
        .mapToDouble(point -> axis.place(segment, tick(line, point)))
        .toArray();
  }
}
