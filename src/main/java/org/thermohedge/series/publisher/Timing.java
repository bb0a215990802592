package org.thermohedge.series.publisher;

/** What a value has to do with its row's time. */
public enum Timing {
  INSTANT,
  /** For rows that are dated by the start of their interval, and read at its end. */
  INSTANT_AT_END,
  MEAN_BEFORE,
  MEAN_AFTER,
  /** Until the next row, however far off, as a log of changes has it. */
  UNTIL_NEXT
}
