package org.thermohedge.report.run;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.report.page.BoundsPlot;
import org.thermohedge.report.page.ErrorBars;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Step;
import org.thermohedge.tuning.Interval;

/** The figures that sum a run up. */
public final class RunFigures {
  /** A figure shows at most this many zones or inputs; the CSV files have all. */
  public static final int MOST_PANELS = 12;

  /** Those that every run with an optimiser has. */
  public static final List<String> STEMS =
      List.of(
          "cost-discomfort",
          "overview",
          "temperature",
          "inputs",
          "weather",
          "cumulative",
          "violations-by-hour",
          "solve-times",
          "bounds");

  /** Those that a run of over six weeks adds. */
  public static final List<String> LONG_STEMS =
      List.of(Months.STEM, "typical-week", "coldest-week", "hottest-week", "day-by-hour");

  private final RunRecord run;
  private final List<ControllerSeries> tracks;

  RunFigures(RunRecord run, List<ControllerSeries> tracks) {
    this.run = run;
    this.tracks = tracks;
  }

  Figure costAgainstDiscomfort(Comparison comparison) {
    Plot plot = new Plot("", "Discomfort (K·h)", Style.money("Cost", run.currency()), 400);
    // Those that ran alike with the first seed may differ with others.
    List<ControllerSeries> points =
        comparison.repeats().isPresent()
            ? tracks
            : Twins.among(run, tracks).stream().map(Twins::merged).toList();
    for (ControllerSeries track : points) {
      comparison
          .finisher(track.entrant())
          .map(Comparison.Finisher::standing)
          .ifPresent(
              standing -> {
                Interval discomfort = standing.score().discomfort();
                if (!comparison.isTooShort()) {
                  ErrorBars.add(
                      plot, List.of(discomfort), List.of(standing.costBar()), track.colour());
                }
                plot.labelledPoint(
                    track.name(), discomfort.value(), standing.costBar().value(), track.colour());
              });
    }
    return Figure.of(plot);
  }

  /** The rooms' mean. */
  static double discomfortKh(Step step) {
    double kelvin = 0;
    for (int room = 0; room < step.rooms(); room++) {
      kelvin += step.violation(room);
    }
    return step.hours() * kelvin / step.rooms();
  }

  Figure violationsByHour() {
    Plot plot =
        new Plot(
            "Discomfort by hour of day",
            "Local hour at the end of the step",
            "Discomfort (K·h)",
            320);
    ZoneId clock = run.clock();
    for (Twins twins : Twins.among(run, tracks)) {
      ControllerSeries track = twins.merged();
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
    for (ControllerSeries track : tracks) {
      int count = track.steps().size();
      double[] share = IntStream.range(0, count).mapToDouble(i -> 100.0 * i / count).toArray();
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
                        track.colour(),
                        run.currency()))
            .toList());
  }
}
