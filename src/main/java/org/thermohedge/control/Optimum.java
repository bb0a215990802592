package org.thermohedge.control;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermohedge.building.Estimate;
import org.thermohedge.building.ThermalModel;
import org.thermohedge.ccg.Bounds;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.SolveOptions;
import org.thermohedge.ccg.Status;
import org.thermohedge.control.program.WholePeriod;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LinearProgram;
import org.thermohedge.lp.LpResult;

/**
 * The least total that any controller could reach: it solves the whole period at its first step,
 * knowing everything, and then plays that back.
 *
 * <p>Where on and off are too many to be decided, it plays back the relaxation. Its steps are then
 * not {@code optimal}, and its total is a lower bound that no equipment could run.
 */
final class Optimum implements Controller, Adaptive {
  private static final int MOST_SWITCHES = 200;
  private static final int MOST_NODES = 20_000;
  private static final int MOST_NODES_IF_LARGE = 16;

  private final ThermalModel model;
  private final SolveOptions options;
  private List<double[]> moves = List.of();
  private double[] relaxedBills = new double[0];
  private @Nullable Solution solution;
  private String bracket = "";
  private int switches;
  private int step;

  Optimum(ThermalModel model, SolveOptions options) {
    this.model = model;
    this.options = options;
  }

  @Override
  public Plan plan(Estimate estimate, Outlook outlook) {
    if (solution == null) {
      solve(new WholePeriod(model, estimate.state(), outlook));
    }
    return new Plan(List.of(moves.get(step)), Plan.Source.CONTROLLER, solution);
  }

  private void solve(WholePeriod period) {
    switches = period.switches();
    Deadline deadline = new Deadline(options.timeLimitSeconds());
    try (LinearProgram program = period.linear(options.solver())) {
      LpResult result = program.relaxOnce(deadline);
      if (!result.isOptimal()) {
        throw new BadInputException(
            "The optimum over the whole period was not found: the solver ended as "
                + result.state().name().toLowerCase(Locale.ROOT)
                + (result.state() == LpResult.State.TIME_LIMIT
                    ? ". Shorten the period, or raise its time_limit."
                    : ". Shorten the period, or lower a penalty that dwarfs the prices."));
      }
      boolean proved = switches == 0;
      if (!proved && switches <= MOST_SWITCHES) {
        LpResult whole =
            program.solveOnce(
                options.gap(), program.isLarge() ? MOST_NODES_IF_LARGE : MOST_NODES, deadline);
        proved = whole.isOptimal();
        if (proved) {
          result = whole;
        } else if (whole.values().length > 0) {
          bracket =
              " The search proved that the optimum's total lies between "
                  + Digits.significant(Math.max(result.bound(), whole.bound()), 5)
                  + " and "
                  + Digits.significant(period.total(whole.values()), 5)
                  + ".";
        }
      }
      moves = period.moves(result.values());
      relaxedBills = proved ? relaxedBills : period.bills(result.values());
      Bounds bounds =
          new Bounds(
              result.bound(),
              proved
                  ? Math.max(result.bound(), period.total(result.values()))
                  : Double.POSITIVE_INFINITY);
      solution =
          new Solution(
              proved ? Status.OPTIMAL : Status.ITERATION_LIMIT,
              bounds,
              null,
              List.of(bounds),
              new double[0],
              List.of(),
              "");
    }
  }

  @Override
  public Map<String, Double> observe(Feedback feedback) {
    step++;
    return relaxedBills.length == 0 ? Map.of() : Map.of(RELAXED_BILL, relaxedBills[step - 1]);
  }

  @Override
  public List<String> warnings() {
    return relaxedBills.length == 0
        ? List.of()
        : List.of(
            "Its "
                + switches
                + " choices of on or off are too many to prove an optimum, so they are relaxed. Its total is a lower bound, which no controller can pass and real equipment may not reach. A shorter period can give the optimum itself."
                + bracket);
  }
}
