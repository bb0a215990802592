package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.thermohedge.ccg.master.Candidate;
import org.thermohedge.ccg.master.Master;
import org.thermohedge.ccg.search.Adversary;
import org.thermohedge.ccg.search.SearchChoice;
import org.thermohedge.ccg.search.SlopeCache;
import org.thermohedge.ccg.search.WorstCase;
import org.thermohedge.input.BadInputException;
import org.thermohedge.lp.Deadline;

/** Column-and-constraint generation: the one loop behind every objective and search. */
@API(status = STABLE)
public final class Ccg {
  private final Master master;
  private final Adversary adversary;
  private final Bracket bracket;

  private Ccg(Master master, Adversary adversary, Bracket bracket) {
    this.master = master;
    this.adversary = adversary;
    this.bracket = bracket;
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
    Solution solution = run(problem, options, slopes, deadline);
    return solution.status() == Status.UNBOUNDED
        ? Unbounded.ifFeasible(problem, options, deadline)
        : solution;
  }

  /** One run of the loop. Here "unbounded" only says that the master's cost has no floor. */
  static Solution run(
      TwoStageProblem problem, SolveOptions options, SlopeCache slopes, Deadline deadline) {
    Scaled scaled = new Scaled(problem);
    Bracket bracket = new Bracket(scaled, options.gap());
    try (Adversary adversary = SearchChoice.choose(scaled.problem, options, slopes, deadline);
        Master master =
            new Master(
                scaled.problem,
                scaled.smallCost,
                adversary.isMinCut(),
                options.solver(),
                deadline)) {
      try {
        return new Ccg(master, adversary, bracket).iterate(options.iterationLimit());
      } catch (Stop stop) {
        return stop.status() == Status.INFEASIBLE
            ? new Conflict(scaled, master.scenarios(), options.solver(), deadline).ending(bracket)
            : bracket.solution(stop);
      }
    } catch (ArithmeticException trouble) {
      return bracket.solution(Stop.trouble(trouble.getMessage() + "."));
    }
  }

  private Solution iterate(int iterationLimit) {
    while (!bracket.isClosed() && bracket.iterations() < iterationLimit) {
      Candidate candidate = master.solve(bracket.cutoff());
      bracket.raiseLower(master.bound());
      if (candidate != null) {
        challenge(candidate);
      }
      bracket.endIteration();
    }
    return bracket.solution();
  }

  /** A proof of the worst cases can wait for as long as estimates of them teach the master. */
  private void challenge(Candidate candidate) {
    List<WorstCase> estimates = adversary.estimate(candidate.x(), candidate.questions());
    if (!advance(candidate, estimates)
        && !advance(
            candidate, adversary.prove(candidate.questions(), estimates, bracket.tolerance()))) {
      bracket.stall(candidate);
    }
  }

  /** Whether these worst cases close the gap, or else add something to the master. */
  private boolean advance(Candidate candidate, List<WorstCase> worst) {
    bracket.lowerUpper(master.cost(candidate, worst), candidate, worst);
    return bracket.isClosed() || master.learn(candidate, worst, bracket.tolerance());
  }
}
