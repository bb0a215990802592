package org.thermohedge.simulation;

import java.util.List;
import java.util.Locale;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.control.ControllerFailure;
import org.thermohedge.control.program.WholePeriod;
import org.thermohedge.input.Digits;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.SolverFailure;

/**
 * A solution of the whole period's program.
 *
 * @param bounds on the program's total; the upper one is infinite where its switches are relaxed
 * @param relaxation a sentence on why they are; empty if they are not
 * @param range a sentence on what an unfinished search proved; empty if there was none
 */
record WholeSolution(
    WholePeriod period,
    double[] values,
    Bounds bounds,
    List<SolverFailure> failures,
    String relaxation,
    String range) {
  private static final int MOST_SWITCHES = 200;
  private static final int MOST_NODES = 20_000;
  private static final int MOST_NODES_IF_LARGE = 16;

  /** Solves it, or throws a {@link ControllerFailure}. */
  static WholeSolution of(WholePeriod period, SolveOptions options, Deadline deadline) {
    return of(period, options, MOST_NODES, deadline);
  }

  /** The same, with a limit on the nodes of the search. */
  static WholeSolution of(
      WholePeriod period, SolveOptions options, int mostNodes, Deadline deadline) {
    try (LinearProgram program = period.linear(options.solver())) {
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
                  options.gap(), program.isLarge() ? MOST_NODES_IF_LARGE : mostNodes, deadline);
      if (switches <= MOST_SWITCHES && whole.isOptimal()) {
        Bounds bounds =
            new Bounds(whole.bound(), Math.max(whole.bound(), period.total(whole.values())));
        return new WholeSolution(period, whole.values(), bounds, program.failures(), "", "");
      }
      return new WholeSolution(
          period,
          relaxed.values(),
          new Bounds(relaxed.bound(), Double.POSITIVE_INFINITY),
          program.failures(),
          "Its "
              + switches
              + " choices of on or off are too many to prove an optimum, so they are relaxed.",
          switches > MOST_SWITCHES || whole.values().length == 0
              ? ""
              : " The search proved that the optimum's total lies between "
                  + Digits.significant(Math.max(relaxed.bound(), whole.bound()), 5)
                  + " and "
                  + Digits.significant(period.total(whole.values()), 5)
                  + ".");
    }
  }

  boolean isRelaxed() {
    return !relaxation.isEmpty();
  }
}
