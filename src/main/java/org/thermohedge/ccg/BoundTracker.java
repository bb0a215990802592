package org.thermohedge.ccg;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thermohedge.ccg.master.Candidate;
import org.thermohedge.ccg.search.Subproblem;
import org.thermohedge.ccg.search.WorstCase;

/**
 * What the loop has proved: the bounds on the optimum, and the x behind the upper one. It takes the
 * scaled problem's numbers, and gives a solution in the original's.
 */
final class BoundTracker {
  private static final double SMALLEST_GAP = 1e-9;

  /** By how much, as a share of the gap, the master must be wrong for a scenario to be added. */
  private static final double WORTH_ADDING = 0.1;

  /** Bounds that cross by more than this share show that a solver has given a wrong answer. */
  private static final double CROSSING = 1e-6;

  /** What rounding in the recourse's rows can leave between the bounds. */
  private static final double ROUNDING = 1e-9;

  private final Scaled scaled;
  private final double gap;
  private final List<Bounds> history = new ArrayList<>();
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;
  private @Nullable Candidate best;
  private List<WorstCase> worstForBest = List.of();
  private boolean closedByRounding;

  BoundTracker(Scaled scaled, double gap) {
    this.scaled = scaled;
    this.gap = Math.max(gap, SMALLEST_GAP);
  }

  /**
   * The gap as a cost. {@link Bounds#gap} is absolute below a cost of 1, which would make any plan
   * optimal in a large enough currency, so the problem's own small cost stands in if it is less.
   */
  private double allowance(double cost) {
    return gap * Math.max(Math.abs(cost), Math.min(scaled.smallCost, 1 / scaled.costUnit));
  }

  boolean isClosed() {
    return closedByRounding || (best != null && upper - lower <= allowance(upper));
  }

  /** A cost from which on an x is of no interest. It is just inside the gap, against rounding. */
  double cutoff() {
    return best == null ? upper : upper - 0.999 * allowance(upper);
  }

  double tolerance() {
    return toleranceAt(lower);
  }

  /** The tolerance once the lower bound has reached this value. */
  double toleranceAt(double bound) {
    return WORTH_ADDING * allowance(Double.isFinite(bound) ? bound : 0);
  }

  int iterations() {
    return history.size();
  }

  void endIteration() {
    history.add(bounds());
  }

  void raiseLower(double bound) {
    lower = Math.max(lower, bound);
    uncross();
  }

  void lowerUpper(double cost, Candidate candidate, List<WorstCase> worst) {
    if (cost < upper) {
      upper = cost;
      best = candidate;
      worstForBest = List.copyOf(worst);
      uncross();
    }
  }

  private void uncross() {
    if (lower - upper > CROSSING * Math.max(scaled.smallCost, Math.abs(upper)) + ROUNDING) {
      lower = Double.NEGATIVE_INFINITY;
      throw Stop.trouble("The bounds have crossed, so one of the solver's answers was wrong.");
    }
    lower = Math.min(lower, upper);
  }

  /**
   * A candidate has given no new cut. Unless it is the new incumbent, the master would repeat it.
   */
  @SuppressWarnings("ReferenceEquality")
  void stall(Candidate candidate) {
    if (candidate != best) {
      closedByRounding = upper - lower <= ROUNDING && bounds().gap() <= gap;
      if (!closedByRounding) {
        throw Stop.trouble("Rounding errors keep the bounds from coming any closer.");
      }
    }
  }

  private Bounds bounds() {
    return new Bounds(scaled.costUnit * lower, scaled.costUnit * upper);
  }

  List<Bounds> history() {
    return List.copyOf(history);
  }

  boolean hasFeasibleX() {
    return best != null;
  }

  /** The end of a loop that nothing stopped. */
  Solution solution() {
    return isClosed()
        ? solution(Status.OPTIMAL, "")
        : solution(Status.ITERATION_LIMIT, "The iteration limit came before the bounds met.");
  }

  Solution solution(Stop stop) {
    return solution(stop.status(), String.valueOf(stop.getMessage()));
  }

  private Solution solution(Status status, String explanation) {
    if (best == null) {
      return new Solution(status, bounds(), null, history(), new double[0], List.of(), explanation);
    }
    // Where several subproblems are about one sample, the costliest solution is reported.
    SortedMap<Integer, WorstCase> worstCases = new TreeMap<>();
    for (int k = 0; k < worstForBest.size(); k++) {
      Subproblem subproblem = best.subproblems().get(k);
      WorstCase found = worstForBest.get(k).withoutTransportCost(subproblem.transport());
      WorstCase known = worstCases.get(subproblem.index());
      worstCases.put(subproblem.index(), known == null ? found : known.or(found));
    }
    List<double[]> points = new ArrayList<>();
    WorstCase costliest = Objects.requireNonNull(worstCases.get(0));
    for (WorstCase found : worstCases.values()) {
      points.add(scaled.originalV(found.v()));
      costliest = costliest.or(found);
    }
    return new Solution(
        status,
        bounds(),
        scaled.originalX(best.x()),
        history(),
        scaled.originalV(costliest.v()),
        List.copyOf(points),
        explanation);
  }
}
