package org.thermohedge.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.ccg.Status;
import org.thermohedge.columns.Detail;
import org.thermohedge.control.Controller;
import org.thermohedge.control.ControllerFailure;
import org.thermohedge.control.Outlook;
import org.thermohedge.control.Plan;
import org.thermohedge.control.program.WholePeriod;
import org.thermohedge.forecast.Uncertainty;
import org.thermohedge.lp.Deadline;
import org.thermohedge.plant.Plant;
import org.thermohedge.tariff.Charge;

/**
 * The yardstick: the least total that any controller could reach. It is solved once for the whole
 * period, knowing the plant and the weather, and then played back to record its steps.
 *
 * <p>Where on and off are too many to be decided, the relaxation is played back. Its steps are then
 * not {@code optimal}, and its total is a lower bound that no equipment could run.
 *
 * <p>Where a COP or a limit follows the flow temperature, the problem is not linear. It is then
 * solved a few times, each around the solution before, and the best is kept. That is an
 * approximation and no bound, so its steps are not {@code optimal} either.
 */
final class Optimum {
  private static final int RELINEARISATIONS = 2;
  private static final Detail RELAXED_BILL = Detail.BILL.of("relaxed");

  private final Setup setup;
  private final boolean approximate;
  private final long beganNanos = System.nanoTime();
  private final WholeSolution best;

  /** A sentence on a round that failed after others; empty if none did. */
  private String cutShort = "";

  /** Solves it, or throws a {@link ControllerFailure}. */
  Optimum(Setup scenario, SolveOptions options) {
    this(scenario, solver(options, new Deadline(options.timeLimitSeconds())));
  }

  Optimum(Setup scenario, Function<WholePeriod, WholeSolution> solver) {
    setup = scenario.allKnowing();
    approximate =
        setup.plant().inputs().stream().anyMatch(input -> input.datasheet().dependsOnFlow());
    Outlook outlook =
        new Foresight(setup, setup.period().count(), true, false)
            .unrunOutlookAt(0, Uncertainty.NONE);

    List<WholeSolution> rounds = new ArrayList<>();
    WholePeriod.Trajectory around = null;
    while (rounds.size() <= (approximate ? RELINEARISATIONS : 0)) {
      WholePeriod period =
          new WholePeriod(
              setup.plant(), setup.initialState(), outlook, setup.valuePerKelvin(), around);
      WholeSolution round;
      try {
        round = solver.apply(period);
      } catch (ControllerFailure failure) {
        if (rounds.isEmpty()) {
          throw failure;
        }
        cutShort =
            " A later solve around this plan did not finish, so a higher time_limit may lower it.";
        break;
      }
      rounds.add(round);
      around = period.trajectory(round.values());
      if (round.isRelaxed() && rounds.size() > 1) {
        // A relaxation is too rough for a further round to improve it.
        break;
      }
    }
    WholeSolution last = rounds.get(rounds.size() - 1);
    best =
        !approximate || rounds.stream().anyMatch(WholeSolution::isRelaxed)
            ? last
            : cheapest(rounds);
  }

  private static Function<WholePeriod, WholeSolution> solver(
      SolveOptions options, Deadline deadline) {
    return period -> WholeSolution.of(period, options, deadline);
  }

  /** By the plant's own bill. */
  private WholeSolution cheapest(List<WholeSolution> rounds) {
    List<Double> totals = new ArrayList<>();
    for (WholeSolution round : rounds) {
      Plant plant = setup.startPlant();
      Recorder recorder = new Recorder(setup, plant.measurement());
      List<Step> steps = new ArrayList<>();
      play(
          round,
          "optimum",
          plant,
          setup.period().count(),
          turn -> steps.add(recorder.record(turn)));
      totals.add(Indicators.of(steps).netTotal(setup.surroundings().penaltyPerKelvinHour()));
    }
    return rounds.get(totals.indexOf(Collections.min(totals)));
  }

  /**
   * Takes the plant through the first steps, and returns sentences on what the user should know.
   */
  List<String> playBack(String name, Plant plant, int steps, Consumer<ClosedLoop.Turn> observer) {
    play(best, name, plant, steps, observer);
    if (approximate) {
      return List.of(
          ((best.isRelaxed() ? best.relaxation() + " Real equipment may not reach it." : "")
                  + " It is an approximation and no bound: the flow temperature makes the problem nonlinear, so a controller can come out slightly below it."
                  + cutShort)
              .strip());
    }
    return best.isRelaxed()
        ? List.of(
            best.relaxation()
                + " Its total is a lower bound, which no controller can pass and real equipment may not reach. A shorter period can give the optimum itself."
                + best.range())
        : List.of();
  }

  private void play(
      WholeSolution round,
      String name,
      Plant plant,
      int steps,
      Consumer<ClosedLoop.Turn> observer) {
    Bounds bounds =
        approximate ? new Bounds(Double.NEGATIVE_INFINITY, round.bounds().upper()) : round.bounds();
    Status status = approximate || round.isRelaxed() ? Status.ITERATION_LIMIT : Status.OPTIMAL;
    Solution solution =
        new Solution(status, bounds, null, List.of(bounds), new double[0], List.of(), "");
    Plan whole = round.period().plan(round.values());
    Iterator<Integer> step = IntStream.range(0, steps).iterator();
    Controller replay =
        (estimate, outlook) -> {
          int now = step.next();
          return new Plan(
              List.of(whole.moves().get(now)),
              Plan.Source.CONTROLLER,
              now == 0 ? solution.withFailures(round.failures()) : solution,
              List.of(whole.setPoints().get(now)));
        };
    double[] bills = round.period().bills(round.values());
    // Limits that held the relaxed moves to on and off would raise the total above the bound.
    try (Pilot pilot =
        Pilot.replaying(setup, name, replay, plant.measurement(), !round.isRelaxed(), beganNanos)) {
      new ClosedLoop(setup, plant, pilot)
          .run(
              steps,
              turn -> observer.accept(round.isRelaxed() ? billed(turn, bills[turn.step()]) : turn));
    }
  }

  /**
   * The turn with the relaxation's own bill, in which a share of a run costs a share of a start.
   */
  private static ClosedLoop.Turn billed(ClosedLoop.Turn turn, double bill) {
    StepOutcome metered = turn.outcome();
    Charge charge = metered.charge();
    Map<Detail, Double> columns = new LinkedHashMap<>(metered.columns());
    columns.keySet().removeIf(column -> column.group().equals(Detail.BILL));
    columns.put(RELAXED_BILL, bill);
    return turn.with(
        new StepOutcome(
            new Charge(
                bill,
                charge.boughtKw(),
                charge.gridKw(),
                charge.co2Kg(),
                charge.storedValue(),
                Map.of()),
            metered.starts(),
            columns));
  }
}
