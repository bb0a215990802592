package org.thermohedge.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.building.Conditions;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Solution;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Prediction;
import org.thermohedge.forecast.ErrorChannel;
import org.thermohedge.forecast.ErrorVector;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.input.Digits;
import org.thermohedge.lp.Vectors;
import org.thermohedge.report.live.Reasons;
import org.thermohedge.report.page.BoundsPlot;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.page.Page;
import org.thermohedge.report.run.RunFigures;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.Csv;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Setup;

/**
 * One step's committed plan, its worst-case error paths, and the temperatures that they give.
 *
 * @hidden
 */
public final class Explanation {
  private static final int MOST_PATHS_DRAWN = 50;
  private static final int MOST_SOURCE_PANELS = 6;

  private static final String WARNING = "warning: ";

  private final String controller;
  private final String currency;
  private final boolean hedges;
  private final Setup setup;
  private final ThermalModel model;
  private final Decision decision;
  private final List<double[]> errors;
  private final ErrorVector vector;
  private final double[][] response;
  private final int steps;
  private final double[] edges;
  private final double[] expected;
  private final double[] coldest;
  private final double[] warmest;

  /** Works out the envelope of temperatures. */
  public Explanation(Contender contender, Setup setup, Decision decision, String currency) {
    this.currency = currency;
    controller = contender.name();
    hedges = contender.settings() != null && contender.settings().type().hedges();
    this.setup = setup;
    this.decision = decision;
    model = setup.model();
    Outlook outlook = decision.outlook();
    Solution solution = decision.plan().solution();
    errors = solution == null ? List.of() : solution.worstCases();
    steps = decision.plan().moves().size();
    edges =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(t -> outlook.now().getEpochSecond() + 60.0 * t * model.stepMinutes())
            .toArray();
    expected =
        Prediction.of(model, decision.estimate(), outlook.forecast(), decision.plan().moves());
    coldest = expected.clone();
    warmest = expected.clone();
    // A controller that does not hedge plans against an outdoor error of 0.
    vector =
        new ErrorVector(
            model, outlook.horizon(), hedges ? parts().keySet() : Set.of(ErrorChannel.OUTDOOR));
    response = vector.response();
    for (double[] error : errors) {
      for (int row = 0; row < expected.length; row++) {
        double celsius = expected[row] + Vectors.dot(response[row], error);
        coldest[row] = Math.min(coldest[row], celsius);
        warmest[row] = Math.max(warmest[row], celsius);
      }
    }
  }

  private Map<ErrorChannel, Uncertainty> parts() {
    return decision.outlook().uncertainty().parts();
  }

  /** Why the inputs run or wait, in a sentence for each. */
  public List<String> reasons() {
    return Reasons.of(setup, decision);
  }

  /**
   * Writes the tables, figures and page, and returns notices of its own.
   *
   * @param notices what was said while the step was planned
   */
  public List<String> writeTo(ResultFolder folder, List<String> notices) {
    return folder.publish(
        bundle -> {
          Page page =
              new Page(
                  controller + " at " + Style.time(decision.outlook().now(), setup.timezone()));
          page.answers(reasons())
              .warnings(
                  notices.stream()
                      .filter(notice -> notice.startsWith(WARNING))
                      .map(notice -> notice.substring(WARNING.length()))
                      .toList())
              .paragraph(finding());
          page.figure(
              bundle.figure("plan", plan()),
              "The committed plan, with the price and the forecast that it was made for. The envelope spans the forecast and the worst-case errors that were found against this plan.");
          if (hedges) {
            sources(bundle, page);
          }
          Solution solution = decision.plan().solution();
          if (solution != null && !solution.history().isEmpty()) {
            bounds(bundle, page, solution.history());
          }
          planTable(bundle);
          page.list(notices.stream().filter(notice -> !notice.startsWith(WARNING)).toList());
          bundle.text("report.html", page.list(bundle.notices()).html());
        });
  }

  private String finding() {
    List<String> move = new ArrayList<>();
    model
        .inputs()
        .forEach(
            input ->
                move.add(
                    input.name()
                        + " "
                        + Digits.significant(decision.plan().firstMove()[move.size()], 4)));
    Solution solution = decision.plan().solution();
    return "The move now is "
        + String.join(", ", move)
        + "."
        + (solution == null
            ? ""
            : " The solve ended "
                + solution.status().label()
                + " after "
                + solution.iterations()
                + " iterations, with the objective "
                + Digits.significant(solution.bounds().upper(), 6)
                + ". "
                + solution.explanation());
  }

  private Figure plan() {
    List<Plot> panels = new ArrayList<>();
    for (int zone = 0; zone < Math.min(model.zones().size(), RunFigures.MOST_PANELS); zone++) {
      panels.add(zone(zone));
    }
    Plot inputs = panel("Planned inputs", "Heating or cooling (kW)", 200);
    for (int i = 0; i < model.inputs().size(); i++) {
      int input = i;
      inputs.steps(
          model.inputs().get(i).name(),
          edges,
          each(t -> decision.plan().moves().get(t)[input] * model.inputs().get(input).kwPerUnit()),
          Style.colour(i));
    }
    panels.add(inputs.fromZero());
    Outlook outlook = decision.outlook();
    panels.add(
        panel("Price", Style.money("Per kWh", currency), 160)
            .steps("", horizonEdges(), outlook.pricePerKwh(), Style.INK));
    panels.add(forecast("Forecast outdoors", "°C", Conditions::outdoor));
    if (outlook.forecast().stream().anyMatch(weather -> weather.solar() > 0)) {
      panels.add(forecast("Forecast of sunshine", "W/m²", Conditions::solar));
    }
    return new Figure(panels);
  }

  private Plot forecast(String title, String unit, ToDoubleFunction<Conditions> quantity) {
    return panel(title, unit, 160)
        .steps(
            "",
            horizonEdges(),
            decision.outlook().forecast().stream().mapToDouble(quantity).toArray(),
            Style.INK);
  }

  private double[] horizonEdges() {
    return IntStream.rangeClosed(0, decision.outlook().horizon())
        .mapToDouble(t -> edges[0] + 60.0 * t * model.stepMinutes())
        .toArray();
  }

  /** Each source's subsets, the worst cases in them, and what those do to the zones. */
  private void sources(Bundle bundle, Page page) throws IOException {
    double[] starts = Arrays.copyOf(edges, steps);
    List<Plot> panels = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (int c = 0; c < vector.channels().size(); c++) {
      ErrorChannel channel = vector.channels().get(c);
      String label = channel.label(model.zones());
      Plot plot = panel("Error of " + label, LearnFigures.errorTitle(channel), 240);
      LearnFigures.tubes(
          plot, starts, decision.outlook().uncertainty(), channel, decision.outlook().forecast());
      for (int i = 0; i < Math.min(errors.size(), MOST_PATHS_DRAWN); i++) {
        double[] path = Arrays.copyOf(vector.path(errors.get(i), c), steps);
        plot.line(i == 0 ? "worst cases" : "", starts, path, Style.GREY);
      }
      panels.add(plot);
      DoubleSummaryStatistics first = effects(c, 1);
      DoubleSummaryStatistics whole = effects(c, steps);
      rows.add(List.of(label, range(first), range(whole)));
    }
    page.figure(
            bundle.figure("errors", new Figure(panels.stream().limit(MOST_SOURCE_PANELS).toList())),
            "What each source's error is held to be from now, and the worst cases that were found.")
        .table(
            "sources",
            new DisplayTable(
                List.of("Source", "K on the zones after one step", "K on the zones at any step"),
                rows));
  }

  /** What one channel of the worst cases does to the zones in the first steps. */
  private DoubleSummaryStatistics effects(int channel, int firstSteps) {
    ErrorChannel only = vector.channels().get(channel);
    DoubleSummaryStatistics kelvin = new DoubleSummaryStatistics();
    for (double[] error : errors) {
      double[] path = vector.path(error, channel);
      double[] alone = vector.of((each, ahead) -> each.equals(only) ? path[ahead] : 0);
      for (int row = 0; row < firstSteps * model.zones().size(); row++) {
        kelvin.accept(Vectors.dot(response[row], alone));
      }
    }
    return kelvin;
  }

  private static String range(DoubleSummaryStatistics kelvin) {
    return kelvin.getCount() == 0
        ? ""
        : Digits.fixed(kelvin.getMin(), 2) + " to " + Digits.fixed(kelvin.getMax(), 2);
  }

  private Plot zone(int zone) {
    double[] ends = Arrays.copyOfRange(edges, 1, edges.length);
    int zones = model.zones().size();
    double[] low = each(t -> coldest[t * zones + zone]);
    double[] high = each(t -> warmest[t * zones + zone]);
    double[] min = each(t -> decision.outlook().comfort().get(t).get(zone).min());
    double[] max = each(t -> decision.outlook().comfort().get(t).get(zone).max());
    double bottom = Arrays.stream(low).min().orElseThrow() - 0.5;
    double top = Arrays.stream(high).max().orElseThrow() + 0.5;
    return panel(model.zones().get(zone), "Temperature (°C)", 300)
        .yRange(bottom, top)
        .band("comfort band", ends, min, max, Style.BAND)
        .tube("worst-case envelope", ends, low, high, Style.colour(4))
        .line("comfort limit", ends, min, Style.ALARM)
        .line("", ends, max, Style.ALARM)
        .lineWithPoints(
            "if the forecast is right", ends, each(t -> expected[t * zones + zone]), Style.INK);
  }

  private Plot panel(String title, String yTitle, int height) {
    double end = horizonEdges()[decision.outlook().horizon()];
    return Plot.overTime(title, yTitle, height, edges[0], end, setup.timezone());
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, steps).mapToDouble(value).toArray();
  }

  private void bounds(Bundle bundle, Page page, List<Bounds> history) throws IOException {
    Plot plot =
        BoundsPlot.of(
            "Bounds",
            history.stream().mapToDouble(Bounds::lower).toArray(),
            history.stream().mapToDouble(Bounds::upper).toArray(),
            Style.colour(0),
            currency);
    List<List<String>> rows = new ArrayList<>();
    history.forEach(
        bounds ->
            rows.add(
                List.of(
                    Integer.toString(rows.size() + 1),
                    Digits.significant(bounds.lower(), 9),
                    Digits.significant(bounds.upper(), 9))));
    page.figure(bundle.figure("bounds", Figure.of(plot)), "The optimum lies between the bounds.")
        .table(
            "bounds", new DisplayTable(List.of("Iteration", "Lower bound", "Upper bound"), rows));
  }

  private void planTable(Bundle bundle) throws IOException {
    List<String> header = new ArrayList<>(List.of("time", "forecast"));
    model.inputs().forEach(input -> header.add(input.name()));
    model
        .zones()
        .forEach(zone -> header.addAll(List.of(zone, zone + ":coldest", zone + ":warmest")));
    List<double[]> paths = new ArrayList<>();
    for (int c = 0; c < vector.channels().size(); c++) {
      ErrorChannel channel = vector.channels().get(c);
      String source =
          channel.equals(ErrorChannel.OUTDOOR) ? "" : channel.label(model.zones()) + ":";
      for (int path = 0; path < errors.size(); path++) {
        header.add("error:" + source + path);
        paths.add(vector.path(errors.get(path), c));
      }
    }
    int zones = model.zones().size();
    try (Csv csv = bundle.csv("plan.csv", header)) {
      for (int t = 0; t < steps; t++) {
        List<Object> row = new ArrayList<>();
        row.add(setup.local(decision.outlook().now().plusSeconds(60L * t * model.stepMinutes())));
        row.add(decision.outlook().forecast().get(t).outdoor());
        Arrays.stream(decision.plan().moves().get(t)).forEach(row::add);
        IntStream.range(t * zones, (t + 1) * zones)
            .forEach(i -> row.addAll(List.of(expected[i], coldest[i], warmest[i])));
        for (double[] error : paths) {
          row.add(error[t]);
        }
        csv.row(row);
      }
    }
  }
}
