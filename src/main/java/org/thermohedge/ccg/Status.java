package org.thermohedge.ccg;

import java.util.Locale;

/** How a solve ended. Only {@link #OPTIMAL} says that the bounds have met. */
public enum Status {
  OPTIMAL,
  TIME_LIMIT,
  ITERATION_LIMIT,
  INFEASIBLE,
  UNBOUNDED,
  SOLVER_ERROR;

  /** The name in results: {@code optimal}, {@code time_limit} and so on. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
