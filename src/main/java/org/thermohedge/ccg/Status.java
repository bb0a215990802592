package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Locale;
import org.apiguardian.api.API;

/** How a solve ended. Only {@link #OPTIMAL} says that the bounds have met. */
@API(status = STABLE)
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
