package org.thermohedge.report;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.Digits;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;

/** The figures of a run. */
final class RunFigures {
  /** A figure shows at most this many zones or inputs; the CSV files have all. */
  static final int MOST_PANELS = 12;

  static final List<String> STEMS =
      List.of(
          "cost-discomfort",
          "temperature",
          "inputs",
          "weather",
          "cumulative",
          "violations-by-hour",
          "solve-times",
          "bounds");

  private static final int LONG_PERIOD_STEPS = 700;

  private final RunRecord run;
  private final List<ControllerSeries> tracks;
  private final double[] edges;
  private final double[] ends;

  RunFigures(RunRecord run, List<ControllerSeries> tracks) {
    this.run = run;
    this.tracks = tracks;
    edges = tracks.get(0).edges();
    ends = Arrays.copyOfRange(edges, 1, edges.length);
  }

  private Plot overTime(String title, String yTitle, int height) {
    return Plot.overTime(title, yTitle, height, edges[0], edges[edges.length - 1], run.clock());
  }

  Figure costAgainstDiscomfort() {
    Plot plot =
        new Plot(
            "Energy cost against discomfort",
            "Discomfort (K·h)",
            "Energy cost (currency of the price)",
            400);
    tracks.forEach(
        track ->
            plot.labelledPoint(
                track.name(),
                track.indicators().discomfortKh(),
                track.indicators().cost(),
                track.colour()));
    return Figure.of(plot);
  }

  /** With one zone, a panel per controller; with several, a panel per zone. */
  Figure temperature() {
    List<Plot> panels = new ArrayList<>();
    if (run.zones().size() == 1 && tracks.size() <= MOST_PANELS) {
      tracks.forEach(
          track ->
              panels.add(
                  zonePanel(0, List.of(track), track.equals(tracks.get(tracks.size() - 1)))));
    } else {
      int count = Math.min(run.zones().size(), MOST_PANELS);
      IntStream.range(0, count)
          .forEach(zone -> panels.add(zonePanel(zone, tracks, zone == count - 1)));
    }
    return new Figure(panels);
  }

  private Plot zonePanel(int zone, List<ControllerSeries> shown, boolean legend) {
    String title =
        run.zones().get(zone) + (shown.size() == 1 ? " under " + shown.get(0).name() : "");
    Plot plot =
        overTime(title, "Temperature (°C)", shown.size() == 1 && tracks.size() > 2 ? 190 : 290);
    double[] range = range(tracks, zone);
    double[] low =
        tracks
            .get(0)
            .column(step -> Math.min(range[1], Math.max(range[0], step.comfort().get(zone).min())));
    double[] high =
        tracks
            .get(0)
            .column(step -> Math.max(range[0], Math.min(range[1], step.comfort().get(zone).max())));
    plot.yRange(range[0], range[1]).band(legend ? "comfort band" : "", ends, low, high, Style.BAND);
    for (ControllerSeries track : shown) {
      plot.line(
          legend && shown.size() > 1 ? track.name() : "",
          ends,
          track.column(step -> step.zones()[zone]),
          track.colour());
    }
    boolean named = !legend;
    for (ControllerSeries track : shown) {
      double[] outside =
          track.column(
              step ->
                  step.violation(zone) > Indicators.VIOLATION_KELVIN
                      ? step.zones()[zone]
                      : Double.NaN);
      plot.flags(named ? "" : "outside the band", ends, outside);
      named |= Arrays.stream(outside).anyMatch(Double::isFinite);
    }
    return plot;
  }

  /** All that any controller reached in a zone, and a little more. */
  static double[] range(List<ControllerSeries> tracks, int zone) {
    DoubleSummaryStatistics seen =
        tracks.stream()
            .flatMap(track -> track.steps().stream())
            .mapToDouble(step -> step.zones()[zone])
            .summaryStatistics();
    double margin = Math.max(0.25, 0.12 * (seen.getMax() - seen.getMin()));
    return new double[] {seen.getMin() - margin, seen.getMax() + margin};
  }

  /**
   * Over a long period controllers would hide each other, so each gets panels of its own if they
   * fit.
   */
  Figure inputs() {
    List<Plot> panels = new ArrayList<>();
    int count = Math.min(run.inputs().size(), MOST_PANELS);
    boolean apart = ends.length > LONG_PERIOD_STEPS && count * tracks.size() <= MOST_PANELS;
    for (List<ControllerSeries> shown :
        apart ? tracks.stream().map(List::of).toList() : List.of(tracks)) {
      for (int input = 0; input < count; input++) {
        int index = input;
        RunRecord.Actuator actuator = run.inputs().get(input);
        Plot plot =
            overTime(
                actuator.name() + (apart ? " under " + shown.get(0).name() : ""),
                "Input (max " + Digits.significant(actuator.max(), 4) + ")",
                count == 1 && !apart ? 320 : 190);
        for (ControllerSeries track : shown) {
          plot.steps(
              input == count - 1 && !apart ? track.name() : "",
              edges,
              track.column(step -> step.inputs()[index]),
              track.colour());
        }
        panels.add(plot);
      }
    }
    panels.add(
        overTime("Price", "Per kWh", 180)
            .steps("", edges, tracks.get(0).column(Step::pricePerKwh), Style.GREY));
    return new Figure(panels);
  }

  /** A controller that got the forecast, if any did. */
  static ControllerSeries forecasted(List<ControllerSeries> tracks) {
    return tracks.stream()
        .filter(track -> !track.is(ControllerType.PERFECT))
        .findFirst()
        .orElse(tracks.get(0));
  }

  Figure weather() {
    ControllerSeries track = forecasted(tracks);
    double[] starts = Arrays.copyOf(edges, ends.length);
    return Figure.of(
        overTime("Outdoor temperature", "Temperature (°C)", 280)
            .line(
                "forecast for the coming step",
                starts,
                track.column(Step::forecast),
                Style.colour(2))
            .line("actual", starts, track.column(Step::outdoor), Style.INK),
        overTime("Actual minus forecast", "Error (K)", 190)
            .line("", starts, track.column(step -> step.outdoor() - step.forecast()), Style.GREY));
  }

  Figure cumulative() {
    Plot cost = overTime("Energy cost so far", "Currency of the price", 260);
    Plot discomfort = overTime("Discomfort so far", "K·h", 260);
    for (ControllerSeries track : tracks) {
      cost.line(
          "",
          ends,
          runningSum(track, step -> step.powerKw() * step.hours() * step.pricePerKwh()),
          track.colour());
      discomfort.line(
          track.name(), ends, runningSum(track, RunFigures::discomfortKh), track.colour());
    }
    return Figure.of(cost, discomfort);
  }

  private static double discomfortKh(Step step) {
    return step.hours()
        * IntStream.range(0, step.zones().length).mapToDouble(step::violation).average().orElse(0);
  }

  private static double[] runningSum(ControllerSeries track, ToDoubleFunction<Step> value) {
    double[] sums = track.column(value);
    Arrays.parallelPrefix(sums, Double::sum);
    return sums;
  }

  Figure violationsByHour() {
    Plot plot =
        new Plot(
            "Discomfort by hour of day",
            "Local hour at the end of the step",
            "Discomfort (K·h)",
            320);
    ZoneId clock = run.clock();
    for (ControllerSeries track : tracks) {
      double[] sums = new double[24];
      track
          .steps()
          .forEach(step -> sums[step.until().atZone(clock).getHour()] += discomfortKh(step));
      plot.lineWithPoints(
          track.name(), IntStream.range(0, 24).asDoubleStream().toArray(), sums, track.colour());
    }
    return Figure.of(plot);
  }

  Figure solveTimes() {
    Plot plot =
        new Plot("Time for a step", "Share of steps that were quicker (%)", "Wall time (ms)", 320)
            .logarithmic();
    double[] share =
        IntStream.range(0, ends.length).mapToDouble(i -> 100.0 * i / ends.length).toArray();
    for (ControllerSeries track : tracks) {
      plot.line(
          track.name(),
          share,
          Arrays.stream(track.column(Step::solveMs))
              .map(ms -> Math.max(ms, 1e-3))
              .sorted()
              .toArray(),
          track.colour());
    }
    return Figure.of(plot);
  }

  /** No panels if no controller has an optimiser. */
  Figure bounds() {
    boolean anyHedges = tracks.stream().anyMatch(ControllerSeries::hedges);
    return new Figure(
        tracks.stream()
            .filter(track -> track.entrant().lower().length > 0 && (track.hedges() || !anyHedges))
            .limit(MOST_PANELS)
            .map(
                track ->
                    BoundsPlot.of(
                        track.name()
                            + " at its hardest step, "
                            + Style.time(
                                track.steps().get(track.entrant().hardestStep()).time(),
                                run.clock()),
                        track.entrant().lower(),
                        track.entrant().upper(),
                        track.colour()))
            .toList());
  }
}
