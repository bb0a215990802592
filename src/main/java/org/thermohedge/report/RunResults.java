package org.thermohedge.report;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.control.ControllerType;
import org.thermohedge.report.run.Comparison;
import org.thermohedge.report.run.FigureChoice;
import org.thermohedge.report.run.Months;
import org.thermohedge.report.run.Repeats;
import org.thermohedge.report.run.RunFigures;
import org.thermohedge.report.run.RunPage;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.IndicatorColumn;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.results.RunRecord;
import org.thermohedge.results.StepTable;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Step;
import org.thermohedge.time.TimeGrid;

/** A run's folder of CSV files, figures and page. */
@API(status = STABLE)
public final class RunResults {
  static final String KIND = "run";
  static final String SUMMARY = "summary.csv";

  private final ResultFolder folder;
  private final Scenario scenario;
  private final List<RunRecord.InputFile> sources;

  private RunResults(ResultFolder folder, Scenario scenario) {
    this.folder = folder;
    this.scenario = scenario;
    sources = scenario.files().stream().map(RunRecord::source).toList();
  }

  /** Checks that the scenario's results can go to this folder. Call it before simulating. */
  public static RunResults into(Path folder, Scenario scenario) {
    List<String> names = new ArrayList<>(List.of(SUMMARY, RunRecord.NAME, "report.html"));
    names.addAll(RunRecord.csvNames(scenario.contenders()));
    RunFigures.STEMS.forEach(stem -> names.addAll(List.of(stem + ".png", stem + ".svg")));
    if (scenario.contenders().stream()
        .map(Contender::settings)
        .anyMatch(settings -> settings != null && settings.margins().targeted())) {
      names.addAll(List.of("margins.png", "margins.svg"));
    }
    TimeGrid period = scenario.setup().period();
    if (Months.areToldFor(period.count() * period.stepHours())) {
      names.add("months.csv");
      RunFigures.LONG_STEMS.forEach(stem -> names.addAll(List.of(stem + ".png", stem + ".svg")));
    }
    return new RunResults(
        ResultFolder.check(folder, KIND, names).sparing(scenario.files()), scenario);
  }

  /**
   * Writes all files or none, and returns what the user should know beyond the scenario's notices.
   */
  public List<String> write(List<ControllerRun> runs) {
    return write(compare(runs));
  }

  /** Sets the runs side by side. */
  @API(status = INTERNAL)
  public Comparison compare(List<ControllerRun> runs) {
    return compare(runs, null);
  }

  /** The same, for the first seed's runs among repeats. */
  @API(status = INTERNAL)
  public Comparison compare(List<ControllerRun> runs, @Nullable Repeats repeats) {
    List<String> notices = new ArrayList<>(scenario.notices());
    runs.forEach(run -> notices.addAll(notices(run)));
    return new Comparison(
        RunRecord.of(scenario, sources, runs, notices),
        runs.stream().map(ControllerRun::steps).toList(),
        repeats);
  }

  /** As {@link #write(List)}. */
  @API(status = INTERNAL)
  public List<String> write(Comparison comparison) {
    RunRecord run = comparison.run();
    List<String> found =
        new ArrayList<>(run.notices().subList(scenario.notices().size(), run.notices().size()));
    comparison.warnings().forEach(warning -> found.add("warning: " + warning));
    found.addAll(
        folder.publish(
            bundle -> {
              present(bundle, comparison, FigureChoice.ALL);
              bundle.text(RunRecord.NAME, run.json());
              summary(bundle, comparison);
              for (RunRecord.Entrant entrant : run.controllers()) {
                StepTable.write(bundle, entrant.file(), run, comparison.stepsOf(entrant));
              }
            }));
    return found;
  }

  /** Writes the figures, the page, and the files of the repeats. */
  static void present(Bundle bundle, Comparison comparison, FigureChoice choice)
      throws IOException {
    new RunPage(bundle, comparison, choice).write();
    if (comparison.repeats().isPresent()) {
      comparison.repeats().get().writeTo(bundle, comparison);
    }
  }

  static void summary(Bundle bundle, Comparison comparison) throws IOException {
    List<String> first = new ArrayList<>(List.of("controller"));
    Arrays.stream(IndicatorColumn.values()).forEach(column -> first.add(column.header()));
    comparison.finishers().forEach(each -> first.addAll(each.standing().columns().keySet()));
    bundle.table(SUMMARY, first, comparison.summary());
  }

  private static List<String> notices(ControllerRun run) {
    Map<String, Integer> endings = new TreeMap<>();
    for (Step step : run.steps()) {
      Step.Solve solve = step.solve();
      if (solve != null && step.unsolved() && !run.contender().is(ControllerType.OPTIMUM)) {
        String applied =
            switch (solve.source()) {
              case CONTROLLER -> "the best plan found";
              case PREVIOUS_PLAN -> "the rest of the previous plan";
              case THERMOSTAT -> "the thermostat";
            };
        endings.merge(solve.status().label() + " and applied " + applied, 1, Integer::sum);
      }
    }
    List<String> notices = new ArrayList<>();
    endings.forEach(
        (how, count) ->
            notices.add(
                "warning: " + run.name() + " left " + count + " steps unsolved with " + how + "."));
    if (run.contender().is(ControllerType.WASSERSTEIN_ENVELOPE)) {
      notices.add(
          run.name()
              + " is an approximation: it minimises an upper bound on the Wasserstein objective.");
    }
    return notices;
  }
}
