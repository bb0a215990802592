package org.thermohedge.ccg;

import java.util.List;
import org.thermohedge.ccg.SparseProblem.Decisions;
import org.thermohedge.ccg.SparseProblem.GeneralStage;
import org.thermohedge.ccg.search.SlopeCache;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.Solvers;

/**
 * Tells unbounded from infeasible, where the master is unbounded. A direction in which the master's
 * cost falls for ever does so at every v. What is left to find out is whether any x is feasible,
 * and the same problem without costs tells that.
 */
final class Unbounded {
  private Unbounded() {}

  static Solution ifFeasible(
      SparseProblem problem, SolveOptions options, Solvers solvers, Deadline deadline) {
    SolveOptions anyGap =
        new SolveOptions(
            1, Search.AUTO, options.solver(), options.timeLimitSeconds(), options.iterationLimit());
    Solution any = Ccg.run(withoutCosts(problem), anyGap, solvers, new SlopeCache(), deadline);
    return any.status() == Status.OPTIMAL
        ? Solution.without(
            Status.UNBOUNDED,
            List.of(),
            List.of(),
            "The cost can fall without end. Look for a missing bound on x or y, or a cost with the wrong sign.")
        : Solution.without(any.status(), List.of(), any.worstCases(), any.explanation());
  }

  private static SparseProblem withoutCosts(SparseProblem problem) {
    Decisions first = problem.firstStage();
    LinearRecourse second = problem.recourse().linear();
    return new SparseProblem(
        new Decisions(
            new double[first.c().length],
            first.a(),
            first.q(),
            first.lower(),
            first.upper(),
            first.integer()),
        new GeneralStage(
            new LinearRecourse(
                new double[second.b().length],
                second.t(),
                second.w(),
                second.m(),
                second.h(),
                second.lower(),
                second.upper())),
        problem.uncertainty(),
        new Objective.Robust());
  }
}
