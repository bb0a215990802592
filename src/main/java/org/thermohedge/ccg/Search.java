package org.thermohedge.ccg;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** How the worst case is found. All of them are exact. */
@API(status = STABLE)
public enum Search {
  /** The fastest that applies. */
  AUTO,
  /** A minimum cut, for a {@link BandRecourse} with no negative entry in G, over boxes. */
  MINCUT,
  /** One mixed-integer program, with a binary for each stage and subset. */
  MONOLITHIC,
  /** One mixed-integer program for each combination of subsets. */
  ENUMERATE
}
