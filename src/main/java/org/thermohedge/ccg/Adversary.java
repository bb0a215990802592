package org.thermohedge.ccg;

/** The worst-case search: maximises Q(x, v) less a toll, over a region. */
interface Adversary extends AutoCloseable {
  /** Sets the x that the following searches are against. */
  void face(double[] x);

  WorstCase search(Region region, Toll toll);

  @Override
  default void close() {}
}
