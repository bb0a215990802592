package org.thermohedge.lp;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Which solver is asked first. Where its answer fails the checks, the others are asked. */
@API(status = STABLE)
public enum Solver {
  /**
   * A dual simplex method in Java, an interior-point method for very large programs, and SCIP for
   * large trees.
   */
  AUTO,
  /** ojAlgo. No native code is loaded. */
  OJALGO,
  /** GLOP and SCIP; Java stands in where OR-Tools' native library cannot load. */
  ORTOOLS
}
