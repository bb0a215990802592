package org.thermohedge.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Style;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.Digits;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Indicators;
import org.thermohedge.simulation.Step;

/** Draws a run's figures and its page. */
final class RunPage {
  private final Bundle bundle;
  private final RunRecord run;
  private final List<ControllerSeries> tracks;
  private final RunFigures figures;
  private final Page page;

  RunPage(Bundle bundle, RunRecord run, List<ControllerSeries> tracks) {
    this.bundle = bundle;
    this.run = run;
    this.tracks = tracks;
    figures = new RunFigures(run, tracks);
    List<Step> steps = tracks.get(0).steps();
    page =
        new Page(
            "Controllers compared, "
                + Style.time(steps.get(0).time(), run.clock())
                + " to "
                + Style.time(steps.get(steps.size() - 1).until(), run.clock())
                + " ("
                + ("Z".equals(run.timezone()) ? "UTC" : run.timezone())
                + ")");
  }

  void write() throws IOException {
    page.findings(Findings.of(tracks, run.penalty()));
    indicators();
    figure("cost-discomfort", figures.costAgainstDiscomfort(), "Lower and further left is better.");
    zones();
    page.heading("Over time")
        .markup(new LivePlots(run, tracks).html())
        .markup("<div class=\"paper\">");
    figure("temperature", figures.temperature(), "Zone temperature at the end of each step.");
    figure("inputs", figures.inputs(), "Inputs, and the price that they were bought at.");
    figure("weather", figures.weather(), "The weather against its forecast.");
    page.markup("</div>");
    figure("cumulative", figures.cumulative(), "When the cost and the discomfort arose.");
    violations();
    page.heading("Solving");
    figure(
        "solve-times",
        figures.solveTimes(),
        "Each controller's steps, from the quickest to the slowest.");
    figure("bounds", figures.bounds(), "The optimum lies between the bounds.");
    page.heading("Unsolved steps and notices");
    if (tracks.stream().allMatch(track -> track.indicators().unsolvedSteps() == 0)) {
      page.paragraph("No step ended without a proved optimum.");
    }
    page.list(run.notices()).list(bundle.notices());
    page.heading("To reproduce this run")
        .paragraph(
            "ThermoHedge "
                + run.version()
                + (run.seed().isEmpty()
                    ? ", with forecasts from an archive."
                    : ", with forecast seed " + run.seed() + "."))
        .code(run.scenario())
        .table(
            "files",
            List.of("Input", "SHA-256"),
            run.files().stream().map(file -> List.of(file.path(), file.sha256())).toList());
    bundle.text("report.html", page.html());
  }

  private void figure(String stem, Figure figure, String caption) throws IOException {
    if (!figure.panels().isEmpty()) {
      page.figure(bundle.figure(stem, figure), caption);
    }
  }

  private void indicators() {
    Optional<ControllerSeries> perfect =
        tracks.stream().filter(track -> track.is(ControllerType.PERFECT)).findFirst();
    boolean co2 = !Double.isNaN(tracks.get(0).indicators().co2Kg());
    List<String> header = new ArrayList<>(List.of("Controller", "Cost", "Discomfort K·h", "Total"));
    perfect.ifPresent(track -> header.add("Above perfect"));
    header.addAll(
        List.of(
            "Energy kWh",
            "kWh/m²",
            "Cost/m²",
            "Violated %",
            "Worst K",
            "Peak kW",
            "Unsolved",
            "ms/step"));
    if (co2) {
      header.add("CO₂ kg");
    }
    List<List<String>> rows = new ArrayList<>();
    for (ControllerSeries track : tracks) {
      Indicators found = track.indicators();
      double total = track.total(run.penalty());
      List<String> row =
          new ArrayList<>(
              List.of(
                  track.name(),
                  Digits.fixed(found.cost(), 2),
                  Digits.fixed(found.discomfortKh(), 2),
                  Digits.fixed(total, 2)));
      perfect.ifPresent(best -> row.add(Digits.fixed(total - best.total(run.penalty()), 2)));
      row.addAll(
          List.of(
              Digits.fixed(found.energyKwh(), 1),
              Digits.fixed(found.energyKwh() / run.floorArea(), 2),
              Digits.fixed(found.cost() / run.floorArea(), 3),
              Digits.fixed(100 * found.violationRate(), 1),
              Digits.fixed(found.maxViolationK(), 2),
              Digits.fixed(found.peakKw(), 1),
              Integer.toString(found.unsolvedSteps()),
              Digits.fixed(found.solveMsMean(), 1),
              Digits.fixed(found.co2Kg(), 1)));
      rows.add(row.subList(0, header.size()));
    }
    page.table("indicators", header, rows)
        .note(
            "Total is the cost plus "
                + Digits.significant(run.penalty(), 4)
                + " for each K·h in each zone: what the controllers minimise."
                + " One run is one draw of weather and errors, so a small difference may not last.");
  }

  private void zones() {
    if (run.zones().size() > 1) {
      List<String> header = new ArrayList<>(List.of("Controller"));
      header.addAll(run.zones());
      List<List<String>> rows = new ArrayList<>();
      for (ControllerSeries track : tracks) {
        List<String> row = new ArrayList<>(List.of(track.name()));
        Arrays.stream(track.indicators().zoneDiscomfortKh())
            .forEach(kh -> row.add(Digits.fixed(kh, 2)));
        rows.add(row);
      }
      page.heading("Discomfort by zone (K·h)").table("zones", header, rows);
    }
  }

  private void violations() throws IOException {
    List<List<String>> rows = Violations.rows(run, tracks);
    page.heading("The worst violations");
    if (rows.isEmpty()) {
      page.paragraph("No controller left the comfort band.");
    } else {
      page.table("violations", Violations.HEADER, rows);
    }
    figure(
        "violations-by-hour",
        figures.violationsByHour(),
        "Discomfort over the whole period, by the hour in which it arose.");
  }
}
