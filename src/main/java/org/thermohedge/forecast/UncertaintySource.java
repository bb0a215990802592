package org.thermohedge.forecast;

/**
 * Where a scenario's beliefs come from. Threads share it.
 *
 * @hidden
 */
@FunctionalInterface
public interface UncertaintySource {
  /** A fresh belief for one run. It gives the same object for as long as it does not change. */
  Belief belief(Weather weather, int horizon);
}
