package org.thermohedge.tuning.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thermohedge.tuning.Seeds;
import org.thermohedge.tuning.runs.Job;
import org.thermohedge.tuning.runs.Jobs;

/** A grid whose points have been checked, and what their runs come to. */
record PlannedGrid(Grid grid, List<PlannedPoint> points) {
  /**
   * What is kept of a run.
   *
   * @param parts empty if it does not reach into both
   * @param trace empty but for a point's first seed
   */
  record SplitRun(Optional<Split.Trials> parts, Optional<RunTrace> trace) {}

  Stream<Job> jobs() {
    return points.stream().flatMap(point -> point.jobs().stream());
  }

  /** The job of each point's first seed. */
  Stream<Job> firstJobs() {
    return points.stream().flatMap(point -> point.jobs().stream().limit(1));
  }

  /** Says what will run, after the words for who does. */
  String announce(String who) {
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

  /** Every point with its runs. */
  List<PointRuns> gather(Function<Job, Jobs.Outcome<SplitRun>> done) {
    return points.stream().map(point -> gather(point, done)).toList();
  }

  private PointRuns gather(PlannedPoint point, Function<Job, Jobs.Outcome<SplitRun>> done) {
    List<String> assignments = grid.assignments(point.values());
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

  /** Empty if every point failed. */
  Optional<Tuned> choose(String name, List<PointRuns> runs, Seeds seeds, Goal goal) {
    List<GridPoint> finished =
        runs.stream()
            .filter(point -> point.failure().isEmpty())
            .map(point -> GridPoint.of(point, seeds))
            .toList();
    return finished.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Tuned(
                name,
                grid.type().label(),
                grid.keys(),
                finished,
                Choice.among(finished, grid.keys(), goal)));
  }

  /** A sentence on the points that failed, if any did. */
  Optional<String> failures(List<PointRuns> runs) {
    List<PointRuns> failed = runs.stream().filter(point -> !point.failure().isEmpty()).toList();
    return failed.stream()
        .findFirst()
        .map(
            first ->
                "Failed points: "
                    + failed.size()
                    + ", such as "
                    + grid.controller()
                    + " with "
                    + GridKey.name(grid.keys(), first.values())
                    + ": "
                    + first.failure());
  }
}
