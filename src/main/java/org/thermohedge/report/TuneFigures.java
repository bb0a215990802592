package org.thermohedge.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.HeatMap;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.report.page.ControllerColours;
import org.thermohedge.report.page.ErrorBars;
import org.thermohedge.tuning.Interval;
import org.thermohedge.tuning.Score;
import org.thermohedge.tuning.Spread;
import org.thermohedge.tuning.sweep.Curve;
import org.thermohedge.tuning.sweep.GridKey;
import org.thermohedge.tuning.sweep.GridPoint;
import org.thermohedge.tuning.sweep.Ranking;
import org.thermohedge.tuning.sweep.Tuned;

/** The figures of a sweep. */
record TuneFigures(Ranking ranking) {
  private static final double NEAR = 0.02;

  /** Past so many in a panel, only each curve's ends and its choice are labelled. */
  private static final int MOST_LABELS = 12;

  private static final Map<String, String> SYMBOLS =
      Map.of("epsilon", "ε", "rho", "ρ", "discomfort_target", "target");
  private static final Map<String, String> UNITS =
      Map.of(
          "margin",
          " (K)",
          "epsilon",
          " (K per step)",
          "horizon",
          " (steps)",
          "discomfort_target",
          " (K·h per week)");

  /** One controller's points in the choosing part. */
  Figure pareto() {
    Tuned tuned = ranking.controllers().get(0);
    List<GridPoint> front = Curve.front(tuned.points(), GridPoint::choosing);
    double[] x = discomforts(tuned.points(), GridPoint::choosing);
    double[] y = costs(tuned.points(), GridPoint::choosing);
    Plot plot = costAgainstDiscomfort("Cost against discomfort");
    if (ranking.goal().limited()) {
      DoubleSummaryStatistics costs = Arrays.stream(y).summaryStatistics();
      double most = ranking.goal().maxDiscomfortKh();
      plot.line(
          "limit on discomfort",
          new double[] {most, most},
          new double[] {costs.getMin(), costs.getMax()},
          Style.ALARM);
    }
    int chosen = tuned.choice().index();
    return Figure.of(
        plot.points("points", x, y, Style.GREY)
            .lineWithPoints(
                "Pareto front",
                discomforts(front, GridPoint::choosing),
                costs(front, GridPoint::choosing),
                Style.colour(0))
            .points("chosen", new double[] {x[chosen]}, new double[] {y[chosen]}, Style.colour(5))
            .labelledPoint(tuned.name(tuned.chosen()), x[chosen], y[chosen], Style.colour(5)));
  }

  /**
   * Each controller's curve in the reporting part. A thermostat or a wide margin can squeeze the
   * best into a corner, which then gets a second panel.
   */
  Figure curves() {
    List<GridPoint> all =
        ranking.controllers().stream().flatMap(tuned -> tuned.points().stream()).toList();
    double best = ranking.bestFirst().get(0).chosen().reporting().total().value();
    List<GridPoint> near =
        all.stream()
            .filter(
                point ->
                    Math.abs(point.reporting().total().value() - best) <= NEAR * Math.abs(best))
            .toList();
    String title = "Cost against discomfort";
    if (near.size() <= 2 || costRange(near) >= costRange(all) / 5) {
      return Figure.of(curves(title, all, List.of()));
    }
    return Figure.of(
        curves(title, all, near), curves("Within 2 % of the best choice's total", near, List.of()));
  }

  private static double costRange(List<GridPoint> points) {
    DoubleSummaryStatistics costs =
        Arrays.stream(costs(points, GridPoint::reporting)).summaryStatistics();
    return costs.getMax() - costs.getMin();
  }

  /** With one key, the points that are off a curve are shown too. */
  private Plot curves(String title, List<GridPoint> among, List<GridPoint> unlabelled) {
    Plot plot = costAgainstDiscomfort(title);
    List<Spread> costs = among.stream().map(point -> point.reporting().netCost()).toList();
    for (Tuned tuned : ranking.controllers()) {
      List<GridPoint> curve = Curve.of(tuned).points().stream().filter(among::contains).toList();
      List<GridPoint> shown =
          tuned.varying().size() > 1
              ? curve
              : tuned.points().stream().filter(among::contains).toList();
      List<Interval> x = shown.stream().map(point -> point.reporting().discomfort()).toList();
      List<Interval> y =
          shown.stream()
              .map(point -> ranking.seeds().bar(point.reporting().netCost(), costs))
              .toList();
      Color colour = colour(tuned);
      ErrorBars.add(plot, x, y, colour);
      plot.lineWithPoints(
              tuned.controller(),
              discomforts(curve, GridPoint::reporting),
              costs(curve, GridPoint::reporting),
              colour)
          .points(
              curve.isEmpty() ? tuned.controller() : "",
              ErrorBars.values(x),
              ErrorBars.values(y),
              colour);
      for (int i = 0; i < shown.size() && !tuned.varying().isEmpty(); i++) {
        boolean stands = i == 0 || i == shown.size() - 1 || shown.get(i).equals(tuned.chosen());
        if (!unlabelled.contains(shown.get(i))
            && (stands || among.size() - unlabelled.size() <= MOST_LABELS)) {
          plot.label(label(tuned, shown.get(i)), x.get(i).value(), y.get(i).value(), colour);
        }
      }
    }
    return plot;
  }

  /** As short as it can be, such as "ε 0.05". */
  private static String label(Tuned tuned, GridPoint point) {
    return tuned.varying().stream()
        .map(
            key ->
                SYMBOLS.getOrDefault(shortName(key), shortName(key))
                    + " "
                    + tuned.value(point, key))
        .collect(Collectors.joining(", "));
  }

  private static String shortName(GridKey key) {
    return key.key().substring(key.key().lastIndexOf('.') + 1);
  }

  /** For each controller of which one key varies, a line over that key in each part. */
  Figure totals() {
    List<Plot> plots = new ArrayList<>();
    for (Tuned tuned : ranking.controllers()) {
      if (tuned.varying().size() == 1) {
        plots.add(totals(tuned, "choosing", GridPoint::choosing));
        if (ranking.controllers().size() == 1) {
          plots.add(totals(tuned, "reporting", GridPoint::reporting));
        }
      }
    }
    return new Figure(plots);
  }

  private Plot totals(Tuned tuned, String partName, Function<GridPoint, Score> part) {
    GridKey key = tuned.varying().get(0);
    ToDoubleFunction<GridPoint> place =
        key.numeric()
            ? point -> Double.parseDouble(tuned.value(point, key))
            : point -> key.values().indexOf(tuned.value(point, key));
    List<GridPoint> points =
        tuned.points().stream().sorted(Comparator.comparingDouble(place)).toList();
    double[] x = points.stream().mapToDouble(place).toArray();
    List<Spread> totals = points.stream().map(point -> part.apply(point).total()).toList();
    List<Interval> y = totals.stream().map(total -> ranking.seeds().bar(total, totals)).toList();
    Plot plot =
        new Plot(
            tuned.controller() + " in the " + partName + " part",
            key.key() + UNITS.getOrDefault(shortName(key), ""),
            Style.money("Total", ranking.currency()),
            280);
    if (!key.numeric()) {
      plot.categoriesAcross(key.values());
    } else if (x[0] > 0 && x[x.length - 1] >= 100 * x[0]) {
      plot.logarithmicAcross();
    } else if (Arrays.stream(x).allMatch(value -> value % 1 == 0)) {
      plot.wholeNumbersAcross();
    }
    ErrorBars.add(plot, Arrays.stream(x).mapToObj(ErrorBars::exactly).toList(), y, colour(tuned));
    return plot.lineWithPoints("", x, ErrorBars.values(y), colour(tuned))
        .label(
            "chosen",
            place.applyAsDouble(tuned.chosen()),
            part.apply(tuned.chosen()).total().value(),
            colour(tuned));
  }

  /** A panel for each controller with several keys. */
  Figure heatMap() {
    return new Figure(
        ranking.controllers().stream()
            .filter(tuned -> tuned.keys().size() > 1)
            .map(this::heatMap)
            .toList());
  }

  /**
   * Of the keys that vary, the horizon lies across and ε or ρ upwards, wherever they stand in the
   * grid.
   */
  private HeatMap heatMap(Tuned tuned) {
    List<GridKey> shown =
        tuned.keys().stream()
            .sorted(
                Comparator.comparing((GridKey key) -> !key.varies())
                    .thenComparing(key -> !key.is("horizon"))
                    .thenComparing(key -> !key.is("epsilon") && !key.is("rho")))
            .toList();
    GridKey across = shown.get(0);
    GridKey up = shown.get(1);
    double[][] totals = new double[across.values().size()][up.values().size()];
    Arrays.stream(totals).forEach(column -> Arrays.fill(column, Double.POSITIVE_INFINITY));
    for (GridPoint point : tuned.points()) {
      double[] column = totals[across.values().indexOf(tuned.value(point, across))];
      int row = up.values().indexOf(tuned.value(point, up));
      column[row] = Math.min(column[row], point.choosing().total().value());
    }
    return new HeatMap(
        "Total of " + tuned.controller(),
        across.key(),
        across.values(),
        up.key(),
        up.values(),
        totals);
  }

  Figure solveTime() {
    Plot plot =
        new Plot("Time for a step", "Horizon (steps)", "Wall time (ms)", 280).wholeNumbersAcross();
    for (Tuned tuned : ranking.controllers()) {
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
          colour(tuned));
    }
    return Figure.of(plot);
  }

  private Plot costAgainstDiscomfort(String title) {
    return new Plot(title, "Discomfort (K·h)", Style.money("Net cost", ranking.currency()), 400);
  }

  private Color colour(Tuned tuned) {
    return ControllerColours.of(ranking.controllers().stream().map(Tuned::type).toList())
        .get(ranking.controllers().indexOf(tuned));
  }

  private static double[] discomforts(List<GridPoint> points, Function<GridPoint, Score> part) {
    return points.stream().mapToDouble(point -> part.apply(point).discomfortKh().value()).toArray();
  }

  private static double[] costs(List<GridPoint> points, Function<GridPoint, Score> part) {
    return points.stream().mapToDouble(point -> part.apply(point).netCost().value()).toArray();
  }
}
