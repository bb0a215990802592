package org.thermohedge.simulation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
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
import org.thermohedge.input.Digits;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LpResult;
import org.thermohedge.plant.Plant;
import org.thermohedge.tariff.Charge;

/**
 * The yardstick: the least total that any controller could reach. It is solved once for the whole
 * period, knowing the plant and the weather, and then played back to record its steps.
 *
 * <p>Where on and off are too many to be decided, the relaxation is played back. Its steps are then
 * not {@code optimal}, and its total is a lower bound that no equipment could run.
 */
final class Optimum {
  private static final int MOST_SWITCHES = 200;
  private static final int MOST_NODES = 20_000;
  private static final int MOST_NODES_IF_LARGE = 16;
  private static final Detail RELAXED_BILL = Detail.BILL.of("relaxed");

  private final Setup setup;
  private final WholePeriod period;
  private final List<String> warnings = new ArrayList<>();
  private final Solution solution;
  private double[] values = new double[0];

  /** Solves it, or throws a {@link ControllerFailure}. */
  Optimum(Setup scenario, SolveOptions options) {
    setup = scenario.allKnowing();
    Outlook whole =
        new Foresight(setup, setup.period().count(), true, false)
            .unrunOutlookAt(0, Uncertainty.NONE);
    period = new WholePeriod(setup.plant(), setup.initialState(), whole, setup.valuePerKelvin());
    try (LinearProgram program = period.linear(options.solver())) {
      Bounds bounds = solve(program, options);
      Status status = Double.isFinite(bounds.upper()) ? Status.OPTIMAL : Status.ITERATION_LIMIT;
      solution =
          new Solution(status, bounds, null, List.of(bounds), new double[0], List.of(), "")
              .withFailures(program.failures());
    }
  }

  private Bounds solve(LinearProgram program, SolveOptions options) {
    Deadline deadline = new Deadline(options.timeLimitSeconds());
    LpResult relaxed = program.relaxOnce(deadline);
    if (!relaxed.isOptimal()) {
      throw new ControllerFailure(
          "The optimum over the whole period was not found: the solver ended as "
              + relaxed.state().name().toLowerCase(Locale.ROOT)
              + (relaxed.state() == LpResult.State.TIME_LIMIT
                  ? ". Shorten the period, or raise its time_limit."
                  : ". Shorten the period, or lower a penalty that dwarfs the prices."),
          null);
    }
    int switches = period.switches();
    LpResult whole =
        switches == 0 || switches > MOST_SWITCHES
            ? relaxed
            : program.solveOnce(
                options.gap(), program.isLarge() ? MOST_NODES_IF_LARGE : MOST_NODES, deadline);
    if (switches <= MOST_SWITCHES && whole.isOptimal()) {
      values = whole.values();
      return new Bounds(whole.bound(), Math.max(whole.bound(), period.total(values)));
    }
    values = relaxed.values();
    warnings.add(
        "Its "
            + switches
            + " choices of on or off are too many to prove an optimum, so they are relaxed. Its total is a lower bound, which no controller can pass and real equipment may not reach. A shorter period can give the optimum itself."
            + (switches > MOST_SWITCHES || whole.values().length == 0
                ? ""
                : " The search proved that the optimum's total lies between "
                    + Digits.significant(Math.max(relaxed.bound(), whole.bound()), 5)
                    + " and "
                    + Digits.significant(period.total(whole.values()), 5)
                    + "."));
    return new Bounds(relaxed.bound(), Double.POSITIVE_INFINITY);
  }

  private boolean isRelaxed() {
    return solution.status() != Status.OPTIMAL;
  }

  /**
   * Takes the plant through the first steps, and returns sentences on what the user should know.
   */
  List<String> playBack(
      String name, Plant plant, int steps, long beganNanos, Consumer<ClosedLoop.Turn> observer) {
    Plan whole = period.plan(values);
    Iterator<Integer> step = IntStream.range(0, steps).iterator();
    Controller replay =
        (estimate, outlook) -> {
          int now = step.next();
          return new Plan(
              List.of(whole.moves().get(now)),
              Plan.Source.CONTROLLER,
              now == 0 ? solution : solution.withFailures(List.of()),
              List.of(whole.setPoints().get(now)));
        };
    double[] bills = period.bills(values);
    // Limits that held the relaxed moves to on and off would raise the total above the bound.
    try (Pilot pilot =
        Pilot.replaying(setup, name, replay, plant.measurement(), !isRelaxed(), beganNanos)) {
      new ClosedLoop(setup, plant, pilot)
          .run(
              steps,
              turn -> observer.accept(isRelaxed() ? billed(turn, bills[turn.step()]) : turn));
    }
    return warnings;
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
            new Charge(bill, charge.boughtKw(), charge.gridKw(), charge.co2Kg(), Map.of()),
            metered.starts(),
            columns));
  }
}
