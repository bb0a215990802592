package org.thermohedge.ccg;

import org.thermohedge.lp.LpResult;

/**
 * Carries the end of a solve from the master or a search up to the loop, which makes it a status.
 *
 * @hidden
 */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status status;

  private Stop(Status status, String explanation) {
    super(explanation, null, false, false);
    this.status = status;
  }

  public static Stop outOfTime() {
    return new Stop(Status.TIME_LIMIT, "The time limit came before the bounds met.");
  }

  public static Stop trouble(String what) {
    return new Stop(
        Status.SOLVER_ERROR, what + " Try a wider gap, or costs that are less far apart.");
  }

  /** The end of a master that gave no candidate. */
  public static Stop ofMaster(LpResult result) {
    return switch (result.state()) {
      case INFEASIBLE -> new Stop(Status.INFEASIBLE, "No x serves the scenarios found so far.");
      case UNBOUNDED -> new Stop(Status.UNBOUNDED, "The master's cost has no floor.");
      default -> after(result, "the master problem");
    };
  }

  /** The result of a program that has an optimum by construction. */
  public static LpResult unlessOptimal(LpResult result, String program) {
    if (!result.isOptimal()) {
      throw after(result, program);
    }
    return result;
  }

  private static Stop after(LpResult result, String program) {
    return switch (result.state()) {
      case TIME_LIMIT -> outOfTime();
      case NODE_LIMIT ->
          new Stop(
              Status.ITERATION_LIMIT,
              "The search tree of "
                  + program
                  + " grew too large before the bounds met. Try a wider gap.");
      default -> trouble("Every solver failed on " + program + " (" + result.state() + ").");
    };
  }

  Status status() {
    return status;
  }
}
