package org.thermohedge.ccg.search;

/** The worst-case search: maximises Q(x, v) less a toll, over a region. */
public interface Adversary extends AutoCloseable {
  /** Sets the x that the following searches are against. */
  void face(double[] x);

  /** Finds the worst case, and proves it. */
  WorstCase search(Region region, Toll toll);

  /** As {@link #search}, but where the proof is dear it may leave the bound above the value. */
  default WorstCase estimate(Region region, Toll toll) {
    return search(region, toll);
  }

  @Override
  default void close() {}
}
