package org.thermohedge.ccg.master;

import org.thermohedge.lp.LinearRow;

/**
 * The master's copies of the recourse, one for each scenario. x is the master's first variables.
 */
interface Copies {
  /** Adds the recourse at each point, and returns a row whose further terms cover its mean cost. */
  LinearRow add(double[][] points, double[] shares);

  /** Adds the rows that were held back and that the master's solution breaks, if there are any. */
  default boolean complete(double[] values) {
    return false;
  }
}
