package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.thermohedge.lp.SolverFailure;

/**
 * What a solve found.
 *
 * @param x the best first stage, which costs at most the upper bound; null if none is proved
 *     feasible
 * @param history the bounds after each iteration
 * @param worstCase the costliest of the worst cases, or a v that cannot be served; empty if none
 * @param worstCases the worst v against x in each KL branch, or for each sample; if infeasible,
 *     those that no x serves together
 * @param explanation sentences on why the status is not optimal; empty if it is
 * @param failures each time that a solver failed on a program, and the solve fell back on the next
 */
@API(status = STABLE)
public record Solution(
    Status status,
    Bounds bounds,
    double @Nullable [] x,
    List<Bounds> history,
    double[] worstCase,
    List<double[]> worstCases,
    String explanation,
    @API(status = INTERNAL) List<SolverFailure> failures) {
  /** Only ThermoHedge makes these, so they may gain components. */
  @API(status = INTERNAL)
  public Solution {}

  /** A solve in which no solver failed. */
  @API(status = INTERNAL)
  public Solution(
      Status status,
      Bounds bounds,
      double @Nullable [] x,
      List<Bounds> history,
      double[] worstCase,
      List<double[]> worstCases,
      String explanation) {
    this(status, bounds, x, history, worstCase, worstCases, explanation, List.of());
  }

  /** The same with these failures. If they ended the solve, the explanation names the last. */
  @API(status = INTERNAL)
  public Solution withFailures(List<SolverFailure> all) {
    String last =
        status == Status.SOLVER_ERROR && !all.isEmpty()
            ? " The last failure: " + all.get(all.size() - 1) + "."
            : "";
    return new Solution(status, bounds, x, history, worstCase, worstCases, explanation + last, all);
  }

  /** An end with no x, and perhaps with values of v that cannot be served. */
  static Solution without(
      Status status, List<Bounds> history, List<double[]> unserved, String explanation) {
    double[] last = unserved.isEmpty() ? new double[0] : unserved.get(unserved.size() - 1);
    return new Solution(
        status, Bounds.NONE, null, List.copyOf(history), last, unserved, explanation);
  }

  public int iterations() {
    return history.size();
  }
}
