package org.thermohedge.ccg.master;

import org.thermohedge.ccg.master.Copies.BranchScenario;
import org.thermohedge.lp.LinearRow;

/**
 * A band's penalty in the master's scenarios, as terms in the {@link Segments} of H x. The terms
 * are never above the penalty, and become exact where solutions show the need. A response is H x as
 * the master has it.
 */
interface Hinges {
  /** A smaller violation is rounding. A row's size is about 1. */
  double BROKEN = 1e-11;

  /** Whether a scenario that it has costs at least as much as this one, whatever x is. */
  default boolean covers(BranchScenario scenario) {
    return false;
  }

  /** As {@link Copies#add}. */
  void add(BranchScenario scenario, LinearRow cover);

  /** Writes the first scenarios, given the response to the cheapest x. */
  void start(double[] cheapest);

  /** Takes in a solution and its response. */
  void moveTo(double[] values, double[] response);

  /**
   * By how much each scenario, in the order of adding, would cost more at this response than the
   * last solution covers.
   */
  double[] violations(double[] response);

  /**
   * Rewrites the scenarios that the last solution breaks by more than the accuracy.
   *
   * @param violations at that solution's response
   * @return whether the master has changed
   */
  boolean tighten(double[] violations, double accuracy);

  /** As {@link Copies#relaxSlackScenarios}. */
  default void relaxSlackScenarios(double[] values) {}
}
