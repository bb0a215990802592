package org.thermohedge.report.tune;

import java.awt.Color;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.chart.SweepAxis;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.ErrorBars;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Spread;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.PeriodPart;

/**
 * What plans promised against what their moves realised, along ε or ρ. A promise holds where the
 * mean that was realised is at most the mean that was promised.
 */
final class Promises {
  /**
   * Promises are shown and compared to a thousandth of a K·h, about what the solver's gap leaves.
   */
  private static final double STEPS_PER_KH = 1000;

  private static final int MOST_SIDE_BY_SIDE = 3;

  private final PeriodPart part;
  private final List<KeyLine> lines;

  Promises(KeyLines all, PeriodPart part) {
    this.part = part;
    lines =
        all.alongRadii().stream()
            .filter(
                line ->
                    line.points().stream()
                        .allMatch(
                            point ->
                                point.further() != null
                                    && Double.isFinite(
                                        promised(point).value() + realised(point).value())))
            .toList();
  }

  private Spread promised(GridPoint point) {
    return point.reliability(part).promisedKh();
  }

  private Spread realised(GridPoint point) {
    return point.reliability(part).realisedKh();
  }

  private Optional<GridPoint> leastThatHolds(KeyLine line) {
    return line.points().stream()
        .filter(
            point ->
                Math.round(STEPS_PER_KH * realised(point).value())
                    <= Math.round(STEPS_PER_KH * promised(point).value()))
        .findFirst();
  }

  /** Of points that coincide, the first. */
  private GridPoint leastTotal(KeyLine line) {
    GridPoint least =
        Collections.min(
            line.points(), Comparator.comparingDouble(point -> point.in(part).total().value()));
    return line.points().stream().filter(least::coincidesWith).findFirst().orElseThrow();
  }

  /** A paragraph; empty if no line has promises. */
  Optional<String> finding() {
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Plans against their promises, in "
                + TuneWords.part(part)
                + ". "
                + lines.stream().map(this::sentence).collect(Collectors.joining(" ")));
  }

  private String sentence(KeyLine line) {
    Function<GridPoint, String> at = point -> line.label(List.of(point));
    String radius = line.keyName().brief();
    return "For "
        + line.name()
        + ", "
        + leastThatHolds(line)
            .map(
                point ->
                    "the promise first holds at "
                        + at.apply(point)
                        + " ("
                        + Digits.fixed(realised(point).value(), 3)
                        + " K·h realised of "
                        + Digits.fixed(promised(point).value(), 3)
                        + ")")
            .orElse("the promise holds at no " + radius + " of the grid")
        + ", and the total is least at "
        + at.apply(leastTotal(line))
        + ".";
  }

  /** Each line has a segment of the axis. */
  Figure figure() {
    int rows = (lines.size() + MOST_SIDE_BY_SIDE - 1) / MOST_SIDE_BY_SIDE;
    return new Figure(
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    panel(
                        lines.subList(row * lines.size() / rows, (row + 1) * lines.size() / rows),
                        row == rows - 1))
            .toList());
  }

  private Plot panel(List<KeyLine> beside, boolean legend) {
    SweepAxis axis =
        new SweepAxis(
            beside.stream()
                .map(
                    line ->
                        SweepFigure.segment(
                            line.keyName().brief() + " for " + line.name(), List.of(line)))
                .toList());
    Plot plot = new Plot("", "", "Discomfort per plan (K·h)", 330).across(axis).fromZero();
    for (int i = 0; i < beside.size(); i++) {
      int segment = i;
      KeyLine line = beside.get(i);
      boolean named = legend && i == 0;
      double[] x =
          line.points().stream()
              .mapToDouble(point -> axis.place(segment, line.value(point)))
              .toArray();
      curve(
          plot,
          named ? "promised" : "",
          x,
          line.points().stream().map(this::promised).toList(),
          Style.colour(0));
      curve(
          plot,
          named ? "realised" : "",
          x,
          line.points().stream().map(this::realised).toList(),
          Style.colour(5));
      GridPoint cheapest = leastTotal(line);
      plot.label(
          "least total", x[line.points().indexOf(cheapest)], realised(cheapest).value(), Style.INK);
    }
    double[] x = new double[beside.size()];
    double[] y = new double[beside.size()];
    for (int i = 0; i < x.length; i++) {
      Optional<GridPoint> holds = leastThatHolds(beside.get(i));
      x[i] = holds.isEmpty() ? Double.NaN : axis.place(i, beside.get(i).value(holds.get()));
      y[i] = holds.map(point -> promised(point).value()).orElse(Double.NaN);
    }
    return plot.rings(legend ? "the promise first holds" : "", x, y);
  }

  private static void curve(
      Plot plot, String name, double[] x, List<Spread> figures, Color colour) {
    List<Interval> y =
        figures.stream()
            .map(Spread::interval)
            .map(each -> new Interval(each.value(), Math.max(0, each.low()), each.high()))
            .toList();
    ErrorBars.band(plot, x, y, colour);
    plot.lineWithPoints(name, x, ErrorBars.values(y), colour);
  }
}
