package org.thermohedge.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apiguardian.api.API;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Solution;
import org.thermohedge.control.ControllerSettings;
import org.thermohedge.input.BadInputException;
import org.thermohedge.plant.Plant;
import org.thermohedge.plant.PlantFailure;

/**
 * Runs controllers through a scenario's period. Interrupting the calling thread stops a run after
 * its current step.
 */
@API(status = STABLE)
public final class Simulation {
  /** Hears of every step, on the thread that made it. */
  @FunctionalInterface
  public interface Observer {
    /** Does nothing. */
    Observer NONE = (contender, step) -> {};

    /** A controller has finished a step. */
    void stepped(Contender contender, Step step);
  }

  private Simulation() {}

  /** Runs one controller on the calling thread. */
  public static ControllerRun run(Setup setup, Contender contender, Observer observer) {
    List<Step> steps = new ArrayList<>(setup.period().count());
    List<Bounds> hardestHistory = List.of();
    int hardestStep = 0;
    List<String> warnings = new ArrayList<>();
    Map<String, Double> plantIndicators = Map.of();
    String failure = null;
    try (Plant plant = setup.startPlant();
        ClosedLoop loop = new ClosedLoop(setup, contender, plant)) {
      while (steps.size() < setup.period().count()) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("interrupted");
        }
        ClosedLoop.Turn turn = loop.advance();
        Solution solution = turn.decision().plan().solution();
        if (solution != null && solution.history().size() > hardestHistory.size()) {
          hardestHistory = solution.history();
          hardestStep = steps.size();
        }
        steps.add(turn.step());
        observer.stepped(contender, turn.step());
      }
      warnings.addAll(loop.warnings());
      warnings.addAll(RunWarnings.of(setup, contender, steps));
      plantIndicators = plant.indicators();
    } catch (PlantFailure e) {
      if (steps.size() < setup.period().count()) {
        failure =
            "at "
                + setup.local(setup.period().at(steps.size()))
                + ", after "
                + steps.size()
                + " steps: "
                + e.getMessage();
      } else {
        warnings.add(
            "The plant failed after the last step, so its own indicators are missing: "
                + e.getMessage());
      }
    }
    return new ControllerRun(
        contender,
        List.copyOf(steps),
        hardestStep,
        hardestHistory,
        List.copyOf(warnings),
        failure,
        plantIndicators);
  }

  /**
   * Runs controllers side by side, and returns their runs in the order given. The number of threads
   * changes no result.
   */
  public static List<ControllerRun> run(
      Setup setup, List<Contender> contenders, int threads, Observer observer) {
    List<Contender> slowestFirst =
        contenders.stream().sorted(Comparator.comparingInt(Simulation::effort).reversed()).toList();
    List<ControllerRun> runs =
        Parallel.map(
            slowestFirst, threads, share -> {}, contender -> run(setup, contender, observer));
    return contenders.stream().map(contender -> runs.get(slowestFirst.indexOf(contender))).toList();
  }

  /** The decision at one step, found by running the controller up to it. */
  @API(status = INTERNAL)
  public static Decision decisionAt(Setup setup, Contender contender, int step) {
    try (Plant plant = setup.startPlant();
        ClosedLoop loop = new ClosedLoop(setup, contender, plant)) {
      for (int before = 0; before < step; before++) {
        loop.advance();
      }
      return loop.advance().decision();
    } catch (PlantFailure e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** A rough order of running time, so that the longest run does not start last. */
  private static int effort(Contender contender) {
    ControllerSettings settings = contender.settings();
    boolean hedges = settings != null && settings.type().hedges();
    boolean samples = settings != null && settings.type().usesSamples();
    return contender.horizon() * (hedges ? 3 : 1) * (samples ? 10 : 1);
  }
}
