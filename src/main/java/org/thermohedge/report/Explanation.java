package org.thermohedge.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Solution;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Plot;
import org.thermohedge.chart.Style;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Prediction;
import org.thermohedge.input.Digits;
import org.thermohedge.lp.Vectors;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.Csv;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.simulation.Decision;
import org.thermohedge.simulation.Setup;

/**
 * One step's committed plan, its worst-case error paths, and the temperatures that they give.
 *
 * @hidden
 */
public final class Explanation {
  private final String controller;
  private final Setup setup;
  private final ThermalModel model;
  private final Decision decision;
  private final List<double[]> errors;
  private final int steps;
  private final double[] edges;
  private final double[] expected;
  private final double[] coldest;
  private final double[] warmest;

  /** Works out the envelope of temperatures. */
  public Explanation(String controller, Setup setup, Decision decision) {
    this.controller = controller;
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
    double[][] response = model.errorResponse(outlook.horizon());
    for (double[] error : errors) {
      for (int row = 0; row < expected.length; row++) {
        double celsius = expected[row] + Vectors.dot(response[row], error);
        coldest[row] = Math.min(coldest[row], celsius);
        warmest[row] = Math.max(warmest[row], celsius);
      }
    }
  }

  /** Writes the tables, figures and page, and returns notices. */
  public List<String> writeTo(ResultFolder folder) {
    return folder.publish(
        bundle -> {
          Page page =
              new Page(
                  controller + " at " + Style.time(decision.outlook().now(), setup.timezone()));
          page.findings(List.of(finding()));
          page.figure(
              bundle.figure("plan", plan()),
              "The committed plan. The envelope spans the forecast and the worst-case errors that were found against this plan.");
          Solution solution = decision.plan().solution();
          if (solution != null && !solution.history().isEmpty()) {
            bounds(bundle, page, solution.history());
          }
          planTable(bundle);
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
    Plot inputs = panel("Planned inputs", "Model's units", 200);
    for (int i = 0; i < model.inputs().size(); i++) {
      int input = i;
      inputs.steps(
          model.inputs().get(i).name(),
          edges,
          each(t -> decision.plan().moves().get(t)[input]),
          Style.colour(i));
    }
    panels.add(inputs);
    if (!errors.isEmpty()) {
      Plot paths =
          panel("Worst-case error paths (" + errors.size() + ")", "Actual minus forecast (K)", 220);
      errors.stream()
          .limit(50)
          .forEach(error -> paths.steps("", edges, Arrays.copyOf(error, steps), Style.colour(5)));
      panels.add(paths);
    }
    return new Figure(panels);
  }

  private Plot zone(int zone) {
    double[] ends = Arrays.copyOfRange(edges, 1, edges.length);
    int zones = model.zones().size();
    double[] low = each(t -> coldest[t * zones + zone]);
    double[] high = each(t -> warmest[t * zones + zone]);
    double bottom = Arrays.stream(low).min().orElseThrow() - 0.5;
    double top = Arrays.stream(high).max().orElseThrow() + 0.5;
    return panel(model.zones().get(zone), "Temperature (°C)", 300)
        .yRange(bottom, top)
        .band(
            "comfort band",
            ends,
            each(
                t ->
                    Math.min(
                        top,
                        Math.max(bottom, decision.outlook().comfort().get(t).get(zone).min()))),
            each(
                t ->
                    Math.max(
                        bottom,
                        Math.min(top, decision.outlook().comfort().get(t).get(zone).max()))),
            Style.BAND)
        .band("worst-case envelope", ends, low, high, Style.colour(4))
        .lineWithPoints(
            "if the forecast is right", ends, each(t -> expected[t * zones + zone]), Style.INK);
  }

  private Plot panel(String title, String yTitle, int height) {
    return Plot.overTime(title, yTitle, height, edges[0], edges[steps], setup.timezone());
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
            Style.colour(0));
    List<List<String>> rows = new ArrayList<>();
    history.forEach(
        bounds ->
            rows.add(
                List.of(
                    Integer.toString(rows.size() + 1),
                    Digits.significant(bounds.lower(), 9),
                    Digits.significant(bounds.upper(), 9))));
    page.figure(bundle.figure("bounds", Figure.of(plot)), "The optimum lies between the bounds.")
        .table("bounds", List.of("Iteration", "Lower bound", "Upper bound"), rows);
  }

  private void planTable(Bundle bundle) throws IOException {
    List<String> header = new ArrayList<>(List.of("time", "forecast"));
    model.inputs().forEach(input -> header.add(input.name()));
    model
        .zones()
        .forEach(zone -> header.addAll(List.of(zone, zone + ":coldest", zone + ":warmest")));
    IntStream.range(0, errors.size()).forEach(path -> header.add("error:" + path));
    int zones = model.zones().size();
    try (Csv csv = bundle.csv("plan.csv", header)) {
      for (int t = 0; t < steps; t++) {
        List<Object> row = new ArrayList<>();
        row.add(setup.local(decision.outlook().now().plusSeconds(60L * t * model.stepMinutes())));
        row.add(decision.outlook().forecast().get(t).outdoor());
        Arrays.stream(decision.plan().moves().get(t)).forEach(row::add);
        IntStream.range(t * zones, (t + 1) * zones)
            .forEach(i -> row.addAll(List.of(expected[i], coldest[i], warmest[i])));
        for (double[] error : errors) {
          row.add(error[t]);
        }
        csv.row(row);
      }
    }
  }
}
