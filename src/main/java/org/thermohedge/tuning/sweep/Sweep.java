package org.thermohedge.tuning.sweep;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Contender;
import org.thermohedge.simulation.Setup;
import org.thermohedge.tuning.Seeds;
import org.thermohedge.tuning.runs.Job;
import org.thermohedge.tuning.runs.Jobs;
import org.thermohedge.tuning.runs.Workers;

/** Controllers over their grids. Each run covers the whole period, and is then split in two. */
public final class Sweep {

  private final ScenarioFile file;
  private final List<Grid> grids;
  private final Jobs jobs;
  private final List<PlannedGrid> planned = new ArrayList<>();
  private final Set<String> notices = new LinkedHashSet<>();
  private final Set<Path> inputs = new LinkedHashSet<>();
  private final Scenario judge;
  private final Seeds seeds;
  private final Split split;
  private Optional<PlannedGrid> rival = Optional.empty();
  private Duration longestHorizon = Duration.ZERO;
  private Duration longestTail = Duration.ZERO;

  /**
   * Checks every point, and runs nothing yet.
   *
   * @param keys empty for the usual grids
   * @param share the share of the period before the reporting part
   * @param results the folder under which finished runs are kept
   */
  public Sweep(
      ScenarioFile scenario,
      List<String> controllers,
      List<GridKey> keys,
      int seedCount,
      double share,
      Path results) {
    file = scenario.only(controllers);
    grids = Grids.of(scenario, controllers.stream().distinct().toList(), keys, seedCount);
    jobs = new Jobs(results);
    for (Grid grid : grids) {
      PlannedGrid checked = plan(grid, seedCount, notices::add);
      PlannedPoint.refuseBadValues(grid, checked.points());
      planned.add(checked);
    }
    judge = judge();
    seeds =
        new Seeds(
            seedCount,
            planned.stream().flatMap(PlannedGrid::jobs).anyMatch(job -> job.file().hasArchive()));
    split = Split.of(judge.setup().period(), share, longestHorizon, longestTail);
    notices.addAll(judge.notices());
    seeds.notice().ifPresent(notices::add);
    planned.forEach(each -> notices.add(each.announce(each.grid().controller())));
  }

  /**
   * Also sweeps a margin as the rival of a hedge that sweeps ε or ρ, unless a margin is tuned
   * anyway or the runs would be too many.
   */
  public void addRival() {
    double runs = seeds.count() * grids.stream().mapToDouble(Grid::size).sum();
    rival =
        Grids.rival(grids)
            .filter(grid -> runs + seeds.count() * grid.size() <= Limit.GRID_RUNS.most())
            .map(grid -> plan(grid, seeds.count(), ofNoConcern -> {}));
    rival.ifPresent(
        margins ->
            notices.add(
                margins.announce("Its rival, a plain plan,") + " --no-rival leaves that out."));
  }

  private PlannedGrid plan(Grid grid, int seedCount, Consumer<String> idleKeys) {
    return new PlannedGrid(
        grid,
        grid.points().stream().map(values -> plan(grid, values, seedCount, idleKeys)).toList());
  }

  private PlannedPoint plan(
      Grid grid, List<String> values, int seedCount, Consumer<String> idleKeys) {
    try {
      ScenarioFile point = grid.at(values);
      Scenario loaded = point.load();
      loaded.notices().stream().filter(notice -> notice.startsWith("--grid")).forEach(idleKeys);
      inputs.addAll(loaded.files());
      Contender contender = loaded.contenders().get(0);
      lookAhead(contender, loaded.setup().period().step());
      return new PlannedPoint(values, contender.horizon(), jobs.add(point, seedCount, loaded), "");
    } catch (BadInputException e) {
      return new PlannedPoint(values, 0, List.of(), String.valueOf(e.getMessage()));
    }
  }

  private void lookAhead(Contender contender, Duration step) {
    ControllerSettings settings = contender.settings();
    Duration horizon = Split.lookAhead(step, contender.horizon());
    if (horizon.compareTo(longestHorizon) > 0) {
      longestHorizon = horizon;
    }
    if (settings != null && settings.tail()) {
      longestTail = Split.lookAhead(step, (int) Split.TAIL.dividedBy(step));
    }
  }

  /**
   * The scenario whose period and penalty judge every point: the file's own, if that is whole
   * without the grid.
   */
  private Scenario judge() {
    try {
      return grids.get(0).base().load();
    } catch (BadInputException needsTheGrid) {
      return planned.get(0).jobs().findFirst().orElseThrow().file().load();
    }
  }

  /** How the files were read, which grids are run, and which of their keys have no effect. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** The scenario with only the tuned controllers, as YAML that means the same from any folder. */
  public String yaml() {
    return file.yaml();
  }

  /** The scenario file, then the files that any point reads. */
  public List<Path> inputs() {
    return List.copyOf(inputs);
  }

  /** Makes the missing runs, and chooses a point for each controller. */
  public SweepResult run(Workers workers, Goal goal) {
    Setup setup = judge.setup();
    double penalty = setup.surroundings().penaltyPerKelvinHour();
    Set<Job> traced = planned.stream().flatMap(PlannedGrid::firstJobs).collect(Collectors.toSet());
    Function<Job, Jobs.Outcome<PlannedGrid.SplitRun>> done =
        jobs.complete(
            workers,
            (job, run) ->
                new PlannedGrid.SplitRun(
                    split.parts(job.file().seed(), run, penalty),
                    traced.contains(job)
                        ? Optional.of(
                            RunTrace.of(run.steps(), setup.plant().zones(), traced.size()))
                        : Optional.empty()));
    List<List<PointRuns>> runs = new ArrayList<>();
    List<Tuned> tuned = new ArrayList<>();
    Set<String> caveats = new LinkedHashSet<>();
    for (PlannedGrid each : planned) {
      String name = each.grid().controller();
      List<PointRuns> own = each.gather(done);
      runs.add(own);
      tuned.add(
          each.choose(name, own, seeds, goal)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "Every point failed for "
                              + name
                              + ". The first: "
                              + own.get(0).failure())));
      caveats.addAll(each.grid().caveats());
      each.failures(own).ifPresent(caveats::add);
    }
    caveats.addAll(caveats(goal));
    List<PointRuns> rivalRuns = rival.map(margins -> margins.gather(done)).orElse(List.of());
    Optional<Tuned> margin =
        rival.flatMap(margins -> margins.choose("margin", rivalRuns, seeds, goal));
    if (rival.isPresent() && margin.isEmpty()) {
      caveats.add(
          "There is no margin to compare with, since it failed: " + rivalRuns.get(0).failure());
    }
    Ranking ranking =
        new Ranking(
            tuned,
            goal,
            seeds,
            setup.local(split.chooseUntil()).toString(),
            setup.local(split.reportFrom()).toString(),
            judge.currency(),
            List.copyOf(caveats),
            judge.caveats(),
            margin.orElse(null));
    return new SweepResult(
        ranking,
        runs,
        rivalRuns,
        penalty,
        setup.plant().zones(),
        setup.timezone(),
        best(ranking).yaml());
  }

  private List<String> caveats(Goal goal) {
    List<String> caveats = new ArrayList<>();
    if (!goal.limited() && judge.setup().surroundings().penaltyPerKelvinHour() == 0) {
      caveats.add(
          "There is no comfort.penalty, so the choice ignores discomfort. Set one, or give --max-discomfort.");
    }
    if (!split.covers(longestTail)) {
      caveats.add(
          "The period is too short to keep the last tails of the choosing part from seeing the"
              + " reporting part's weather. Raise period.days to part them.");
    }
    return caveats;
  }

  /** The best controller's choice comes last, so that it has its way with the scenario's keys. */
  private ScenarioFile best(Ranking ranking) {
    List<Tuned> tuned = new ArrayList<>(ranking.controllers());
    Tuned winner = ranking.bestFirst().get(0);
    tuned.remove(winner);
    tuned.add(winner);
    ScenarioFile best = file;
    for (Tuned each : tuned) {
      best = grids.get(ranking.controllers().indexOf(each)).applied(each.chosen().values(), best);
    }
    return best;
  }
}
