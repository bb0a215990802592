package org.thermohedge.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.chart.DayMap;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Band;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.equipment.Battery;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;

/** What some controllers did over time. Those that ran alike share a curve. */
final class TimeFigures {
  private static final int LONG_PERIOD_STEPS = 700;
  private static final int OVERVIEW_ROOMS = 3;

  /**
   * The share of values at either end that a map's scale leaves out, so that spikes do not set it.
   */
  private static final double RARE = 0.005;

  private final RunRecord run;
  private final List<ControllerSeries> all;
  private final List<ControllerSeries> tracks;
  private final ControllerSeries longest;

  /** Of at least one controller. */
  TimeFigures(RunRecord run, List<ControllerSeries> all) {
    this.run = run;
    this.all = all;
    tracks = Twins.among(run, all).stream().map(Twins::merged).toList();
    longest = longest(all);
  }

  /** One that ran for as long as any, and got the forecast if any did. */
  static ControllerSeries longest(List<ControllerSeries> tracks) {
    return tracks.stream()
        .min(
            Comparator.comparingInt((ControllerSeries track) -> -track.steps().size())
                .thenComparing(track -> track.entrant().is(ControllerType::foresees)))
        .orElseThrow();
  }

  private Plot overTime(String title, String yTitle, int height) {
    double[] edges = longest.edges();
    return Plot.overTime(title, yTitle, height, edges[0], edges[edges.length - 1], run.clock());
  }

  /** Temperature in its band, power and price. */
  Figure overview() {
    int rooms = longest.steps().get(0).rooms();
    List<Integer> zones = new ArrayList<>(worstZones(all, 0, rooms, OVERVIEW_ROOMS));
    zones.addAll(worstZones(all, rooms, run.zones().size(), 1));
    List<Plot> panels = new ArrayList<>();
    for (int zone : zones) {
      panels.add(
          zone(
              zone, run.zones().get(zone), tracks, panels.isEmpty() ? 250 : 200, panels.isEmpty()));
    }
    panels.add(
        held(
            overTime(cools() ? "Heating and cooling" : "Heating", "Power (kW)", 200),
            tracks,
            false,
            Step::powerKw));
    FlowColumns.inputs(run, longest).stream().limit(1).forEach(input -> panels.add(flow(input)));
    panels.add(battery());
    panels.add(grid());
    panels.add(price());
    return new Figure(panels);
  }

  private Plot flow(int input) {
    Plot plot =
        overTime(
            "Flow of " + run.inputs().get(input).name() + ", while it runs",
            "Temperature (°C)",
            170);
    for (ControllerSeries track : tracks) {
      // Each step has both its ends, so that one between two pauses still shows.
      double[] edges = track.edges();
      double[] flows = track.column(FlowColumns.whileOn(run, input));
      plot.line(
          "",
          IntStream.range(0, 2 * flows.length).mapToDouble(i -> edges[(i + 1) / 2]).toArray(),
          IntStream.range(0, 2 * flows.length).mapToDouble(i -> flows[i / 2]).toArray(),
          track.colour());
    }
    return plot;
  }

  /** Whether any of them cooled. */
  boolean cools() {
    return usedInputs(run, tracks).stream()
        .anyMatch(input -> !run.inputs().get(input).cools().isEmpty());
  }

  /** Of the zones from one index until before another, those with the most discomfort, in order. */
  static List<Integer> worstZones(List<ControllerSeries> tracks, int from, int until, int most) {
    double[] kelvin = new double[until];
    for (int i = from; i < until && until - from > most; i++) {
      int zone = i;
      kelvin[zone] =
          tracks.stream().mapToDouble(track -> track.sum(step -> step.violation(zone))).sum();
    }
    return IntStream.range(from, until)
        .boxed()
        .sorted(Comparator.comparingDouble(zone -> -kelvin[zone]))
        .limit(most)
        .sorted()
        .toList();
  }

  /** When each one buys its energy, on one scale, and when that is dear. */
  Figure dayByHour() {
    List<DayMap> panels = new ArrayList<>();
    double most =
        tracks.stream()
            .mapToDouble(track -> quantile(track.column(Step::powerKw), 1 - RARE))
            .max()
            .orElseThrow();
    for (ControllerSeries track : tracks) {
      panels.add(
          new DayMap(
              "Power under " + track.name() + " (kW)",
              track.edges(),
              track.column(Step::powerKw),
              run.clock(),
              0,
              most));
    }
    double[] prices = longest.column(Step::pricePerKwh);
    panels.add(
        new DayMap(
            "Price (" + perKwh(run) + ")",
            longest.edges(),
            prices,
            run.clock(),
            quantile(prices, RARE),
            quantile(prices, 1 - RARE)));
    return new Figure(panels);
  }

  private static double quantile(double[] values, double share) {
    return Arrays.stream(values).sorted().toArray()[(int) Math.round(share * (values.length - 1))];
  }

  static boolean priceVaries(ControllerSeries track) {
    return moves(List.of(track), step -> step.pricePerKwh() - track.steps().get(0).pricePerKwh());
  }

  /** Empty where there is none. */
  private Plot battery() {
    Plot plot = overTime("Battery", "Charge (kWh)", 170);
    for (ControllerSeries track : tracks) {
      plot.line(
          "", track.ends(), track.column(ControllerSeries.detail(Battery.KWH)), track.colour());
    }
    return plot.fromZero();
  }

  /** Empty where the load on the grid is just that of the inputs. */
  private Plot grid() {
    Plot plot = overTime("Grid (export is below 0)", "Power (kW)", 200);
    double[] pv = longest.column(ControllerSeries.detail(Detail.PV_KW));
    if (!Double.isNaN(pv[0])) {
      double[] edges = longest.edges();
      double[] across = new double[2 * pv.length];
      double[] up = new double[across.length];
      Arrays.setAll(across, i -> edges[(i + 1) / 2]);
      Arrays.setAll(up, i -> pv[i / 2]);
      plot.band("PV", across, new double[up.length], up, Style.SHADE);
    }
    return held(plot, tracks, false, ControllerSeries.detail(Detail.GRID_KW));
  }

  /** Empty where it is constant. */
  private Plot price() {
    Plot plot = overTime("Price", perKwh(run), 150);
    return priceVaries(longest)
        ? plot.steps("", longest.edges(), longest.column(Step::pricePerKwh), Style.INK)
        : plot;
  }

  static String perKwh(RunRecord run) {
    return run.currency().isEmpty() ? "per kWh" : run.currency() + "/kWh";
  }

  private static Plot held(
      Plot plot, List<ControllerSeries> shown, boolean legend, ToDoubleFunction<Step> value) {
    for (ControllerSeries track : shown) {
      plot.steps(legend ? track.name() : "", track.edges(), track.column(value), track.colour());
    }
    return plot.fromZero();
  }

  /** With one zone, a panel per controller; with several, a panel per zone. */
  Figure temperature() {
    List<Plot> panels = new ArrayList<>();
    List<double[][]> outside = new ArrayList<>();
    boolean apart = run.zones().size() == 1 && tracks.size() <= RunFigures.MOST_PANELS;
    List<Integer> zones = worstZones(all, 0, run.zones().size(), RunFigures.MOST_PANELS);
    int count = apart ? tracks.size() : zones.size();
    for (int i = 0; i < count; i++) {
      int zone = zones.get(apart ? 0 : i);
      List<ControllerSeries> shown = apart ? List.of(tracks.get(i)) : tracks;
      String title =
          run.zones().get(zone) + (shown.size() == 1 ? " under " + shown.get(0).name() : "");
      Plot plot = zone(zone, title, shown, apart && count > 2 ? 185 : 270, i == count - 1);
      panels.add(plot);
      outside.add(outside(zone, shown));
    }
    boolean named = false;
    for (int i = count - 1; i >= 0; i--) {
      double[][] points = outside.get(i);
      panels.get(i).flags(named ? "" : "outside the band", points[0], points[1]);
      named |= points[0].length > 0;
    }
    return new Figure(panels);
  }

  private Plot zone(
      int zone, String title, List<ControllerSeries> shown, int height, boolean legend) {
    double[] range = range(all, zone);
    Plot plot =
        overTime(title, "Temperature (°C)", height)
            .yRange(range[0], range[1])
            .band(
                legend ? "comfort band" : "",
                longest.ends(),
                longest.column(step -> step.comfort().get(zone).min()),
                longest.column(step -> step.comfort().get(zone).max()),
                Style.BAND);
    for (ControllerSeries track : shown) {
      plot.line(
          legend && !title.endsWith(" under " + track.name()) ? track.name() : "",
          track.ends(),
          track.column(step -> step.zones()[zone]),
          track.colour());
    }
    return plot;
  }

  /** The times and the temperatures of violations. */
  private static double[][] outside(int zone, List<ControllerSeries> shown) {
    List<Step> outside =
        shown.stream()
            .flatMap(track -> track.steps().stream())
            .filter(step -> step.violation(zone) > Indicators.VIOLATION_KELVIN)
            .toList();
    return new double[][] {
      outside.stream().mapToDouble(step -> (double) step.until().getEpochSecond()).toArray(),
      outside.stream().mapToDouble(step -> step.zones()[zone]).toArray()
    };
  }

  /** All that any controller reached in a zone, the limit nearest to it, and a little more. */
  static double[] range(List<ControllerSeries> tracks, int zone) {
    DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    for (ControllerSeries track : tracks) {
      for (Step step : track.steps()) {
        double celsius = step.zones()[zone];
        Band band = step.comfort().get(zone);
        double limit = celsius - band.min() < band.max() - celsius ? band.min() : band.max();
        seen.accept(celsius);
        seen.accept(Math.abs(limit - celsius) < 3 || band.violation(celsius) > 0 ? limit : celsius);
      }
    }
    double margin = Math.max(0.25, 0.1 * (seen.getMax() - seen.getMin()));
    return new double[] {seen.getMin() - margin, seen.getMax() + margin};
  }

  /**
   * The inputs that were used. Over a long period controllers would hide each other, so each gets
   * panels of its own if they fit.
   */
  Figure inputs() {
    List<Integer> used = usedInputs(run, tracks);
    boolean apart =
        longest.steps().size() > LONG_PERIOD_STEPS
            && used.size() * tracks.size() <= RunFigures.MOST_PANELS;
    List<Plot> panels = new ArrayList<>();
    for (List<ControllerSeries> shown :
        apart ? tracks.stream().map(List::of).toList() : List.of(tracks)) {
      for (int input : usedInputs(run, shown)) {
        RunRecord.Device actuator = run.inputs().get(input);
        Plot plot =
            overTime(
                actuator.name() + (apart ? " under " + shown.get(0).name() : ""),
                actuator.quantity(),
                used.size() == 1 && !apart ? 300 : 190);
        boolean legend = !apart && input == used.get(used.size() - 1);
        panels.add(held(plot, shown, legend, step -> actuator.inUnits(step.inputs()[input])));
      }
    }
    panels.add(price());
    return new Figure(panels);
  }

  /** If they are too many to show, those of the worst zones come first. */
  static List<Integer> usedInputs(RunRecord run, List<ControllerSeries> tracks) {
    List<Integer> worst = worstZones(tracks, 0, run.zones().size(), RunFigures.MOST_PANELS);
    return IntStream.range(0, run.inputs().size())
        .filter(
            input -> moves(tracks, step -> step.inputs()[input] / run.inputs().get(input).max()))
        .boxed()
        .sorted(
            Comparator.comparing(
                input ->
                    Collections.disjoint(worst, run.inputs().get(input).heats())
                        && Collections.disjoint(worst, run.inputs().get(input).cools())))
        .limit(RunFigures.MOST_PANELS)
        .sorted()
        .toList();
  }

  /** Whether a value is ever other than 0. */
  static boolean moves(List<ControllerSeries> tracks, ToDoubleFunction<Step> value) {
    return tracks.stream()
        .flatMap(track -> track.steps().stream())
        .anyMatch(step -> Math.abs(value.applyAsDouble(step)) > 1e-6);
  }

  /** The columns of the margins that a controller adapted. */
  static List<Detail> marginColumns(List<ControllerSeries> tracks) {
    return tracks.stream()
        .flatMap(track -> track.details(Detail.MARGIN).stream())
        .distinct()
        .filter(column -> moves(tracks, ControllerSeries.detail(column)))
        .limit(RunFigures.MOST_PANELS)
        .toList();
  }

  static String marginTitle(Detail column) {
    return column
        .subject()
        .replaceFirst("(.*)_min", "$1, lower limit")
        .replaceFirst("(.*)_max", "$1, upper limit");
  }

  Figure margins() {
    return new Figure(
        marginColumns(all).stream()
            .map(
                column ->
                    held(
                        overTime(marginTitle(column), "Margin (K)", 220),
                        all,
                        true,
                        ControllerSeries.detail(column)))
            .toList());
  }

  Figure weather() {
    double[] starts = Arrays.copyOf(longest.edges(), longest.steps().size());
    List<Plot> panels = new ArrayList<>();
    Plot outdoor =
        overTime("Outdoor temperature", "Temperature (°C)", 260)
            .line("actual", starts, longest.column(Step::outdoor), Style.INK);
    panels.add(outdoor);
    ToDoubleFunction<Step> error = step -> step.outdoor() - step.forecast();
    if (moves(List.of(longest), error)) {
      outdoor.line(
          "forecast for the coming step", starts, longest.column(Step::forecast), Style.colour(2));
      panels.add(
          overTime("Actual minus forecast", "Error (K)", 170)
              .line("", starts, longest.column(error), Style.GREY));
    }
    ToDoubleFunction<Step> solar = ControllerSeries.detail(Detail.SOLAR);
    if (moves(List.of(longest), solar)) {
      ToDoubleFunction<Step> missed = ControllerSeries.detail(Detail.SOLAR_ERROR);
      boolean erred = moves(List.of(longest), missed);
      panels.add(
          overTime("Sunshine", "Irradiance (W/m²)", 200)
              .line(erred ? "actual" : "", starts, longest.column(solar), Style.INK)
              .line(
                  "forecast for the coming step",
                  starts,
                  longest.column(
                      step ->
                          erred
                              ? solar.applyAsDouble(step) - missed.applyAsDouble(step)
                              : Double.NaN),
                  Style.colour(2)));
    }
    return new Figure(panels);
  }

  Figure cumulative() {
    Plot cost = overTime("Cost so far", Style.money("Cost", run.currency()), 260);
    Plot discomfort = overTime("Discomfort so far", "Discomfort (K·h)", 260);
    for (ControllerSeries track : tracks) {
      cost.line("", track.ends(), runningSum(track, step -> step.account().cost()), track.colour());
      discomfort.line(
          track.name(), track.ends(), runningSum(track, RunFigures::discomfortKh), track.colour());
    }
    return Figure.of(cost, discomfort);
  }

  private static double[] runningSum(ControllerSeries track, ToDoubleFunction<Step> value) {
    double[] sums = track.column(value);
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }
}
