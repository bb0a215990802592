package org.thermohedge.memory;

/** For how long a part's state holds between live plans, from the shortest to the longest. */
public enum Lifetime {
  /** Only for the step that follows. */
  STEP,
  /** Through a pause that the model can bridge. */
  HOURS,
  /** Through any pause, until the building's model changes. */
  MODEL,
  /** Through a change of the model too. */
  BUILDING
}
