package org.thermohedge.forecast;

/** The belief about forecast errors at the start of a step; a function of the step alone. */
@FunctionalInterface
public interface UncertaintySource {
  /** The belief at a step: the same object for as long as it does not change. */
  Uncertainty at(int step);
}
