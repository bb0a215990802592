package org.thermohedge.tuning;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Limit;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.series.TimeGrid;
import org.thermohedge.simulation.Parallel;

/**
 * One controller over a grid. Each run covers the whole period. The choosing part ends one longest
 * horizon before the reporting part starts, so that none of its plans has looked into that.
 */
public final class Sweep {
  /** The points in the grid's order, and the one that is chosen. */
  public record Result(
      List<Axis> axes,
      List<Point> points,
      Choice choice,
      double penalty,
      Instant chooseUntil,
      Instant reportFrom) {}

  record Task(ScenarioFile file, Job job, String key) {}

  private record Planned(List<String> values, int horizon, List<Task> tasks, String failure) {}

  private final ScenarioFile base;
  private final String controller;
  private final List<Axis> axes;
  private final PointStore store;
  private final List<Planned> planned = new ArrayList<>();
  private final List<String> notices;
  private final double penalty;
  private final Instant reportFrom;
  private final Instant chooseUntil;

  /**
   * Checks every point, and runs nothing yet.
   *
   * @param grid empty for the usual one of the controller's type
   * @param split the share of the period before the reporting part
   * @param saved the folder of finished runs
   */
  public Sweep(
      ScenarioFile file, String controller, List<Axis> grid, int seeds, double split, Path saved) {
    base = file.only(List.of(controller));
    this.controller = controller;
    axes = grid.isEmpty() ? Axis.usualFor(base.controllerType(controller)) : grid;
    List<List<String>> points = points(axes, seeds);
    store = new PointStore(saved);
    Scenario first = firstThatLoads(points);
    if (seeds > 1 && first.seed().isEmpty()) {
      throw new BadInputException(
          "--seeds needs forecasts from forecast.error, but these come from an archive. Leave it out.");
    }
    notices = first.notices();
    penalty = first.setup().surroundings().penaltyPerKelvinHour();
    TimeGrid period = first.setup().period();
    reportFrom = period.at((int) Math.round(split * period.count()));
    chooseUntil =
        reportFrom.minus(
            points.stream().map(this::lookAhead).max(Duration::compareTo).orElseThrow());
    if (chooseUntil.isBefore(period.at(1)) || !reportFrom.isBefore(period.end())) {
      throw new BadInputException(
          "The period is too short to split: its first part must be longer than the longest horizon, and its second not empty."
              + " Raise period.days, or change --split.");
    }
    points.forEach(values -> planned.add(plan(values, seeds)));
  }

  private static List<List<String>> points(List<Axis> axes, int seeds) {
    Limit.GRID_RUNS.check(
        axes.stream().mapToDouble(axis -> axis.values().size()).reduce(seeds, (a, b) -> a * b),
        "--grid",
        "Use fewer values or seeds.");
    List<List<String>> points = List.of(List.of());
    HashSet<String> keys = new HashSet<>();
    for (Axis axis : axes) {
      if (!keys.add(axis.key())) {
        throw new BadInputException(
            "--grid " + axis.key() + " is given twice. Put its values in one list.");
      }
      points =
          points.stream()
              .flatMap(
                  point ->
                      axis.values().stream()
                          .map(value -> Stream.concat(point.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return points;
  }

  private ScenarioFile at(List<String> values) {
    ScenarioFile file = base;
    for (int i = 0; i < values.size(); i++) {
      file = file.vary(controller, axes.get(i).key(), values.get(i));
    }
    return file;
  }

  /** The scenario as it is, so that its own penalty judges every point; else the first point. */
  private Scenario firstThatLoads(List<List<String>> points) {
    BadInputException refusal = null;
    for (List<String> values :
        Stream.concat(Stream.of(List.<String>of()), points.stream()).toList()) {
      try {
        return at(values).load();
      } catch (BadInputException e) {
        refusal = e;
      }
    }
    throw Objects.requireNonNull(refusal);
  }

  private Duration lookAhead(List<String> values) {
    try {
      Scenario loaded = at(values).load();
      return loaded.setup().period().step().multipliedBy(loaded.contenders().get(0).horizon());
    } catch (BadInputException recordedLater) {
      return Duration.ZERO;
    }
  }

  private Planned plan(List<String> values, int seeds) {
    try {
      Scenario loaded = at(values).load();
      List<Task> tasks = new ArrayList<>();
      for (int more = 0; more < seeds; more++) {
        ScenarioFile file =
            more == 0
                ? at(values)
                : at(values).set("forecast.seed=" + (loaded.seed().orElse(0) + (long) more));
        Job job =
            new Job(
                file.yaml(), chooseUntil.getEpochSecond(), reportFrom.getEpochSecond(), penalty);
        tasks.add(new Task(file, job, store.key(job, loaded)));
      }
      return new Planned(values, loaded.contenders().get(0).horizon(), tasks, "");
    } catch (BadInputException e) {
      return new Planned(values, 0, List.of(), String.valueOf(e.getMessage()));
    }
  }

  /** How the files were read, and how many runs there are to make. */
  public List<String> notices() {
    long runs = planned.stream().mapToLong(point -> point.tasks().size()).sum();
    if (runs == 0) {
      throw new BadInputException(planned.get(0).failure());
    }
    return Stream.concat(
            notices.stream(),
            Stream.of(
                planned.size()
                    + " points need "
                    + runs
                    + " runs, of which "
                    + missing().size()
                    + " are still to do."))
        .toList();
  }

  private List<Task> missing() {
    return planned.stream()
        .flatMap(point -> point.tasks().stream())
        .filter(task -> !store.has(task.key()))
        .toList();
  }

  /** Makes the missing runs on this machine. */
  public void runHere(int threads, DoubleConsumer progress) {
    Parallel.map(
        missing(),
        threads,
        progress,
        task -> {
          store.save(task.key(), task.job().run(task.file().load()));
          return task;
        });
  }

  /** Makes the missing runs on a cluster. */
  public void runOn(Slurm slurm, DoubleConsumer progress) {
    slurm.run(missing(), store, progress);
  }

  /** Gathers the saved runs, and chooses. */
  public Result result(OptionalDouble maxDiscomfortKh) {
    List<Point> points = planned.stream().map(this::gather).toList();
    List<Point> finished = points.stream().filter(point -> point.failure().isEmpty()).toList();
    if (finished.isEmpty()) {
      throw new BadInputException("Every point failed. The first: " + points.get(0).failure());
    }
    return new Result(
        axes,
        points,
        Choice.among(finished, axes, penalty, maxDiscomfortKh),
        penalty,
        chooseUntil,
        reportFrom);
  }

  private Point gather(Planned point) {
    List<Job.Parts> runs = new ArrayList<>();
    for (Task task : point.tasks()) {
      Job.Outcome outcome =
          store
              .find(task.key())
              .orElse(
                  new Job.Outcome(
                      null,
                      "Its job ended without a result. See the logs in "
                          + store.folder()
                          + ", and run the command again."));
      if (outcome.parts() == null) {
        return new Point(point.values(), "", point.horizon(), List.of(), outcome.failure());
      }
      runs.add(outcome.parts());
    }
    return new Point(
        point.values(),
        runs.isEmpty() ? "" : point.tasks().get(0).job().scenario(),
        point.horizon(),
        runs,
        point.failure());
  }
}
