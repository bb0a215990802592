package org.thermohedge.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.thermohedge.ccg.Solution;
import org.thermohedge.control.Plan;

/**
 * How often a run had to make do, and why.
 *
 * @param solver the answers that a solver failed to give, after which the next one was asked
 * @param previousPlan the steps that took the rest of an earlier plan
 * @param thermostat the steps that were left to the thermostat
 * @param causes the first few different reasons
 * @hidden
 */
public record Fallbacks(int solver, int previousPlan, int thermostat, List<String> causes) {
  public static final Fallbacks NONE = new Fallbacks(0, 0, 0, List.of());
  private static final int MOST_CAUSES = 5;

  /** These, and those of one more step. */
  Fallbacks after(Plan plan) {
    Solution solution = plan.solution();
    if (solution == null
        || (solution.failures().isEmpty() && plan.source() == Plan.Source.CONTROLLER)) {
      return this;
    }
    Stream<String> failures =
        solution.failures().stream()
            .map(
                failure ->
                    failure.solver()
                        + ": "
                        + failure.reason()
                        + (failure.cause() == null ? "" : " (" + failure.cause() + ")"));
    Stream<String> ending =
        plan.source() == Plan.Source.CONTROLLER
            ? Stream.empty()
            : Stream.of("no plan: " + solution.status().label());
    return new Fallbacks(
        solver + solution.failures().size(),
        previousPlan + (plan.source() == Plan.Source.PREVIOUS_PLAN ? 1 : 0),
        thermostat + (plan.source() == Plan.Source.THERMOSTAT ? 1 : 0),
        Stream.concat(causes.stream(), Stream.concat(failures, ending))
            .distinct()
            .limit(MOST_CAUSES)
            .toList());
  }
}
