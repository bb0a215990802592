package org.thermohedge.forecast;

/**
 * The belief about forecast errors at the start of a step, whatever was asked before.
 *
 * @hidden
 */
@FunctionalInterface
public interface UncertaintySource {
  /** The belief for a horizon: the same object for as long as it does not change. */
  Uncertainty at(int step, int horizon);
}
