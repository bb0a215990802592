package org.thermohedge.lp;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** Which library solves the linear and mixed-integer programs. */
@API(status = STABLE)
public enum Solver {
  /** ojAlgo for small linear programs, OR-Tools for the rest. */
  AUTO,
  /** Pure Java. */
  OJALGO,
  /** GLOP and SCIP; ojAlgo stands in where OR-Tools' native library cannot load. */
  ORTOOLS
}
