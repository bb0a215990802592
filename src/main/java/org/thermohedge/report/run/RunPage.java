package org.thermohedge.report.run;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Style;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.page.ErrorBars;
import org.thermohedge.report.page.Page;
import org.thermohedge.report.run.Comparison.Finisher;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Step;

/** Draws a run's figures and its page. */
public final class RunPage {
  /** More curves than this cannot be told apart in one panel. */
  private static final int OVERVIEW_CONTROLLERS = 3;

  private final Bundle bundle;
  private final Comparison comparison;
  private final RunRecord run;
  private final FigureChoice choice;
  private final List<ControllerSeries> shown;
  private final Page page;

  public RunPage(Bundle bundle, Comparison comparison, FigureChoice choice) {
    this.bundle = bundle;
    this.comparison = comparison;
    this.choice = choice;
    run = comparison.run();
    shown = choice.among(run, comparison.tracks());
    page = new Page("Controllers compared" + (comparison.tracks().isEmpty() ? "" : period()));
  }

  private String period() {
    List<Step> steps = TimeFigures.longest(comparison.tracks()).steps();
    return ", "
        + Style.time(steps.get(0).time(), run.clock())
        + " to "
        + Style.time(steps.get(steps.size() - 1).until(), run.clock())
        + " ("
        + ("Z".equals(run.timezone()) ? "UTC" : run.timezone())
        + ")";
  }

  public void write() throws IOException {
    page.answers(comparison.findings()).warnings(comparison.warnings());
    tables();
    if (!shown.isEmpty()) {
      RunFigures figures = new RunFigures(run, shown);
      figure(
          "cost-discomfort",
          figures.costAgainstDiscomfort(comparison),
          "Lower and further left is better."
              + (comparison.isTooShort() ? "" : ErrorBars.caption(comparison.seeds())));
      table("bill", "The bill" + inCurrency(), IndicatorTable.bill(comparison));
      table("plant", "The plant's own indicators", IndicatorTable.plant(comparison));
      table("zones", "Discomfort by zone (K·h)", IndicatorTable.rooms(comparison));
      table("effort", "Energy, equipment and solver", IndicatorTable.effort(comparison));
      if (comparison.repeats().isPresent()) {
        page.paragraph(
            "The figures above are means over the seeds. All below is of the first seed.");
      }
      overTime();
      violations(figures);
      page.heading("Solving");
      figure(
          "solve-times",
          figures.solveTimes(),
          "Each controller's steps, from the quickest to the slowest.");
      figure("bounds", figures.bounds(), "The optimum lies between the bounds.");
    }
    provenance();
    bundle.text("report.html", page.html());
  }

  private String inCurrency() {
    return run.currency().isEmpty() ? "" : " (" + run.currency() + ")";
  }

  private void tables() {
    DisplayTable indicators = IndicatorTable.forPage(comparison);
    if (indicators.isEmpty()) {
      return;
    }
    page.table("indicators", indicators)
        .note(
            "Total, by which controllers are ranked, is the cost, plus "
                + Digits.significant(run.penalty(), 4)
                + " for each K·h in each zone, less what the heat stored over the run will save later."
                + (run.currency().isEmpty() ? "" : " Money is in " + run.currency() + ".")
                + comparison
                    .yardstick()
                    .map(least -> " The yardstick is " + least.name() + ".")
                    .orElse(""));
    Twins.among(run, comparison.finishers().stream().map(Finisher::track).toList()).stream()
        .filter(twins -> twins.members().size() > 1)
        .forEach(
            twins ->
                page.paragraph(
                    (comparison.repeats().isPresent() ? "With the first seed, " : "")
                        + twins.explanation(run)));
    DisplayTable savings = IndicatorTable.savings(comparison);
    if (!savings.isEmpty() && comparison.whyNoSaving().isEmpty()) {
      String baseline = comparison.best(ControllerType.THERMOSTAT).orElseThrow().name();
      table("savings", "Savings against " + baseline + inCurrency(), savings);
      page.note(
          "The net saving counts the heat that each leaves in the building. Brackets hold "
              + (comparison.isTooShort() ? "rough" : "95 %")
              + " intervals from "
              + comparison.seeds().basis()
              + ". Comfort is equal where the discomforts differ by at most a fifth, or by 0.5 K·h a week,"
              + " or are both within a fifth of a common target.");
    }
  }

  private void table(String id, String heading, DisplayTable table) {
    if (!table.isEmpty()) {
      page.heading(heading).table(id, table);
    }
  }

  private void overTime() throws IOException {
    TimeFigures figures = new TimeFigures(run, choice.within(run.clock(), shown));
    page.heading("Over time");
    figure(
        "overview",
        new TimeFigures(run, choice.within(run.clock(), inOverview())).overview(),
        "Temperature, power and price. \"thermohedge report DIR --controller NAME\" chooses the controllers.");
    page.markup(new LivePlots(run, comparison.tracks()).html()).markup("<div class=\"paper\">");
    figure("temperature", figures.temperature(), "Zone temperature at the end of each step.");
    figure("inputs", figures.inputs(), "Inputs, and the price that they were bought at.");
    figure("weather", figures.weather(), "The weather against its forecast.");
    figure(
        "margins",
        figures.margins(),
        "The margins, as they were moved towards the discomfort target.");
    page.markup("</div>");
    figure("cumulative", figures.cumulative(), "When the cost and the discomfort arose.");
  }

  /** Unless they are few or were chosen: those that the headline names. */
  private List<ControllerSeries> inOverview() {
    Optional<Finisher> thermostat = comparison.best(ControllerType.THERMOSTAT);
    List<ControllerSeries> few =
        Stream.of(
                thermostat.or(comparison::yardstick),
                comparison.bestSaving().map(Saving::own),
                comparison.best(
                    each -> each.competes() && !each.track().is(ControllerType.THERMOSTAT)))
            .flatMap(Optional::stream)
            .map(Finisher::track)
            .distinct()
            .toList();
    return shown.size() <= OVERVIEW_CONTROLLERS || !choice.controllers().isEmpty() || few.isEmpty()
        ? shown
        : few;
  }

  private void violations(RunFigures figures) throws IOException {
    DisplayTable rows = Violations.worst(run, comparison.tracks());
    page.heading("The worst violations");
    if (rows.isEmpty()) {
      page.paragraph("No controller left the comfort band.");
    } else {
      page.table("violations", rows);
    }
    figure(
        "violations-by-hour",
        figures.violationsByHour(),
        "Discomfort over the whole period, by the hour in which it arose.");
    DisplayTable sources = Violations.sources(comparison.tracks());
    if (!sources.isEmpty()) {
      page.heading("Sources of error")
          .table("sources", sources)
          .note(
              "A source's effect is how far it moved a zone from where the controller expected it one step earlier.");
    }
  }

  private void provenance() {
    page.heading("Unsolved steps and notices");
    if (comparison.tracks().stream()
        .flatMap(track -> track.steps().stream())
        .noneMatch(Step::unsolved)) {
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
            new DisplayTable(
                List.of("Input", "SHA-256"),
                run.files().stream().map(file -> List.of(file.path(), file.sha256())).toList()));
  }

  private void figure(String stem, Figure figure, String caption) throws IOException {
    page.figure(bundle.figure(stem, figure), caption);
  }
}
