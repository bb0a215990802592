package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.thermohedge.input.BadInputException;
import org.thermohedge.lp.Solver;

/**
 * How to solve, and when to stop.
 *
 * @param gap the {@link Bounds#gap} that counts as optimal; below 1e-9 rounding decides, so a
 *     smaller one means 1e-9
 * @param timeLimitSeconds may be infinite; an hour by default
 */
@API(status = STABLE)
public record SolveOptions(
    double gap, Search search, Solver solver, double timeLimitSeconds, int iterationLimit) {
  public static final SolveOptions DEFAULT =
      new SolveOptions(1e-4, Search.AUTO, Solver.AUTO, 3600, 10_000);

  /** Refuses values that mean nothing. */
  public SolveOptions {
    if (!(gap >= 0 && gap < Double.POSITIVE_INFINITY)) {
      throw new BadInputException("The gap must be 0 or more, such as 1e-4, not " + gap + ".");
    }
    if (!(timeLimitSeconds >= 0)) {
      throw new BadInputException(
          "The time limit must be 0 seconds or more, not " + timeLimitSeconds + ".");
    }
    if (iterationLimit < 1) {
      throw new BadInputException(
          "The iteration limit must be 1 or more, not " + iterationLimit + ".");
    }
  }
}
