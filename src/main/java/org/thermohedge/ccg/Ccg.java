package org.thermohedge.ccg;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermohedge.input.BadInputException;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.Outcome;
import org.thermohedge.lp.Vectors;

/** Column-and-constraint generation: the one loop behind every objective and search. */
public final class Ccg {
  private static final double SMALLEST_GAP = 1e-9;

  /** By how much, as a share of the gap, the master must be wrong for a scenario to be added. */
  private static final double WORTH_ADDING = 0.1;

  /** Bounds that cross by more than this share show that a solver has given a wrong answer. */
  private static final double CROSSING = 1e-6;

  /** An x, and the worst cases against it. */
  private record Plan(double[] x, List<WorstCase> worst, double[] costliest) {}

  private final TwoStageProblem problem;
  private final double costUnit;
  private final Master master;
  private final Adversary adversary;
  private final SolveOptions options;
  private final Deadline deadline;
  private final List<Bounds> history = new ArrayList<>();
  private Bounds bounds = Bounds.NONE;
  private @Nullable Plan best;

  private Ccg(
      Scaled scaled, Master master, Adversary adversary, SolveOptions options, Deadline deadline) {
    this.problem = scaled.problem();
    this.costUnit = scaled.costUnit();
    this.master = master;
    this.adversary = adversary;
    this.options = options;
    this.deadline = deadline;
  }

  /**
   * Solves a problem. Infeasibility, limits and trouble in a solver are statuses of the solution.
   *
   * @throws BadInputException if the parts of the problem do not fit, or the search does not apply
   */
  public static Solution solve(TwoStageProblem problem, SolveOptions options) {
    Deadline deadline = new Deadline(options.timeLimitSeconds());
    Checks.check(problem);
    return solve(problem, options, deadline);
  }

  private static Solution solve(TwoStageProblem problem, SolveOptions options, Deadline deadline) {
    Method method = Method.choose(problem, options, deadline);
    try (Adversary adversary = method.adversary();
        Master master = new Master(method.scaled().problem(), options.solver())) {
      Ccg ccg = new Ccg(method.scaled(), master, adversary, options, deadline);
      try {
        return ccg.iterate();
      } catch (Stop stop) {
        return ccg.solution(stop.status(), String.valueOf(stop.getMessage()));
      } catch (ArithmeticException trouble) {
        return ccg.solution(Status.SOLVER_ERROR, String.valueOf(trouble.getMessage()));
      }
    }
  }

  private Solution iterate() {
    double gap = Math.max(options.gap(), SMALLEST_GAP);
    master.seed();
    while (history.size() < options.iterationLimit()) {
      Outcome candidate = master.solve(deadline);
      tighten(costUnit * candidate.bound(), bounds.upper());
      if (!candidate.isOptimal()) {
        return withoutOptimum(candidate);
      }
      List<WorstCase> worst = searchAgainst(candidate.values());
      history.add(bounds);
      if (bounds.gap() <= gap) {
        return solution(Status.OPTIMAL, "");
      }
      double tolerance = WORTH_ADDING * gap * Math.max(1, Math.abs(bounds.lower())) / costUnit;
      if (!master.learn(candidate.values(), worst, tolerance)) {
        throw Stop.trouble("Rounding errors keep the bounds from coming any closer.");
      }
    }
    return solution(Status.ITERATION_LIMIT, "The iteration limit came before the bounds met.");
  }

  /** Finds every branch's worst case, and keeps the candidate if it is the best so far. */
  private List<WorstCase> searchAgainst(double[] values) {
    Hedge hedge = master.hedge();
    double[] x = master.x(values);
    adversary.face(x);
    List<WorstCase> worst = new ArrayList<>();
    double[] ceilings = new double[hedge.branches()];
    WorstCase costliest = new WorstCase(new double[0], Double.NEGATIVE_INFINITY);
    for (int branch = 0; branch < ceilings.length; branch++) {
      Toll toll = hedge.toll(branch, values);
      WorstCase found = adversary.search(hedge.region(branch), toll);
      worst.add(found);
      ceilings[branch] = found.bound();
      costliest = costliest.or(new WorstCase(found.v(), found.value() + toll.at(found.v())));
    }
    if (costliest.isServed()) {
      double cost = Vectors.dot(problem.firstStage().c(), x) + hedge.value(ceilings, values);
      if (costUnit * cost < bounds.upper()) {
        best = new Plan(x, worst, costliest.v());
        tighten(bounds.lower(), costUnit * cost);
      }
    }
    return worst;
  }

  private void tighten(double lower, double upper) {
    if (lower - upper > CROSSING * Math.max(costUnit, Math.max(1, Math.abs(upper)))) {
      bounds = Bounds.NONE;
      throw Stop.trouble("The bounds have crossed, so one of the solver's answers was wrong.");
    }
    bounds = new Bounds(Math.min(Math.max(bounds.lower(), lower), upper), upper);
  }

  private Solution withoutOptimum(Outcome candidate) {
    if (best == null && candidate.state() == Outcome.State.INFEASIBLE) {
      Conflict conflict = new Conflict(problem, master.scenarios(), options.solver(), deadline);
      return Solution.without(
          Status.INFEASIBLE, history, conflict.unserved(), conflict.explanation());
    }
    if (history.isEmpty() && candidate.state() == Outcome.State.UNBOUNDED) {
      return unboundedIfFeasible();
    }
    throw Stop.after(candidate, "the master problem");
  }

  /**
   * A direction in which the master's cost falls for ever does so at every v. What is left to find
   * out is whether any x is feasible, and the same problem without costs tells that.
   */
  private Solution unboundedIfFeasible() {
    FirstStage first = problem.firstStage();
    LinearRecourse second = problem.recourse().linear();
    if (Vectors.largest(first.c()) + Vectors.largest(second.b()) == 0) {
      throw Stop.trouble("The solver took a problem without costs for unbounded.");
    }
    TwoStageProblem costless =
        new TwoStageProblem(
            new FirstStage(
                new double[first.c().length],
                first.a(),
                first.q(),
                first.lower(),
                first.upper(),
                first.integer()),
            new LinearRecourse(
                new double[second.b().length],
                second.t(),
                second.w(),
                second.m(),
                second.h(),
                second.lower(),
                second.upper()),
            problem.uncertainty(),
            new Objective.Robust());
    Solution any =
        solve(
            costless,
            new SolveOptions(
                1,
                Search.AUTO,
                options.solver(),
                options.timeLimitSeconds(),
                options.iterationLimit()),
            deadline);
    return any.status() == Status.OPTIMAL
        ? Solution.without(
            Status.UNBOUNDED,
            history,
            List.of(),
            "The cost can fall without end. Look for a missing bound on x or y, or a cost with the wrong sign.")
        : Solution.without(any.status(), history, any.worstCases(), any.explanation());
  }

  private Solution solution(Status status, String explanation) {
    return new Solution(
        status,
        bounds,
        best == null ? null : best.x(),
        List.copyOf(history),
        best == null ? new double[0] : best.costliest().clone(),
        best == null ? List.of() : best.worst().stream().map(worst -> worst.v().clone()).toList(),
        explanation);
  }
}
