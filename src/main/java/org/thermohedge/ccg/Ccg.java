package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.thermohedge.ccg.master.Candidate;
import org.thermohedge.ccg.master.Master;
import org.thermohedge.ccg.search.Adversary;
import org.thermohedge.ccg.search.SearchChoice;
import org.thermohedge.ccg.search.SlopeCache;
import org.thermohedge.ccg.search.Subproblem;
import org.thermohedge.ccg.search.WorstCase;
import org.thermohedge.input.BadInputException;
import org.thermohedge.lp.Deadline;
import org.thermohedge.lp.SolverFailure;
import org.thermohedge.lp.Solvers;

/** Column-and-constraint generation: the one loop behind every objective and search. */
@API(status = STABLE)
public final class Ccg {
  private final Master master;
  private final Adversary adversary;
  private final BoundTracker tracker;

  private Ccg(Master master, Adversary adversary, BoundTracker tracker) {
    this.master = master;
    this.adversary = adversary;
    this.tracker = tracker;
  }

  /**
   * Solves a problem. Infeasibility, limits and trouble in a solver are statuses of the solution.
   *
   * @throws BadInputException if the parts of the problem do not fit, or the search does not apply
   */
  public static Solution solve(TwoStageProblem problem, SolveOptions options) {
    Checks.check(problem);
    return solve(SparseProblem.of(problem), options, new SlopeCache());
  }

  /** Refuses what {@link #solve} would refuse, and solves nothing. */
  @API(status = INTERNAL)
  public static void check(SparseProblem problem, SolveOptions options) {
    Checks.check(problem);
    SearchChoice.check(problem, options.search());
  }

  /**
   * Solves one problem after another, as a controller does. It keeps only what cannot change an
   * answer, so each solution is the one that {@link #solve} gives. One thread uses it at a time.
   */
  @API(status = INTERNAL)
  public static Function<SparseProblem, Solution> receding(SolveOptions options) {
    SlopeCache slopes = new SlopeCache();
    return problem -> solve(problem, options, slopes);
  }

  private static Solution solve(SparseProblem problem, SolveOptions options, SlopeCache slopes) {
    Deadline deadline = new Deadline(options.timeLimitSeconds());
    check(problem, options);
    Solvers solvers = new Solvers(options.solver());
    Solution solution = run(problem, options, solvers, slopes, deadline);
    if (solution.status() == Status.UNBOUNDED) {
      solution = Unbounded.ifFeasible(problem, options, solvers, deadline);
    }
    return solution.withFailures(solvers.failures());
  }

  /** One run of the loop. Here "unbounded" only says that the master's cost is unbounded below. */
  static Solution run(
      SparseProblem problem,
      SolveOptions options,
      Solvers solvers,
      SlopeCache slopes,
      Deadline deadline) {
    Scaled scaled = new Scaled(problem);
    BoundTracker tracker = new BoundTracker(scaled, options.gap());
    try (Adversary adversary =
            SearchChoice.choose(scaled.problem, options.search(), solvers, slopes, deadline);
        Master master =
            new Master(scaled.problem, scaled.smallCost, adversary.isMinCut(), solvers, deadline)) {
      try {
        return new Ccg(master, adversary, tracker).iterate(options.iterationLimit());
      } catch (Stop stop) {
        return stop.status() == Status.INFEASIBLE
            ? new Conflict(scaled, master.scenarios(), solvers, deadline).ending(tracker)
            : tracker.solution(stop);
      }
    } catch (ArithmeticException trouble) {
      solvers.record(new SolverFailure("Every solver", "failed on a subset", trouble));
      return tracker.solution(Stop.trouble(trouble.getMessage() + "."));
    }
  }

  private Solution iterate(int iterationLimit) {
    while (!tracker.isClosed() && tracker.iterations() < iterationLimit) {
      Candidate candidate = master.solve(tracker.cutoff(), tracker::toleranceAt);
      tracker.raiseLower(master.bound());
      if (candidate != null) {
        separate(candidate);
      }
      tracker.endIteration();
    }
    return tracker.solution();
  }

  /**
   * Tighter bounds on the worst cases cost more, so they are sought only once the looser ones give
   * the master no new cut.
   */
  private void separate(Candidate candidate) {
    List<WorstCase> worst =
        new ArrayList<>(adversary.estimate(candidate.x(), candidate.subproblems()));
    if (!advance(candidate, worst)
        && !advance(
            candidate,
            worst,
            (each, known) -> adversary.tighten(each.region(), each.transport(), known))
        && !advance(
            candidate, worst, (each, known) -> adversary.search(each.region(), each.transport()))) {
      tracker.stall(candidate);
    }
  }

  /**
   * The same, after replacing each worst case whose gap exceeds the tolerance with a better one.
   */
  private boolean advance(
      Candidate candidate,
      List<WorstCase> worst,
      BiFunction<Subproblem, WorstCase, WorstCase> better) {
    for (int k = 0; k < worst.size(); k++) {
      if (worst.get(k).gap() > tracker.tolerance()) {
        worst.set(k, better.apply(candidate.subproblems().get(k), worst.get(k)));
      }
    }
    return advance(candidate, worst);
  }

  /** Whether these worst cases close the gap, or else add something to the master. */
  private boolean advance(Candidate candidate, List<WorstCase> worst) {
    tracker.lowerUpper(master.cost(candidate, worst), candidate, worst);
    return tracker.isClosed() || master.addCuts(candidate, worst, tracker.tolerance());
  }
}
