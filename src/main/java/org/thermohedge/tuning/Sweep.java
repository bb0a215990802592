package org.thermohedge.tuning;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermohedge.input.BadInputException;
import org.thermohedge.scenario.Scenario;
import org.thermohedge.scenario.ScenarioFile;
import org.thermohedge.simulation.Parallel;

/** One controller over a grid. Each run covers the whole period, and is then split in two. */
public final class Sweep {
  /** The points in the grid's order, and the one that is chosen. */
  public record Result(
      List<Axis> axes,
      List<Point> points,
      Choice choice,
      double penalty,
      OptionalDouble maxDiscomfortKh,
      Split split) {
    /** The points that did not fail. */
    public List<Point> finished() {
      return points.stream().filter(point -> point.failure().isEmpty()).toList();
    }

    /** Such as "horizon 12, epsilon 0.05". */
    public String name(Point point) {
      return IntStream.range(0, axes.size())
          .mapToObj(i -> axes.get(i).key() + " " + point.values().get(i))
          .collect(Collectors.joining(", "));
    }

    /** A point's cost plus the penalty for its discomfort. */
    public Interval total(Point point, Point.Part part) {
      return point.mean(part, found -> found.total(penalty));
    }
  }

  /** One point with one seed. */
  record Run(ScenarioFile file, String key) {}

  /** A point that has been checked. One that was refused has a failure, and no runs. */
  private record Planned(
      List<String> values, int horizon, Duration lookAhead, List<Run> runs, String failure) {}

  private final Grid grid;
  private final PointStore store;
  private final List<Planned> planned = new ArrayList<>();
  private final Set<String> notices = new LinkedHashSet<>();
  private final Set<Path> inputs = new LinkedHashSet<>();
  private final double penalty;
  private final Split split;

  /** Why the cluster's tasks left runs without an outcome, by key. */
  private final Map<String, String> lost = new HashMap<>();

  /**
   * Checks every point, and runs nothing yet.
   *
   * @param axes empty for the usual grid of the controller's type
   * @param share the share of the period before the reporting part
   * @param saved the folder of finished runs
   */
  public Sweep(
      ScenarioFile file, String controller, List<Axis> axes, int seeds, double share, Path saved) {
    grid = Grid.of(file, controller, axes, seeds);
    store = new PointStore(saved);
    grid.points().forEach(values -> planned.add(plan(values, seeds)));
    Scenario judge = judge();
    notices.addAll(judge.notices());
    penalty = judge.setup().surroundings().penaltyPerKelvinHour();
    split =
        Split.of(
            judge.setup(),
            share,
            planned.stream().map(Planned::lookAhead).max(Duration::compareTo).orElseThrow());
  }

  private Planned plan(List<String> values, int seeds) {
    try {
      ScenarioFile file = grid.at(values);
      Scenario loaded = file.load();
      if (seeds > 1 && loaded.seed().isEmpty()) {
        throw new BadInputException(
            "--seeds needs forecasts from forecast.error, but these come from an archive. Leave it out.");
      }
      loaded.notices().stream().filter(notice -> notice.startsWith("--grid")).forEach(notices::add);
      inputs.addAll(loaded.files());
      List<Run> runs = new ArrayList<>();
      for (long more = 0; more < seeds; more++) {
        ScenarioFile seeded =
            more == 0 ? file : file.set("forecast.seed=" + (loaded.seed().getAsInt() + more));
        runs.add(new Run(seeded, store.key(seeded)));
      }
      int horizon = loaded.contenders().get(0).horizon();
      return new Planned(
          values, horizon, Split.lookAhead(loaded.setup().period().step(), horizon), runs, "");
    } catch (BadInputException e) {
      return new Planned(values, 0, Duration.ZERO, List.of(), String.valueOf(e.getMessage()));
    }
  }

  /**
   * The scenario whose period and penalty judge every point: the file's own, if that is whole
   * without the grid.
   */
  private Scenario judge() {
    Run first =
        runs().findFirst().orElseThrow(() -> new BadInputException(planned.get(0).failure()));
    try {
      return grid.base().load();
    } catch (BadInputException needsTheGrid) {
      return first.file().load();
    }
  }

  private Stream<Run> runs() {
    return planned.stream().flatMap(point -> point.runs().stream());
  }

  /** How the files were read, and which keys of the grid have no effect. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** The files that any point reads. */
  public List<Path> inputs() {
    return List.copyOf(inputs);
  }

  /** Makes the missing runs on this machine. */
  public void runHere(int threads, Consumer<String> tell, DoubleConsumer progress) {
    Parallel.map(
        missing(tell),
        threads,
        progress,
        run -> {
          store.save(run.key(), PointResult.of(run.file()::load));
          return run;
        });
  }

  /** Makes the missing runs on a cluster. */
  public void runOn(Slurm slurm, Consumer<String> tell, DoubleConsumer progress) {
    slurm.awaitEarlier(store, tell);
    lost.putAll(slurm.run(missing(tell), store, tell, progress));
  }

  /**
   * A run that failed is tried again, since it may only have lacked memory. They are shuffled, so
   * that the first ones foretell the time left.
   */
  private List<Run> missing(Consumer<String> tell) {
    List<Run> missing =
        new ArrayList<>(
            runs()
                .filter(
                    run ->
                        store.find(run.key()).filter(saved -> saved.failure().isEmpty()).isEmpty())
                .toList());
    missing.forEach(run -> store.forget(run.key()));
    Collections.shuffle(missing, new Random(1));
    List<Planned> refused = planned.stream().filter(point -> point.runs().isEmpty()).toList();
    tell.accept(
        planned.size()
            + " points need "
            + runs().count()
            + " runs, of which "
            + missing.size()
            + " are still to do."
            + (refused.isEmpty()
                ? ""
                : " Points that cannot run: "
                    + refused.size()
                    + ". The first: "
                    + refused.get(0).failure()));
    return missing;
  }

  /** Gathers the saved runs, and chooses. */
  public Result result(OptionalDouble maxDiscomfortKh) {
    List<Point> points = planned.stream().map(this::gather).toList();
    List<Point> finished = points.stream().filter(point -> point.failure().isEmpty()).toList();
    if (finished.isEmpty()) {
      throw new BadInputException("Every point failed. The first: " + points.get(0).failure());
    }
    return new Result(
        grid.axes(),
        points,
        Choice.among(finished, grid, penalty, maxDiscomfortKh),
        penalty,
        maxDiscomfortKh,
        split);
  }

  private Point gather(Planned point) {
    List<Split.Parts> runs = new ArrayList<>();
    for (Run run : point.runs()) {
      PointResult outcome =
          store
              .find(run.key())
              .orElseGet(
                  () ->
                      PointResult.failed(
                          lost.getOrDefault(run.key(), "Its saved run has gone.")
                              + " Run the command again."));
      Optional<Split.Parts> parts = split.parts(outcome.steps(), penalty);
      if (parts.isEmpty()) {
        String why =
            outcome.failure().isEmpty()
                ? "Its period does not reach into both parts."
                : outcome.failure();
        return new Point(point.values(), "", point.horizon(), List.of(), why);
      }
      runs.add(parts.get());
    }
    return new Point(
        point.values(),
        runs.isEmpty() ? "" : point.runs().get(0).file().yaml(),
        point.horizon(),
        runs,
        point.failure());
  }
}
