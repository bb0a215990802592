package org.thermohedge.report;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.BadInputException;
import org.thermohedge.results.Bundle;
import org.thermohedge.results.Csv;
import org.thermohedge.results.FileNames;
import org.thermohedge.results.IndicatorColumn;
import org.thermohedge.results.Manifest;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.results.RunRecord;
import org.thermohedge.results.StepTable;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.simulation.ControllerRun;
import org.thermohedge.simulation.Step;

/** A run's folder of CSV files, figures and page. */
@API(status = STABLE)
public final class RunResults {
  private static final String KIND = "run";
  private static final String SUMMARY = "summary.csv";

  private final ResultFolder folder;
  private final Scenario scenario;
  private final List<RunRecord.Source> sources;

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
    return new RunResults(
        ResultFolder.check(folder, KIND, names).sparing(scenario.files()), scenario);
  }

  /**
   * Writes all files or none, and returns what the user should know beyond the scenario's notices.
   */
  public List<String> write(List<ControllerRun> runs) {
    List<String> found = new ArrayList<>();
    runs.forEach(run -> found.addAll(notices(run)));
    List<String> notices = new ArrayList<>(scenario.notices());
    notices.addAll(found);
    RunRecord run = RunRecord.of(scenario, sources, runs, notices);
    List<ControllerSeries> tracks =
        ControllerSeries.of(run, runs.stream().map(ControllerRun::steps).toList());
    found.addAll(
        folder.publish(
            bundle -> {
              bundle.text(RunRecord.NAME, run.json());
              summary(bundle, run, tracks);
              for (ControllerSeries track : tracks) {
                StepTable.write(bundle, track.entrant().file(), run, track.steps());
              }
              new RunPage(bundle, run, tracks).write();
            }));
    return found;
  }

  /** Draws a saved run's figures and page again, and returns notices. Its data is not touched. */
  @API(status = INTERNAL)
  public static List<String> redraw(Path saved) {
    if (Manifest.in(saved).filter(found -> !found.kind().equals(KIND)).isPresent()) {
      throw new BadInputException(
          saved
              + " holds another command's results, and report redraws only those of run. Repeat that command.");
    }
    ResultFolder folder = ResultFolder.check(saved, KIND, List.of());
    if (!Files.exists(saved.resolve(RunRecord.NAME))) {
      throw new BadInputException(
          saved + " has no " + RunRecord.NAME + ". Name a folder that \"run\" has written.");
    }
    RunRecord run = RunRecord.read(saved);
    List<ControllerSeries> tracks = ControllerSeries.of(run, savedSteps(saved, run));
    return folder.publish(
        bundle -> {
          Files.copy(saved.resolve(RunRecord.NAME), bundle.file(RunRecord.NAME));
          if (Files.exists(saved.resolve(SUMMARY))) {
            Files.copy(saved.resolve(SUMMARY), bundle.file(SUMMARY));
          } else {
            summary(bundle, run, tracks);
          }
          for (ControllerSeries track : tracks) {
            Files.copy(saved.resolve(track.entrant().file()), bundle.file(track.entrant().file()));
          }
          new RunPage(bundle, run, tracks).write();
        });
  }

  private static List<List<Step>> savedSteps(Path saved, RunRecord run) {
    List<String> files =
        run.controllers().stream()
            .map(RunRecord.Entrant::file)
            .distinct()
            .filter(FileNames::isPlain)
            .toList();
    if (files.isEmpty()
        || files.size() != run.controllers().size()
        || run.zones().isEmpty()
        || !hasClock(run)) {
      throw Manifest.damaged(saved.resolve(RunRecord.NAME));
    }
    List<List<Step>> steps = new ArrayList<>();
    for (RunRecord.Entrant entrant : run.controllers()) {
      List<Step> own = StepTable.read(saved.resolve(entrant.file()), run);
      steps.add(own);
      if (own.size() != steps.get(0).size()
          || entrant.hardestStep() < 0
          || entrant.hardestStep() >= own.size()
          || entrant.lower().length != entrant.upper().length) {
        throw Manifest.damaged(saved.resolve(entrant.file()));
      }
    }
    return steps;
  }

  private static boolean hasClock(RunRecord run) {
    try {
      return !run.clock().getId().isEmpty();
    } catch (DateTimeException e) {
      return false;
    }
  }

  private static List<String> notices(ControllerRun run) {
    Map<String, Integer> endings = new TreeMap<>();
    for (Step step : run.steps()) {
      Step.Solve solve = step.solve();
      if (solve != null && step.unsolved()) {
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

  private static void summary(Bundle bundle, RunRecord run, List<ControllerSeries> tracks)
      throws IOException {
    boolean co2 = !Double.isNaN(tracks.get(0).indicators().co2Kg());
    boolean zones = run.zones().size() > 1;
    List<String> header = new ArrayList<>(List.of("controller"));
    Arrays.stream(IndicatorColumn.values()).forEach(column -> header.add(column.header()));
    header.addAll(co2 ? List.of("co2_kg") : List.of());
    run.zones().stream().filter(zone -> zones).forEach(zone -> header.add("discomfort_kh:" + zone));
    try (Csv csv = bundle.csv(SUMMARY, header)) {
      for (ControllerSeries track : tracks) {
        List<Object> row = new ArrayList<>(List.of(track.name()));
        Arrays.stream(IndicatorColumn.values())
            .forEach(column -> row.add(column.of(track.indicators())));
        row.addAll(co2 ? List.of(track.indicators().co2Kg()) : List.of());
        Arrays.stream(track.indicators().zoneDiscomfortKh()).filter(kh -> zones).forEach(row::add);
        csv.row(row);
      }
    }
  }
}
