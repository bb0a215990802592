package org.thermohedge.control;

import java.util.List;
import java.util.function.Function;
import org.thermohedge.building.Estimate;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.TwoStageProblem;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Slot;

/**
 * Model-predictive control: solves a two-stage problem at every step. Without an optimum it takes
 * the best plan found, else the rest of the previous plan, else the thermostat.
 */
final class PredictiveController implements Controller, Adaptive {
  private record Unused(List<double[]> moves) {}

  private static final Slot<Unused> UNUSED = new Slot<>("plan", Unused.class, Lifetime.STEP);

  private final StepProblems problems;
  private final Function<TwoStageProblem, Solution> solver;
  private final Controller thermostat;
  private List<double[]> unused = List.of();

  PredictiveController(
      StepProblems problems, Function<TwoStageProblem, Solution> solver, Controller thermostat) {

    this.problems = problems;
    this.solver = solver;
    this.thermostat = thermostat;
  }

  @Override
  public Plan plan(Estimate estimate, Outlook outlook) {
    Solution solution = solver.apply(problems.at(estimate, outlook));
    double[] x = solution.x();
    Plan plan;
    if (x != null) {
      plan = new Plan(problems.movesOf(x), Plan.Source.CONTROLLER, solution);
    } else if (!unused.isEmpty()) {
      plan = new Plan(unused, Plan.Source.PREVIOUS_PLAN, solution);
    } else {
      plan = new Plan(thermostat.plan(estimate, outlook).moves(), Plan.Source.THERMOSTAT, solution);
    }
    unused = plan.moves().subList(1, plan.moves().size());
    return plan;
  }

  @Override
  public void save(Memory memory) {
    memory.put(UNUSED, new Unused(unused));
    Adaptive.of(thermostat).save(memory);
  }

  @Override
  public void restore(Memory memory) {
    memory.get(UNUSED).ifPresent(saved -> unused = saved.moves());
    Adaptive.of(thermostat).restore(memory);
  }
}
