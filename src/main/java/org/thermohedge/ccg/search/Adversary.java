package org.thermohedge.ccg.search;

import java.util.ArrayList;
import java.util.List;

/** The worst-case search: maximises Q(x, v) less a transport cost, over a region. */
public interface Adversary extends AutoCloseable {
  /** Sets the x that the following searches are against. */
  void setFirstStage(double[] x);

  /** Finds the worst case, and proves it. */
  WorstCase search(Region region, TransportCost transport);

  /** As {@link #search}, but where the proof is costly it may leave the bound above the value. */
  default WorstCase estimate(Region region, TransportCost transport) {
    return search(region, transport);
  }

  /** An estimate that is no worse than the given one, for less than a search would cost. */
  default WorstCase tighten(Region region, TransportCost transport, WorstCase estimate) {
    return estimate;
  }

  /** Whether this is the min-cut, whose searches are exact and cheap. */
  default boolean isMinCut() {
    return false;
  }

  /** Fixes x, and estimates the solution of each subproblem. */
  default List<WorstCase> estimate(double[] x, List<Subproblem> subproblems) {
    setFirstStage(x);
    List<WorstCase> worst = new ArrayList<>();
    for (Subproblem subproblem : subproblems) {
      worst.add(estimate(subproblem.region(), subproblem.transport()));
    }
    return worst;
  }

  @Override
  default void close() {}
}
