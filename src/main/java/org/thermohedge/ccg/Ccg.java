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

  private final TwoStageProblem problem;
  private final Master master;
  private final Adversary adversary;
  private final Deadline deadline;
  private final double gap;
  private final List<Bounds> history = new ArrayList<>();
  private Bounds bounds = Bounds.NONE;
  private double @Nullable [] best;
  private List<WorstCase> worstAgainstBest = List.of();
  private double[] costliest = new double[0];

  private Ccg(
      TwoStageProblem problem, Master master, Adversary adversary, Deadline deadline, double gap) {
    this.problem = problem;
    this.master = master;
    this.adversary = adversary;
    this.deadline = deadline;
    this.gap = Math.max(gap, SMALLEST_GAP);
  }

  /**
   * Solves a problem. Infeasibility, limits and trouble in a solver are statuses of the solution.
   *
   * @throws BadInputException if the parts of the problem do not fit, or the search does not apply
   */
  public static Solution solve(TwoStageProblem problem, SolveOptions options) {
    Deadline deadline = new Deadline(options.timeLimitSeconds());
    if (!(problem.recourse() instanceof BandRecourse band)) {
      throw new BadInputException("The general searches have not landed yet.");
    }
    try (Adversary adversary = new MinCut(band, problem.uncertainty().dimension());
        Master master = new Master(problem, options.solver())) {
      return new Ccg(problem, master, adversary, deadline, options.gap())
          .run(options.iterationLimit());
    }
  }

  private Solution run(int iterationLimit) {
    try {
      while (history.size() < iterationLimit) {
        Outcome candidate = Stop.unlessOptimal(master.solve(deadline), "the master problem");
        bounds = new Bounds(Math.max(bounds.lower(), candidate.bound()), bounds.upper());
        List<WorstCase> worst = searchAgainst(candidate.values());
        history.add(bounds);
        if (bounds.gap() <= gap) {
          return solution(Status.OPTIMAL, "");
        }
        double tolerance = WORTH_ADDING * gap * Math.max(1, Math.abs(bounds.lower()));
        if (!master.learn(candidate.values(), worst, tolerance)) {
          throw Stop.trouble("Rounding errors keep the bounds from coming any closer.");
        }
      }
      return solution(Status.ITERATION_LIMIT, "The iteration limit came before the bounds met.");
    } catch (Stop stop) {
      return solution(stop.status(), String.valueOf(stop.getMessage()));
    }
  }

  /** Finds every branch's worst case, and keeps the candidate if it is the best so far. */
  private List<WorstCase> searchAgainst(double[] values) {
    Hedge hedge = master.hedge();
    double[] x = master.x(values);
    adversary.face(x);
    List<WorstCase> worst = new ArrayList<>();
    double[] ceilings = new double[hedge.branches()];
    double[] dearest = new double[0];
    double most = Double.NEGATIVE_INFINITY;
    for (int branch = 0; branch < ceilings.length; branch++) {
      Toll toll = hedge.toll(branch, values);
      WorstCase found = adversary.search(hedge.region(branch), toll);
      worst.add(found);
      ceilings[branch] = found.bound();
      if (found.value() + toll.at(found.v()) > most) {
        most = found.value() + toll.at(found.v());
        dearest = found.v();
      }
    }
    double cost = Vectors.dot(problem.firstStage().c(), x) + hedge.value(ceilings, values);
    if (cost < bounds.upper()) {
      best = x;
      worstAgainstBest = worst;
      costliest = dearest;
    }
    double upper = Math.min(cost, bounds.upper());
    bounds = new Bounds(Math.min(bounds.lower(), upper), upper);
    return worst;
  }

  private Solution solution(Status status, String explanation) {
    return new Solution(
        status,
        bounds,
        best,
        List.copyOf(history),
        costliest,
        worstAgainstBest.stream().map(WorstCase::v).toList(),
        explanation);
  }
}
