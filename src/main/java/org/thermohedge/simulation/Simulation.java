package org.thermohedge.simulation;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.thermohedge.control.ControllerFailure;
import org.thermohedge.control.ControllerType;
import org.thermohedge.control.OptimumSettings;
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
    RunLedger run = new RunLedger(setup, contender);
    try (Plant plant = setup.startPlant()) {
      Recorder recorder = new Recorder(setup, plant.measurement());
      List<String> warnings =
          play(
              setup,
              contender,
              plant,
              setup.period().count(),
              turn ->
                  observer.stepped(
                      contender, run.add(turn.decision().plan(), recorder.record(turn))));
      run.finished(Stream.concat(plant.warnings().stream(), warnings.stream()).toList());
      run.indicatedBy(plant.indicators());
    } catch (PlantFailure | ControllerFailure e) {
      run.failed(e);
    }
    return run.result();
  }

  /** Takes a plant through the period's first steps, and returns what the controller warns of. */
  private static List<String> play(
      Setup setup,
      Contender contender,
      Plant plant,
      int steps,
      Consumer<ClosedLoop.Turn> observer) {
    if (contender.settings() instanceof OptimumSettings yardstick) {

      return new Optimum(setup, yardstick.options())
          .playBack(contender.name(), plant, steps, observer);
    }
    if (contender.is(ControllerType.PLANT)) {
      plant.leaveToOwnControl();
    }
    try (Pilot pilot = new Pilot(setup, contender, plant.measurement())) {
      new ClosedLoop(setup, plant, pilot).run(steps, observer);
      return pilot.warnings();
    }
  }

  /**
   * Runs controllers side by side, and returns their runs in the order given. The number of threads
   * changes no result.
   */
  public static List<ControllerRun> run(
      Setup setup, List<Contender> contenders, int threads, Observer observer) {
    // So that the longest run does not start last.
    List<Contender> slowestFirst =
        contenders.stream()
            .sorted(Comparator.comparingDouble(contender -> -contender.effort(setup)))
            .toList();
    List<ControllerRun> runs =
        Parallel.map(
            slowestFirst, threads, share -> {}, contender -> run(setup, contender, observer));
    return contenders.stream().map(contender -> runs.get(slowestFirst.indexOf(contender))).toList();
  }

  /** The decision at one step, found by running the controller up to it. */
  @API(status = INTERNAL)
  public static Decision decisionAt(Setup setup, Contender contender, int step) {
    Decision[] last = new Decision[1];
    watch(setup, contender, step + 1, (decision, recorded) -> last[0] = decision);
    return last[0];
  }

  /** Runs the period's first steps, and hands over each decision with the step that came of it. */
  @API(status = INTERNAL)
  public static void watch(
      Setup setup, Contender contender, int steps, BiConsumer<Decision, Step> observer) {
    int[] done = {0};
    try (Plant plant = setup.startPlant()) {
      Recorder recorder = new Recorder(setup, plant.measurement());
      play(
          setup,
          contender,
          plant,
          steps,
          turn -> {
            observer.accept(turn.decision(), recorder.record(turn));
            done[0]++;
          });
    } catch (PlantFailure | ControllerFailure e) {
      throw new BadInputException(
          contender.name()
              + " failed at "
              + setup.local(setup.period().at(done[0]))
              + ": "
              + e.getMessage(),
          e);
    }
  }
}
