package org.thermohedge.ccg;

import org.thermohedge.lp.LpResult;

/** Carries the end of a solve from deep in a search up to the loop, which makes it a status. */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status status;

  Stop(Status status, String explanation) {
    super(explanation, null, false, false);
    this.status = status;
  }

  public static Stop outOfTime() {
    return new Stop(Status.TIME_LIMIT, "The time limit came before the bounds met.");
  }

  public static Stop trouble(String what) {
    return new Stop(
        Status.SOLVER_ERROR, what + " Try the other solver, a wider gap, or units of like size.");
  }

  static Stop after(LpResult outcome, String program) {
    return outcome.state() == LpResult.State.TIME_LIMIT
        ? outOfTime()
        : trouble("The solver failed on " + program + " (" + outcome.state() + ").");
  }

  /** The outcome of a program that has an optimum by construction. */
  public static LpResult unlessOptimal(LpResult outcome, String program) {
    if (!outcome.isOptimal()) {
      throw after(outcome, program);
    }
    return outcome;
  }

  Status status() {
    return status;
  }
}
