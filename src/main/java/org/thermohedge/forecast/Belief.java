package org.thermohedge.forecast;

import org.thermohedge.building.Conditions;
import org.thermohedge.building.Estimate;
import org.thermohedge.memory.Memory;
import org.thermohedge.memory.Remembering;

/**
 * What one controller believes of its errors through a run.
 *
 * @hidden
 */
public interface Belief extends Remembering {
  /** The belief at the start of a step. */
  Uncertainty at(int step);

  /**
   * Takes in a finished step.
   *
   * @param before the estimate that the step was planned from
   * @param observed the step's conditions, as far as a controller can know them afterwards
   */
  default void observe(
      int step, Estimate before, double[] move, Conditions observed, double[] measuredZones) {}

  @Override
  default void save(Memory memory) {}

  @Override
  default void restore(Memory memory) {}
}
