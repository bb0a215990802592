package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.master.Master;
import org.thermohedge.ccg.master.MasterObjective;
import org.thermohedge.ccg.search.Adversary;
import org.thermohedge.ccg.search.SearchChoice;
import org.thermohedge.ccg.search.SlopeCache;
import org.thermohedge.ccg.search.WorstCase;
import org.thermohedge.input.BadInputException;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.LpResult;
import org.thermohedge.lp.Vectors;

/** Column-and-constraint generation: the one loop behind every objective and search. */
@API(status = STABLE)
public final class Ccg {
  private static final double SMALLEST_GAP = 1e-9;

  /** By how much, as a share of the gap, the master must be wrong for a scenario to be added. */
  private static final double WORTH_ADDING = 0.1;

  /** Bounds that cross by more than this share show that a solver has given a wrong answer. */
  private static final double CROSSING = 1e-6;

  /** An x, the master's solution that it is part of, and the worst cases against it. */
  private record Incumbent(double[] x, double[] values, List<WorstCase> worst) {}

  private final TwoStageProblem problem;
  private final double costUnit;
  private final Master master;
  private final Adversary adversary;
  private final SolveOptions options;
  private final Deadline deadline;
  private final double gap;
  private final List<Bounds> history = new ArrayList<>();
  private Bounds bounds = Bounds.NONE;
  private @Nullable Incumbent best;

  private Ccg(
      Scaled scaled, Master master, Adversary adversary, SolveOptions options, Deadline deadline) {
    this.problem = scaled.problem();
    this.costUnit = scaled.costUnit();
    this.master = master;
    this.adversary = adversary;
    this.options = options;
    this.deadline = deadline;
    this.gap = Math.max(options.gap(), SMALLEST_GAP);
  }

  /**
   * Solves a problem. Infeasibility, limits and trouble in a solver are statuses of the solution.
   *
   * @throws BadInputException if the parts of the problem do not fit, or the search does not apply
   */
  public static Solution solve(TwoStageProblem problem, SolveOptions options) {
    return solve(problem, options, new SlopeCache());
  }

  /** Refuses what {@link #solve} would refuse, and solves nothing. */
  @API(status = INTERNAL)
  public static void check(TwoStageProblem problem, SolveOptions options) {
    Checks.check(problem);
    SearchChoice.check(problem, options.search());
  }

  /**
   * Solves one problem after another, as a controller does. It keeps only what cannot change an
   * answer, so each solution is the one that {@link #solve} gives. One thread uses it at a time.
   */
  @API(status = INTERNAL)
  public static Function<TwoStageProblem, Solution> receding(SolveOptions options) {
    SlopeCache slopes = new SlopeCache();
    return problem -> solve(problem, options, slopes);
  }

  private static Solution solve(TwoStageProblem problem, SolveOptions options, SlopeCache slopes) {
    Deadline deadline = new Deadline(options.timeLimitSeconds());
    check(problem, options);
    return solve(problem, options, slopes, deadline);
  }

  private static Solution solve(
      TwoStageProblem problem, SolveOptions options, SlopeCache slopes, Deadline deadline) {
    SearchChoice method = SearchChoice.choose(problem, options, slopes, deadline);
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
    master.seed();
    while (history.size() < options.iterationLimit()) {
      LpResult candidate = master.solve(deadline);
      tighten(costUnit * candidate.bound(), bounds.upper());
      if (!candidate.isOptimal()) {
        return withoutOptimum(candidate);
      }
      // A proof of the worst cases can wait for as long as estimates of them teach the master.
      List<WorstCase> worst = estimateAgainst(candidate.values());
      boolean advanced =
          advance(candidate.values(), worst)
              || advance(candidate.values(), proved(candidate.values(), worst));
      history.add(bounds);
      if (bounds.gap() <= gap) {
        return solution(Status.OPTIMAL, "");
      }
      if (!advanced) {
        throw Stop.trouble("Rounding errors keep the bounds from coming any closer.");
      }
    }
    return solution(Status.ITERATION_LIMIT, "The iteration limit came before the bounds met.");
  }

  private List<WorstCase> estimateAgainst(double[] values) {
    MasterObjective hedge = master.hedge();
    adversary.face(master.x(values));
    List<WorstCase> worst = new ArrayList<>();
    for (int branch = 0; branch < hedge.branches(); branch++) {
      worst.add(adversary.estimate(hedge.region(branch), hedge.toll(branch, values)));
    }
    return worst;
  }

  private List<WorstCase> proved(double[] values, List<WorstCase> estimates) {
    MasterObjective hedge = master.hedge();
    List<WorstCase> worst = new ArrayList<>(estimates);
    for (int branch = 0; branch < hedge.branches(); branch++) {
      if (worst.get(branch).doubt() > tolerance()) {
        worst.set(branch, adversary.search(hedge.region(branch), hedge.toll(branch, values)));
      }
    }
    return worst;
  }

  /** Whether these worst cases close the gap, or else add something to the master. */
  private boolean advance(double[] values, List<WorstCase> worst) {
    if (worst.stream().allMatch(WorstCase::isServed)) {
      keepIfBest(values, worst);
    }
    return bounds.gap() <= gap || master.learn(values, worst, tolerance());
  }

  private double tolerance() {
    return WORTH_ADDING * gap * Math.max(1, Math.abs(bounds.lower())) / costUnit;
  }

  private void keepIfBest(double[] values, List<WorstCase> worst) {
    double[] x = master.x(values);
    double[] ceilings = worst.stream().mapToDouble(WorstCase::bound).toArray();
    double cost = Vectors.dot(problem.firstStage().c(), x) + master.hedge().value(ceilings, values);
    if (costUnit * cost < bounds.upper()) {
      best = new Incumbent(x, values, worst);
      tighten(bounds.lower(), costUnit * cost);
    }
  }

  /** The worst case with the largest Q, tolls aside. */
  private double[] costliest(Incumbent plan) {
    WorstCase costliest = new WorstCase(new double[0], Double.NEGATIVE_INFINITY);
    for (int branch = 0; branch < plan.worst().size(); branch++) {
      WorstCase found = plan.worst().get(branch);
      double toll = master.hedge().toll(branch, plan.values()).at(found.v());
      costliest = costliest.or(new WorstCase(found.v(), found.value() + toll));
    }
    return costliest.v().clone();
  }

  private void tighten(double lower, double upper) {
    if (lower - upper > CROSSING * Math.max(costUnit, Math.max(1, Math.abs(upper)))) {
      bounds = Bounds.NONE;
      throw Stop.trouble("The bounds have crossed, so one of the solver's answers was wrong.");
    }
    bounds = new Bounds(Math.min(Math.max(bounds.lower(), lower), upper), upper);
  }

  private Solution withoutOptimum(LpResult candidate) {
    if (best == null && candidate.state() == LpResult.State.INFEASIBLE) {
      Conflict conflict = new Conflict(problem, master.scenarios(), options.solver(), deadline);
      return Solution.without(
          Status.INFEASIBLE, history, conflict.unserved(), conflict.explanation());
    }
    if (history.isEmpty() && candidate.state() == LpResult.State.UNBOUNDED) {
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
            new SlopeCache(),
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
        best == null ? new double[0] : costliest(best),
        best == null ? List.of() : best.worst().stream().map(worst -> worst.v().clone()).toList(),
        explanation);
  }
}
