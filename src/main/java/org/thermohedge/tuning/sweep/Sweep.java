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
import org.jspecify.annotations.Nullable;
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

  /**
   * What is kept of a run. It has no parts if it does not reach into both, and a trace only if it
   * is a point's first.
   */
  private record SplitRun(Optional<Split.Trials> parts, Optional<RunTrace> trace) {}

  private final ScenarioFile file;
  private final List<Grid> grids;
  private final Jobs jobs;
  private final List<List<PlannedPoint>> planned = new ArrayList<>();
  private final Set<String> notices = new LinkedHashSet<>();
  private final Set<Path> inputs = new LinkedHashSet<>();
  private final Scenario judge;
  private final Seeds seeds;
  private final Split split;
  private @Nullable Grid rival;
  private List<PlannedPoint> rivalPoints = List.of();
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
      List<PlannedPoint> points =
          grid.points().stream()
              .map(values -> plan(grid, values, seedCount, notices::add))
              .toList();
      PlannedPoint.refuseBadValues(grid, points);
      planned.add(points);
    }
    judge = judge();
    seeds =
        new Seeds(
            seedCount,
            planned.stream()
                .flatMap(List::stream)
                .flatMap(point -> point.jobs().stream())
                .anyMatch(job -> job.file().hasArchive()));
    split = Split.of(judge.setup().period(), share, longestHorizon, longestTail);
    notices.addAll(judge.notices());
    seeds.notice().ifPresent(notices::add);
    for (int i = 0; i < grids.size(); i++) {
      notices.add(announce(grids.get(i).controller(), grids.get(i), planned.get(i)));
    }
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
            .orElse(null);
    if (rival != null) {
      Grid grid = rival;
      rivalPoints =
          grid.points().stream()
              .map(values -> plan(grid, values, seeds.count(), ofNoConcern -> {}))
              .toList();
      notices.add(
          announce("Its rival, a plain plan,", grid, rivalPoints) + " --no-rival leaves that out.");
    }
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
      return planned.get(0).stream()
          .flatMap(point -> point.jobs().stream())
          .findFirst()
          .orElseThrow()
          .file()
          .load();
    }
  }

  private static String announce(String who, Grid grid, List<PlannedPoint> points) {
    List<PlannedPoint> refused = points.stream().filter(point -> point.jobs().isEmpty()).toList();
    List<String> keys =
        grid.keys().stream().map(key -> key.key() + "=" + String.join(",", key.values())).toList();
    return who
        + (keys.isEmpty() ? " runs as it is." : " runs with " + String.join(" and ", keys) + ".")
        + (refused.isEmpty()
            ? ""
            : " Points that cannot run: "
                + refused.size()
                + ". The first: "
                + refused.get(0).failure());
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
    Set<Job> traced =
        planned.stream()
            .flatMap(List::stream)
            .flatMap(point -> point.jobs().stream().limit(1))
            .collect(Collectors.toSet());
    Function<Job, Jobs.Outcome<SplitRun>> done =
        jobs.complete(
            workers,
            (job, run) ->
                new SplitRun(
                    split.parts(job.file().seed(), run, penalty),
                    Optional.of(job)
                        .filter(traced::contains)
                        .map(
                            first ->
                                RunTrace.of(run.steps(), setup.plant().zones(), traced.size()))));
    List<List<PointRuns>> runs = new ArrayList<>();
    List<Tuned> tuned = new ArrayList<>();
    for (int i = 0; i < grids.size(); i++) {
      Grid grid = grids.get(i);
      runs.add(
          planned.get(i).stream()
              .map(point -> gather(point, grid.assignments(point.values()), done))
              .toList());
      tuned.add(choose(grids.get(i).controller(), grids.get(i), runs.get(i), goal));
    }
    List<String> caveats = new ArrayList<>(caveats(runs, goal));
    List<PointRuns> rivalRuns =
        rivalPoints.stream().map(point -> gather(point, List.of(), done)).toList();
    Tuned margin = null;
    if (rival != null && rivalRuns.stream().anyMatch(point -> point.failure().isEmpty())) {
      margin = choose("margin", rival, rivalRuns, goal);
    } else if (rival != null) {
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
            caveats,
            judge.caveats(),
            margin);
    return new SweepResult(
        ranking,
        runs,
        rivalRuns,
        penalty,
        setup.plant().zones(),
        setup.timezone(),
        best(ranking).yaml());
  }

  private static PointRuns gather(
      PlannedPoint point, List<String> assignments, Function<Job, Jobs.Outcome<SplitRun>> done) {
    List<Split.Trials> bySeed = new ArrayList<>();
    Optional<RunTrace> trace = Optional.empty();
    for (Job job : point.jobs()) {
      Jobs.Outcome<SplitRun> run = done.apply(job);
      Optional<Split.Trials> parts = run.digest().flatMap(SplitRun::parts);
      if (parts.isEmpty()) {
        String why =
            run.failure().isEmpty() ? "Its period does not reach into both parts." : run.failure();
        return new PointRuns(point.values(), assignments, point.horizon(), List.of(), null, why);
      }
      bySeed.add(parts.get());
      trace = trace.or(() -> run.digest().flatMap(SplitRun::trace));
    }
    return new PointRuns(
        point.values(), assignments, point.horizon(), bySeed, trace.orElse(null), point.failure());
  }

  private Tuned choose(String name, Grid grid, List<PointRuns> runs, Goal goal) {
    List<GridPoint> points =
        runs.stream()
            .filter(point -> point.failure().isEmpty())
            .map(point -> GridPoint.of(point, seeds))
            .toList();
    if (points.isEmpty()) {
      throw new BadInputException(
          "Every point failed for " + grid.controller() + ". The first: " + runs.get(0).failure());
    }
    return new Tuned(
        name, grid.type().label(), grid.keys(), points, Choice.among(points, grid.keys(), goal));
  }

  private List<String> caveats(List<List<PointRuns>> runs, Goal goal) {
    Set<String> caveats = new LinkedHashSet<>();
    for (int i = 0; i < grids.size(); i++) {
      Grid grid = grids.get(i);
      caveats.addAll(grid.caveats());
      List<PointRuns> failed =
          runs.get(i).stream().filter(point -> !point.failure().isEmpty()).toList();
      if (!failed.isEmpty()) {
        caveats.add(
            "Failed points: "
                + failed.size()
                + ", such as "
                + grid.controller()
                + " with "
                + GridKey.name(grid.keys(), failed.get(0).values())
                + ": "
                + failed.get(0).failure());
      }
    }
    if (!goal.limited() && judge.setup().surroundings().penaltyPerKelvinHour() == 0) {
      caveats.add(
          "There is no comfort.penalty, so the choice ignores discomfort. Set one, or give --max-discomfort.");
    }
    if (!split.covers(longestTail)) {
      caveats.add(
          "The period is too short to keep the last tails of the choosing part from seeing the"
              + " reporting part's weather. Raise period.days to part them.");
    }
    return List.copyOf(caveats);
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
