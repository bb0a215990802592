package org.thermohedge.lp;

/** Which library solves the linear and mixed-integer programs. */
public enum Solver {
  /** ojAlgo for small linear programs, OR-Tools for the rest. */
  AUTO,
  /** Pure Java. */
  OJALGO,
  /** GLOP and SCIP; ojAlgo stands in where the {@link NativeLibrary} cannot load. */
  ORTOOLS
}
