package org.thermohedge.ccg.master;

import java.util.Optional;
import org.thermohedge.lp.LinearRow;
import org.thermohedge.lp.LpResult;

/**
 * The master's copies of the recourse, one for each scenario. x is the master's first variables.
 * They may start as a relaxation, which is refined where the master's solutions show the need.
 */
interface Copies {
  /** A scenario of one branch: a v for each of its subproblems, and their shares of its cost. */
  record BranchScenario(int branch, double[][] points, double[] shares) {}

  /** Whether a scenario that it has costs at least as much as this one, whatever x is. */
  default boolean covers(BranchScenario scenario) {
    return false;
  }

  /**
   * Adds the recourse at each point.
   *
   * @param cover a row {@code >= 0} whose terms so far must cover the points' mean cost
   */
  void add(BranchScenario scenario, LinearRow cover);

  /** Comes once, between the initial scenarios and the first solve. */
  default void start() {}

  /** The lower bound that a solve of the master's program proves. */
  default double bound(LpResult result) {
    return result.bound();
  }

  /**
   * Tightens the relaxation if its solution may cost more than the bound plus the accuracy.
   *
   * @param bound the best so far, in the problem's costs, as the accuracy is
   * @return whether the master must be solved again
   */
  default boolean refine(LpResult result, double bound, double accuracy) {
    return false;
  }

  /** Lets go of the scenarios that this solution covers with room to spare, until one is broken. */
  default void relaxSlackScenarios(double[] values) {}

  /** From here on, each solve of the master's program is itself a lower bound. */
  default void keepAllEntries() {}

  /** Whether the master leaves out weak entries of the recourse, so that no solve is exact. */
  default boolean dropsEntries() {
    return false;
  }

  /** Whether the copies start as a relaxation, so that a solve can stop short of their optimum. */
  default boolean isRelaxed() {
    return false;
  }

  /** A whole x that is as good as this fractional one, where it pays to look for one. */
  default Optional<double[]> rounded(double[] x) {
    return Optional.empty();
  }
}
