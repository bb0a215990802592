package org.thermohedge.control;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.thermohedge.building.Estimate;
import org.thermohedge.ccg.Solution;
import org.thermohedge.ccg.SparseProblem;
import org.thermohedge.lp.Vectors;
import org.thermohedge.memory.Lifetime;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Slot;

/**
 * Model-predictive control: solves a two-stage problem at every step. Without an optimum it takes
 * the best plan found, else the rest of the previous plan, else the thermostat.
 */
final class PredictiveController implements Controller, Adaptive {
  /** The steps of the last plan that have not been applied. */
  private record Unused(List<double[]> moves, List<Map<String, Double>> setPoints) {}

  private static final Slot<Unused> UNUSED = new Slot<>("plan", Unused.class, Lifetime.STEP);

  private final StepProblems problems;
  private final Function<SparseProblem, Solution> solver;
  private final Controller thermostat;
  private Unused unused = new Unused(List.of(), List.of());

  PredictiveController(
      StepProblems problems, Function<SparseProblem, Solution> solver, Controller thermostat) {

    this.problems = problems;
    this.solver = solver;
    this.thermostat = thermostat;
  }

  @Override
  public Plan plan(Estimate estimate, Outlook outlook) {
    StepProblems.StepProblem step = problems.at(estimate, outlook);
    Solution solution = solver.apply(step.problem());
    double[] x = solution.x();
    Plan plan;
    if (x != null) {
      plan = step.planIn(x, solution);
      // With every move in the first stage, the rest of the objective is the hedged penalty.
      if (plan.moves().size() == outlook.horizon() && outlook.penaltyPerKelvinHour() > 0) {
        double hedged = solution.bounds().upper() - Vectors.dot(step.problem().firstStage().c(), x);
        plan = plan.promising(Math.max(0, hedged) / outlook.penaltyPerKelvinHour());
      }
    } else if (!unused.moves().isEmpty()) {
      plan = new Plan(unused.moves(), Plan.Source.PREVIOUS_PLAN, solution, unused.setPoints());
    } else {
      plan = new Plan(thermostat.plan(estimate, outlook).moves(), Plan.Source.THERMOSTAT, solution);
    }
    unused =
        new Unused(
            plan.moves().subList(1, plan.moves().size()),
            plan.setPoints().stream().skip(1).toList());
    return plan;
  }

  @Override
  public void save(Memory memory) {
    memory.put(UNUSED, unused);
    Adaptive.of(thermostat).save(memory);
  }

  @Override
  public void restore(Memory memory) {
    memory.get(UNUSED).ifPresent(saved -> unused = saved);
    Adaptive.of(thermostat).restore(memory);
  }
}
