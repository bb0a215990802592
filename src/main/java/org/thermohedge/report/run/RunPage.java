package org.thermohedge.report.run;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thermohedge.chart.Figure;
import org.thermohedge.chart.Style;
import org.thermohedge.control.equipment.Battery;
import org.thermohedge.input.Digits;
import org.thermohedge.report.page.DisplayTable;
import org.thermohedge.report.page.ErrorBars;
import org.thermohedge.report.page.Page;
import org.thermohedge.report.run.Comparison.Finisher;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.RunRecord;
import org.thermohedge.simulation.Step;

/** Draws a run's figures and its page: first what a client needs, and the rest folded away. */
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
    page.answers(comparison.findings()).warnings(warnings());
    savings();
    ranking();
    if (!shown.isEmpty()) {
      figure(
          "cost-discomfort",
          new RunFigures(run, shown).costAgainstDiscomfort(comparison),
          "Lower and further left is better."
              + (comparison.isTooShort() ? "" : ErrorBars.caption(comparison.seeds())));
      table("bill", "The bill" + inCurrency(), IndicatorTable.bill(comparison));
      table("plant", "The plant's own indicators", comparison.plantTable());
      boolean many = shown.get(0).steps().get(0).rooms() > IndicatorTable.MOST_ROOMS;
      table(
          "zones",
          "Discomfort " + (many ? "in the worst zones" : "by zone") + " (K·h)",
          IndicatorTable.rooms(comparison));
      table("effort", "Energy and equipment", IndicatorTable.effort(comparison));
      if (comparison.repeats().isPresent()) {
        page.paragraph(
            "The figures above are means over the seeds. All below is of the first seed.");
        savingSources();
        months();
      }
      battery();
      flows();
      overTime();
      violations();
    }
    page.fold("Solver figures, notices and inputs");
    if (!shown.isEmpty()) {
      solving();
    }
    provenance();
    bundle.text("report.html", page.endFold().html());
  }

  /** The controllers', and those that arose in reading the scenario or in solving. */
  private List<String> warnings() {
    String mark = "warning: ";
    return Stream.concat(
            comparison.warnings().stream(),
            run.notices().stream()
                .filter(notice -> notice.startsWith(mark))
                .map(notice -> notice.substring(mark.length())))
        .toList();
  }

  private String inCurrency() {
    return run.currency().isEmpty() ? "" : " (" + run.currency() + ")";
  }

  private void savings() throws IOException {
    DisplayTable savings = IndicatorTable.savings(comparison);
    if (!savings.isEmpty() && comparison.whyNoSaving().isEmpty()) {
      String baseline = comparison.baseline().orElseThrow().name();
      table("savings", "Savings against " + baseline + inCurrency(), savings);
      page.note(
          "The net saving counts the heat that each leaves in the building. Brackets hold "
              + (comparison.isTooShort() ? "rough" : "95 %")
              + " intervals from "
              + comparison.seeds().basis()
              + ". One kelvin outside the comfort band for one hour is 1 K·h. Comfort is equal where the discomforts differ by at most a fifth, or by 0.5 K·h a week,"
              + " or are both within a fifth of a common target.");
    }
    if (comparison.repeats().isEmpty()) {
      savingSources();
      months();
    }
  }

  private void savingSources() {
    DisplayTable sources = IndicatorTable.savingSources(comparison);
    if (!sources.isEmpty() && comparison.whyNoSaving().isEmpty()) {
      table("saving-sources", "Where the saving comes from" + inCurrency(), sources);
      page.note(
          "The parts add up to the net saving, and one below 0 is a loss. Electricity that is no longer used counts at the mean price that the rival pays.");
    }
  }

  private void months() throws IOException {
    if (comparison.winner().filter(winner -> winner.track().isLong()).isPresent()) {
      Months months = new Months(comparison);
      months.writeTo(bundle);
      table(Months.STEM, "Month by month" + inCurrency(), months.table());
      figure(Months.STEM, months.figure(inOverview()), "Cost and discomfort in each month.");
    }
  }

  private void battery() {
    if (shown.get(0).has(Battery.KWH)) {
      table("battery", "The battery" + inCurrency(), IndicatorTable.battery(comparison));
      page.note(
          "It earns what the same heating would cost more with no battery, after losses and wear. The charge that it gains over the run counts with the stored heat."
              + " Without one, a plan would store heat instead, and win back much of that. To judge a purchase, run again with --set battery=null.");
    }
  }

  private void flows() {
    DisplayTable flows = IndicatorTable.flows(comparison);
    if (!flows.isEmpty()) {
      table("flows", "Flow temperature and COP", flows);
      page.note(
          "To store heat, a pump runs harder, so its flow is hotter and its COP lower. The season's COP is all its heat over all its electricity, by the model. The mean flow is weighted by the heat.");
    }
  }

  private void ranking() {
    DisplayTable indicators = IndicatorTable.forPage(comparison);
    if (!indicators.isEmpty()) {
      table("indicators", "All controllers" + inCurrency(), indicators);
      page.note(
          "Total, by which controllers are ranked, is the cost, "
              + (run.penalty() == 0
                  ? ""
                  : "plus " + Digits.significant(run.penalty(), 4) + " for each K·h in each zone, ")
              + "less what the heat stored over the run will save later."
              + comparison
                  .yardstick()
                  .map(least -> " The yardstick is " + least.name() + ", which knows the future.")
                  .orElse(""));
    }
  }

  private void table(String id, String heading, DisplayTable table) {
    if (!table.isEmpty()) {
      page.heading(heading).table(id, table);
    }
  }

  /** A long run's curves are a smear, so they are drawn for its folder but folded away here. */
  private void overTime() throws IOException {
    List<ControllerSeries> few = choice.within(run.clock(), inOverview());
    boolean isLong = TimeFigures.longest(few).isLong();
    page.heading("Over time");
    if (isLong) {
      weeks(few);
      page.fold("The whole period, in plots that zoom");
    }
    String overview = bundle.figure("overview", new TimeFigures(run, few).overview());
    page.figure(isLong ? "" : overview, "Temperature and power.");
    page.markup(new LivePlots(run, comparison.tracks()).html()).markup("<div class=\"paper\">");
    TimeFigures figures = new TimeFigures(run, choice.within(run.clock(), shown));
    String temperature = bundle.figure("temperature", figures.temperature());
    page.figure(isLong ? "" : temperature, "Zone temperature at the end of each step.");
    String inputs = bundle.figure("inputs", figures.inputs());
    page.figure(isLong ? "" : inputs, "What each input delivers.");
    figure("weather", figures.weather(), "The weather against its forecast.");
    figure(
        "margins",
        figures.margins(),
        "The margins, as they were moved towards the discomfort target.");
    page.markup("</div>");
    figure("cumulative", figures.cumulative(), "When the cost and the discomfort arose.");
    if (isLong) {
      page.endFold();
    }
  }

  private void weeks(List<ControllerSeries> few) throws IOException {
    TimeFigures whole = new TimeFigures(run, few);
    List<Week> weeks = Week.within(TimeFigures.longest(few), run.clock());
    week("typical-week", "A typical week", Week.typical(weeks), few);
    week("coldest-week", "The coldest week", Week.coldest(weeks), few);
    if (whole.cools()) {
      week("hottest-week", "The hottest week", Week.hottest(weeks), few);
    }
    figure(
        "day-by-hour",
        whole.dayByHour(),
        "Each column is a day, from midnight at the bottom. The darkest shade includes the rare values above it.");
  }

  private void week(String stem, String title, Week week, List<ControllerSeries> few)
      throws IOException {
    figure(
        stem,
        new TimeFigures(run, ControllerSeries.between(few, week.start(), week.end())).overview(),
        title + ", " + week.describe(run.clock()));
  }

  /** Unless they are few or were chosen: those that the headline names. */
  private List<ControllerSeries> inOverview() {
    Optional<Finisher> thermostat = comparison.baseline();
    List<ControllerSeries> few =
        Stream.of(
                thermostat.or(comparison::yardstick),
                comparison.bestSaving().map(Saving::own),
                comparison.best(each -> each.competes() && !each.isPresentPractice()))
            .flatMap(Optional::stream)
            .map(Finisher::track)
            .distinct()
            .toList();
    return shown.size() <= OVERVIEW_CONTROLLERS || !choice.controllers().isEmpty() || few.isEmpty()
        ? shown
        : few;
  }

  private void violations() throws IOException {
    DisplayTable rows = Violations.worst(run, comparison.tracks());
    page.heading("The worst violations");
    if (rows.isEmpty()) {
      page.paragraph("No controller left the comfort band.");
    } else {
      page.table("violations", rows);
    }
    figure(
        "violations-by-hour",
        new RunFigures(run, shown).violationsByHour(),
        "Discomfort over the whole period, by the hour in which it arose.");
  }

  private void solving() throws IOException {
    table("solver", "Solving", IndicatorTable.solver(comparison));
    Twins.among(run, comparison.finishers().stream().map(Finisher::track).toList()).stream()
        .filter(twins -> twins.members().size() > 1)
        .forEach(
            twins ->
                page.paragraph(
                    (comparison.repeats().isPresent() ? "With the first seed, " : "")
                        + twins.explanation(run)));
    RunFigures figures = new RunFigures(run, shown);
    figure(
        "solve-times",
        figures.solveTimes(),
        "Each controller's steps, from the quickest to the slowest.");
    figure("bounds", figures.bounds(), "The optimum lies between the bounds.");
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
